import { type ReactNode, useState } from 'react';
import { Button } from './button.tsx';

/** The first items of a long list, and a button for more, so that a huge league cannot freeze the page. */
export function usePage<Item>(items: readonly Item[], size: number, noun: string): [Item[], ReactNode] {
  const [pages, setPages] = useState(1);
  const left = items.length - pages * size;
  const more = left > 0 && (
    <div className="row">
      <Button onClick={() => setPages(pages + 1)}>
        Show more {noun} ({left} left)
      </Button>
    </div>
  );
  return [items.slice(0, pages * size), more];
}
