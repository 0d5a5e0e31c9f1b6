'use client';

import type { ReactNode } from 'react';
import { DeadEnd } from '../features/shell/dead-end.tsx';

export default function ErrorPage(): ReactNode {
  return (
    <DeadEnd title="Something went wrong" advice="Your drafts are kept in this browser. Reload the page to go on.">
      <button className="button primary" type="button" onClick={() => location.reload()}>
        Reload
      </button>
      <a className="button" href="/">
        Go to the first page
      </a>
    </DeadEnd>
  );
}
