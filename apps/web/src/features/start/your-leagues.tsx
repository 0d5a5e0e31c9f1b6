import { type ReactNode, useEffect, useState } from 'react';
import { addressOf, type Draft } from '../draft/draft.ts';
import { listDrafts } from '../draft/shelf.ts';
import { formatMoment } from '../ui/moments.ts';
import { teamCount } from '../ui/wording.ts';
import { PublishedBadge } from '../workspace/published-badge.tsx';

export function useDrafts(): Draft[] {
  const [drafts, setDrafts] = useState<Draft[]>([]);
  useEffect(() => {
    // A browser that stores nothing has no leagues to list.
    listDrafts().then(setDrafts, () => setDrafts([]));
  }, []);
  return drafts;
}

export function YourLeagues({ drafts }: { drafts: Draft[] }): ReactNode {
  if (drafts.length === 0) return null;
  return (
    <section className="stack" aria-labelledby="your-leagues">
      <h2 id="your-leagues">Your leagues</h2>
      <div className="tiles">
        {drafts.map((draft) => (
          <a key={draft.key} className="card tile" href={addressOf(draft)}>
            <strong>{draft.league.name || 'Unnamed league'}</strong>
            <span className="muted small">
              {teamCount(draft.league)} · changed {formatMoment(draft.changedAt)}
            </span>
            <PublishedBadge draft={draft} />
          </a>
        ))}
      </div>
    </section>
  );
}
