import type { ReactNode } from 'react';
import { type Draft, hasUnpublished } from '../draft/draft.ts';

export function PublishedBadge({ draft }: { draft: Draft }): ReactNode {
  if (!draft.publication) return <span className="badge">Draft</span>;
  if (hasUnpublished(draft)) return <span className="badge warning">Unpublished changes</span>;
  return <span className="badge good">Published</span>;
}
