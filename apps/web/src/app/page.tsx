import type { ReactNode } from 'react';
import { StartPage } from '../features/start/start-page.tsx';

export default function Page(): ReactNode {
  return <StartPage />;
}
