// A search by the clock takes other paths than the default one, and may end worse by chance. So the default search runs
// beside it, and the better season wins.

import type { League } from '@jornada/core';
import { isFree } from '@jornada/core/display';
import type { Effort } from '../effort/effort.ts';
import type { Frame } from '../problem/frame.ts';
import { compareScores } from '../search/score.ts';
import { conclude } from './conclude.ts';
import type { Outcome } from './outcome.ts';
import { type Scheduled, schedule } from './schedule.ts';

/** The default search waits for a first valid season, which it would only delay, but no longer than this share. */
const HEAD_START = 0.25;
const POLL_MILLISECONDS = 20;

/** Of equally long seasons, the better one takes what was proved of either's length. */
export function betterOf(league: League, timed: Outcome, usual: Outcome): Outcome {
  if (timed.kind === 'impossible' || usual.kind === 'not-found') return timed;
  if (timed.kind === 'not-found') return usual;
  if (usual.kind === 'impossible') return timed;
  const longer = isFree(league) ? 0 : timed.season.rounds - usual.season.rounds;
  if (longer !== 0) return longer < 0 ? timed : usual;
  const [best, other] =
    compareScores(usual.totals, timed.totals, timed.totals.length) < 0 ? [usual, timed] : [timed, usual];
  return best.shorter.kind === 'open' && other.shorter.kind === 'ruled-out'
    ? { ...best, shorter: other.shorter }
    : best;
}

/** As `schedule`. If the time limit lets the default search finish, the season is no worse than that one's. */
export async function scheduleNoWorse(league: League, frame: Frame, effort: Effort): Promise<Scheduled> {
  const { clock, reporter, engine } = effort;
  const { timeLimit } = clock;
  if (!timeLimit || engine === 'glpk') return schedule(league, frame, effort);

  const dropper = new AbortController();
  let usual: Promise<Scheduled | undefined> | undefined;
  const timer = setInterval(() => {
    const left = clock.secondsLeft();
    const isDue = reporter.progress.best?.infeasibility === 0 || left < (1 - HEAD_START) * timeLimit;
    if (left === 0) dropper.abort();
    else if (isDue && !usual) {
      usual = effort.asUsual(dropper.signal, (own) => schedule(league, frame, own));
      // A fault in it is thrown where it is awaited.
      usual.catch(() => {});
    }
  }, POLL_MILLISECONDS);
  try {
    const timed = await schedule(league, frame, effort);
    // A search that ends early has nothing left to gain.
    dropper.abort();
    const outcome = betterOf(league, timed.outcome, (await usual)?.outcome ?? timed.outcome);
    return outcome === timed.outcome ? timed : { outcome, season: conclude(league, frame, outcome) };
  } finally {
    clearInterval(timer);
    dropper.abort();
  }
}
