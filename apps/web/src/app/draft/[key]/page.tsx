import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { OrganizerPage } from '../../../features/workspace/organizer-page.tsx';

export const metadata: Metadata = { title: 'Your league', robots: { index: false } };

export default async function Page({ params }: { params: Promise<{ key: string }> }): Promise<ReactNode> {
  return <OrganizerPage kind="draft" id={(await params).key} />;
}
