import type { ReactNode } from 'react';

/** Its link is a plain anchor, so that a public page never prefetches the editor and its solver. */
export function SiteHeader(): ReactNode {
  return (
    <header className="site-header">
      <div>
        <a className="brand" href="/">
          <svg width="28" height="28" viewBox="0 0 32 32" aria-hidden="true">
            <rect width="32" height="32" rx="8" fill="#0d6b43" />
            <path d="M21 8v10.5a6 6 0 0 1-12 0" fill="none" stroke="#fff" strokeWidth="4" strokeLinecap="round" />
            <circle cx="11.5" cy="9.5" r="3" fill="#f6c95c" />
          </svg>
          Jornada
        </a>
        <a className="button quiet small" href="/">
          New league
        </a>
      </div>
    </header>
  );
}
