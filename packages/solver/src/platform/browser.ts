// In a browser, jobs run on the caller's thread, which should be a Web Worker, and pause often to take its messages.

import type { GLPK } from 'glpk.js';
import { type Job, type JobKind, type Output, type Platform, perform, STOPPED, type Watch } from './jobs.ts';

/** A message, unlike a timer, is not slowed down in a background tab. */
function pause(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}

async function run<Kind extends JobKind>(job: Job<Kind>, watch: Watch): Promise<Output<Kind>> {
  // This entry of glpk.js solves in a worker of its own, which must be ended afterwards.
  let loading: Promise<GLPK> | undefined;
  const glpk = (): Promise<GLPK> => {
    loading = import('glpk.js').then(({ default: load }) => load());
    return loading;
  };
  const work = perform(job as Job, { ...watch, glpk, pause });
  if (job.kind !== 'glpk') return work as Promise<Output<Kind>>;
  const stopped = new Promise((resolve) => {
    if (watch.signal.aborted) resolve(STOPPED);
    watch.signal.addEventListener('abort', () => resolve(STOPPED), { once: true });
  });
  try {
    return (await Promise.race([work, stopped])) as Output<Kind>;
  } finally {
    (await loading)?.terminate(false);
  }
}

export const platform: Platform = { lanes: () => 1, run };
