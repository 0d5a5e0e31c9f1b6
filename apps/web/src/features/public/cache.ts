import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { isUnchanged } from '../api/entity-tags.ts';

export interface Rendering {
  content: string | Uint8Array;
  headers: Record<string, string>;
}

interface Entry {
  body: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

const ENTRY_OVERHEAD_BYTES = 2000;

const entries = new LRUCache<string, Entry, () => Promise<Rendering>>({
  maxSize: 64_000_000,
  sizeCalculation: ({ body }, key) => key.length + body.length + ENTRY_OVERHEAD_BYTES,
  // A page shows what is next, which changes with the date.
  ttl: 10 * 60_000,
  // Otherwise an entry that is evicted while it is being rendered would fail those who wait for it.
  ignoreFetchAbort: true,
  async fetchMethod(_key, _stale, { context: render }): Promise<Entry> {
    const { content, headers } = await render();
    const body = Buffer.from(content);
    // Weak, because Next.js may compress the body.
    const ETag = `W/"${createHash('sha256').update(body).digest('base64url').slice(0, 22)}"`;
    return { body, headers: { ...headers, ETag, 'Cache-Control': 'no-cache' } };
  },
});

/** Renders once for each key, however many ask at once. The key must name the stored version. */
export async function serveCached(
  request: Request,
  key: unknown[],
  render: () => Promise<Rendering>,
): Promise<Response> {
  const { body, headers } = await entries.forceFetch(JSON.stringify(key), { context: render });
  return isUnchanged(request, headers.ETag)
    ? new Response(null, { status: 304, headers })
    : new Response(body, { headers });
}
