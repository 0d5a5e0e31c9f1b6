// The entry of a Node worker thread. It does one job at a time.

import { setImmediate } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import type { Answer, Glpk } from '../mip/ask.ts';
import type { Offer } from '../search/leader.ts';
import type { SearchState } from '../search/search.ts';
import { type Job, type JobKind, type Output, perform } from './jobs.ts';

export type Reply = { state: SearchState } | { soFar: Answer } | { output: Output<JobKind> };

let stopper = new AbortController();
let offered: Offer | undefined;
let loaded: Promise<Glpk> | undefined;

function glpk(): Promise<Glpk> {
  loaded ??= import('glpk.js/node').then(({ default: load }) => load());
  return loaded;
}

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

// A job that throws ends the thread with an unhandled rejection, which reaches the parent as an error event.
parentPort?.on('message', async (message: Job | 'stop' | { offer: Offer }) => {
  if (message === 'stop') return stopper.abort();
  if ('offer' in message) {
    offered = message.offer;
    return;
  }
  stopper = new AbortController();
  offered = undefined;
  const host = {
    signal: stopper.signal,
    glpk,
    pause: setImmediate,
    onState: (state: SearchState) => {
      reply({ state });
      return offered;
    },
    onSoFar: (soFar: Answer) => reply({ soFar }),
  };
  reply({ output: await perform(message, host) });
});
