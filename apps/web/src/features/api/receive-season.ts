// A season within every size limit can still take minutes to check. So checks take turns on a thread of their own,
// which can be stopped, and pages are served meanwhile.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Season } from '@jornada/core';
import type { Ruling } from './admit.worker.ts';
import { readBody } from './body.ts';
import { Refusal } from './refusal.ts';
import { meterCheck } from './write-rate.ts';

const CHECK_SECONDS = 10;

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function startWorker(): Worker {
  const started = new Worker(new URL('./admit.worker.ts', import.meta.url), {
    resourceLimits: { maxOldGenerationSizeMb: 256 },
  });
  // A failure is reported to the check under way. With no listener, a later one would end the process.
  started.on('error', () => {}).unref();
  return started;
}

async function check(body: Uint8Array): Promise<Ruling> {
  worker ??= startWorker();
  worker.postMessage(body);
  try {
    const [ruling] = await once(worker, 'message', { signal: AbortSignal.timeout(CHECK_SECONDS * 1000) });
    return ruling;
  } catch (error) {
    await worker.terminate();
    worker = undefined;
    if (!['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    const message = 'The season is too much work for this site to check. Take out some rules, or split the league.';
    return { code: 'too-large', message };
  }
}

/** The request's body, as a season fit to store. */
export async function receiveSeason(request: Request): Promise<Season> {
  const body = await readBody(request);
  const turn = queue.then(() => meterCheck(request, () => check(body)));
  queue = turn.catch(() => {});
  const ruling = await turn;
  if ('season' in ruling) return ruling.season;
  throw new Refusal(ruling.code, ruling.message);
}
