import type { Metadata } from 'next';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { SiteHeader } from '../features/shell/site-header.tsx';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'Jornada: a fair schedule for your league', template: '%s · Jornada' },
  description:
    'Paste your teams, get a fair season in the fewest rounds, and publish it with a calendar for each team.',
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Each response has its own script nonce, so no page can be rendered ahead of its request.
  await connection();
  return (
    <html lang="en">
      <body>
        <SiteHeader />
        {children}
      </body>
    </html>
  );
}
