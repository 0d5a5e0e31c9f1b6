import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { OrganizerPage } from '../../../features/workspace/organizer-page.tsx';

export const metadata: Metadata = { title: 'Organizer', robots: { index: false } };

export default async function Page({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <OrganizerPage kind="published" id={(await params).id} />;
}
