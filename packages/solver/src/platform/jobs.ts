// The work that takes time. Jobs and their results are plain data, so that they can cross to a worker.

import { type Answer, ask, type Glpk, type Question } from '../mip/ask.ts';
import type { Offer } from '../search/leader.ts';
import { type Found, Search, type SearchState, type SearchTask } from '../search/search.ts';
import { type Timetable, TimetableSearch, type TimetableTask } from '../timetable/search.ts';

interface Kinds {
  search: { input: SearchTask; output: Found | undefined };
  glpk: { input: Question; output: Answer };
  timetable: { input: TimetableTask; output: Timetable };
}

export type JobKind = keyof Kinds;
export type Job<Kind extends JobKind = JobKind> = { [K in Kind]: { kind: K; input: Kinds[K]['input'] } }[Kind];
export type Output<Kind extends JobKind> = Kinds[Kind]['output'];

export interface Watch {
  /** A search then returns its best season so far, and GLPK that it timed out. */
  signal: AbortSignal;
  /** The job is then given up, and fails with this signal's reason. A platform may let it stop in the usual way instead. */
  drop?: AbortSignal;
  /** It may answer with a season that another lane has found. */
  onState?(state: SearchState): Offer | undefined;
  onSoFar?(answer: Answer): void;
}

export interface Platform {
  /** How many searches can run side by side. */
  lanes(): number;
  run<Kind extends JobKind>(job: Job<Kind>, watch: Watch): Promise<Output<Kind>>;
}

/** What a job needs from the thread that it runs on. */
export interface Host extends Watch {
  glpk(): Promise<Glpk>;
  /** Lets the thread take its messages. */
  pause(): Promise<unknown>;
}

export const STOPPED: Answer = { status: 'timed-out', proved: [] };

const MILLISECONDS_BETWEEN_PAUSES = 80;

interface Running<Result> {
  run(): Generator<void>;
  state(): SearchState;
  adopt?(offer: Offer): void;
  finish(): Result;
}

async function search<Result>(running: Running<Result>, { signal, onState, pause }: Host): Promise<Result> {
  let paused = performance.now();
  for (const _ of running.run()) {
    if (signal.aborted && running.state().totals) break;
    if (performance.now() - paused < MILLISECONDS_BETWEEN_PAUSES) continue;
    const offer = onState?.(running.state());
    if (offer) running.adopt?.(offer);
    await pause();
    paused = performance.now();
  }
  onState?.(running.state());
  return running.finish();
}

export async function perform(job: Job, host: Host): Promise<Output<JobKind>> {
  const now = (): number => performance.now();
  if (job.kind === 'search') return search(new Search(job.input, now), host);
  return job.kind === 'glpk'
    ? ask(await host.glpk(), job.input, host.onSoFar)
    : search(new TimetableSearch(job.input, now), host);
}
