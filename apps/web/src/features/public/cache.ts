import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { isUnchanged } from '../api/entity-tags.ts';

export interface Rendering {
  content: string | Uint8Array;
  headers: Record<string, string>;
}

interface Entry {
  plain: Buffer<ArrayBuffer>;
  gzipped: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

const ENTRY_OVERHEAD_BYTES = 2000;

const entries = new LRUCache<string, Entry, () => Promise<Rendering>>({
  maxSize: 64_000_000,
  sizeCalculation: ({ plain, gzipped }, key) => key.length + plain.length + gzipped.length + ENTRY_OVERHEAD_BYTES,
  // A page shows what is next, which changes with the date.
  ttl: 10 * 60_000,
  // Otherwise an entry that is evicted while it is being rendered would fail those who wait for it.
  ignoreFetchAbort: true,
  async fetchMethod(_key, _stale, { context: render }): Promise<Entry> {
    const { content, headers } = await render();
    const plain = Buffer.from(content);
    // Weak, because the plain and the compressed form share it.
    const ETag = `W/"${createHash('sha256').update(plain).digest('base64url').slice(0, 22)}"`;
    // A small result of zlib is a slice of a larger buffer, which a copy lets go.
    return { plain, gzipped: Buffer.from(gzipSync(plain)), headers: { ...headers, ETag } };
  },
});

/** Renders and compresses once for each key, however many ask at once. The key must name the stored version. */
export async function serveCached(request: Request, key: unknown[], render: () => Promise<Rendering>): Promise<Response> {
  const entry = await entries.forceFetch(JSON.stringify(key), { context: render });
  const headers = new Headers({ ...entry.headers, 'Cache-Control': 'no-cache', Vary: 'Accept-Encoding' });
  if (isUnchanged(request, entry.headers.ETag)) return new Response(null, { status: 304, headers });
  const compress = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(request.headers.get('Accept-Encoding') ?? '');
  const body = compress ? entry.gzipped : entry.plain;
  if (compress) headers.set('Content-Encoding', 'gzip');
  headers.set('Content-Length', String(body.length));
  return new Response(body, { headers });
}
