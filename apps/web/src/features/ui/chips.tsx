import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button.tsx';
import { placed } from './lists.ts';

interface Props<Item> {
  items: readonly Item[] | undefined;
  describe: (item: Item) => string;
  onChange: (items: Item[]) => void;
}

/** A short list, each item with a button that removes it. */
export function Chips<Item>({ items = [], describe, onChange }: Props<Item>): ReactNode {
  return placed(items).map(([item, index]) => (
    <span key={index} className="chip">
      {describe(item)}
      <IconButton icon={X} label={`Remove ${describe(item)}`} onClick={() => onChange(items.toSpliced(index, 1))} />
    </span>
  ));
}
