import type { ReactNode } from 'react';
import { DeadEnd } from '../features/shell/dead-end.tsx';

export default function NotFound(): ReactNode {
  return (
    <DeadEnd title="There is no such page" advice="Check that the whole link was copied.">
      <a className="button primary" href="/">
        Go to the first page
      </a>
    </DeadEnd>
  );
}
