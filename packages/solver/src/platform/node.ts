import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { type Job, type JobKind, type Output, type Platform, STOPPED, type Watch } from './jobs.ts';
import type { Reply } from './worker.ts';

/** Idle workers are kept for a while, warm, and never hold the process open. */
const idle = new Map<Worker, NodeJS.Timeout>();
const IDLE_MILLISECONDS = 5000;

function take(): Worker {
  for (const [worker, timer] of idle) {
    clearTimeout(timer);
    idle.delete(worker);
    worker.ref();
    return worker;
  }
  // The parent's own flags, such as --input-type, may not suit a worker.
  return new Worker(new URL('./worker.js', import.meta.url), { execArgv: [] });
}

function release(worker: Worker): void {
  const retire = (): void => {
    idle.delete(worker);
    void worker.terminate();
  };
  worker.unref();
  idle.set(worker, setTimeout(retire, IDLE_MILLISECONDS).unref());
}

function run<Kind extends JobKind>(job: Job<Kind>, { signal, drop, onState, onSoFar }: Watch): Promise<Output<Kind>> {
  const worker = take();
  return new Promise((resolve, reject) => {
    const detach = (): void => {
      signal.removeEventListener('abort', stop);
      drop?.removeEventListener('abort', giveUp);
      worker.off('message', receive).off('error', fail);
    };
    const fail = (error: unknown): void => {
      detach();
      void worker.terminate();
      reject(error);
    };
    const giveUp = (): void => fail(drop?.reason);
    const stop = (): void => {
      if (job.kind !== 'glpk') {
        worker.postMessage('stop');
        return;
      }
      // GLPK blocks its thread, so it can only be ended with it.
      detach();
      void worker.terminate();
      resolve(STOPPED as Output<Kind>);
    };
    const receive = (reply: Reply): void => {
      try {
        const offer = 'state' in reply && onState?.(reply.state);
        if (offer) worker.postMessage({ offer });
        if ('soFar' in reply) onSoFar?.(reply.soFar);
      } catch (error) {
        fail(error);
      }
      if (!('output' in reply)) return;
      detach();
      release(worker);
      resolve(reply.output as Output<Kind>);
    };
    worker.on('message', receive).on('error', fail).postMessage(job);
    drop?.addEventListener('abort', giveUp);
    if (signal.aborted) stop();
    else signal.addEventListener('abort', stop);
  });
}

export const platform: Platform = { lanes: availableParallelism, run };
