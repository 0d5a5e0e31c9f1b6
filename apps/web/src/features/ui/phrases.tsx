import { Fragment, type ReactNode } from 'react';
import { placed } from './lists.ts';

/** Phrases on one line, which wraps between them before it wraps within one. */
export function Phrases({ text }: { text: string }): ReactNode {
  return placed(text.split(/(?<= ·) /).filter(Boolean)).map(([phrase, index]) => (
    <Fragment key={index}>
      <span className="phrase">{phrase}</span>{' '}
    </Fragment>
  ));
}
