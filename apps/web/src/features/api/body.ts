import { Refusal } from './refusal.ts';
import { chargeForBody } from './write-rate.ts';

const MAX_BODY_BYTES = 2_000_000;

function refuseOver(bytes: number): void {
  if (bytes <= MAX_BODY_BYTES) return;
  throw new Refusal(
    'too-large',
    `The season is over ${MAX_BODY_BYTES / 1e6} MB, the most that this site stores. Publish its divisions as separate leagues.`,
  );
}

/** A body that is too large is refused without waiting for its end. */
export async function readBody(request: Request): Promise<Uint8Array> {
  refuseOver(Number(request.headers.get('Content-Length') ?? 0));
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  const sink = new WritableStream<Uint8Array>({
    write(chunk): void {
      bytes += chunk.length;
      refuseOver(bytes);
      chunks.push(chunk);
    },
  });
  try {
    // Cancelling would close the connection before the refusal could be sent.
    await request.body?.pipeTo(sink, { preventCancel: true });
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('unreadable', 'The body did not arrive whole. Send it again.');
  } finally {
    await chargeForBody(request, bytes);
  }
}
