import { range, sum } from '@jornada/core/display';
import { platform } from '#platform';
import type { Job, Output } from '../platform/jobs.ts';
import type { Offer } from '../search/leader.ts';
import { Tier } from '../search/measures/measure.ts';
import { compareScores } from '../search/score.ts';
import type { SearchState } from '../search/search.ts';
import type { Effort } from './effort.ts';

export interface LaneOptions {
  /** The part of the time that is left, or of the budget of moves. */
  share: number;
  /** One lane, on a budget of moves, even under a time limit. */
  brief?: boolean;
  /** Stop at the first season that keeps the musts. */
  mustsOnly?: boolean;
  /** Its seasons still need their slots, so none is reported as the best so far. */
  partial?: boolean;
  stop?: AbortSignal;
  onValid?(): void;
}

type Searching = 'search' | 'timetable';
type Spending = Pick<Job<Searching>['input'], 'seed' | 'lane' | 'moves' | 'milliseconds' | 'mustsOnly'>;

/** Runs a search on every core if there is a time limit, reports its progress, tells each lane of better seasons, and returns the best result. */
export async function runLanes<Kind extends Searching>(
  effort: Effort,
  { rounds, usualMoves }: { rounds: number; usualMoves: number },
  { share, brief, mustsOnly, partial, stop, onValid }: LaneOptions,
  jobOf: (spending: Spending) => Job<Kind>,
): Promise<Output<Kind> | undefined> {
  const { clock, reporter, drop } = effort;
  drop?.throwIfAborted();
  const timed = clock.timeLimit !== undefined && !brief;
  const milliseconds = clock.timeLimit ? 1000 * share * clock.secondsLeft() : Infinity;
  const spending = { seed: effort.nextSeed(), moves: timed ? Infinity : share * usualMoves, milliseconds, mustsOnly };
  const states: SearchState[] = [];
  let shared: Offer | undefined;
  const told: (Offer | undefined)[] = [];
  const movesBefore = reporter.progress.moves;
  const onState = (kind: Searching, lane: number, state: SearchState): Offer | undefined => {
    states[lane] = state;
    const [totals] = states.flatMap((each) => (each.totals ? [each.totals] : [])).sort(compareScores);
    const best = totals && {
      infeasibility: Math.ceil(totals[Tier.musts]),
      penalty: totals[Tier.wishes],
      breaks: state.breaks,
    };
    if (best?.infeasibility === 0) onValid?.();
    reporter.report({
      stage: kind === 'search' ? 'search' : 'slots',
      rounds,
      moves: movesBefore + sum(states.filter(Boolean).map((each) => each.moves)),
      fraction: mustsOnly ? 0 : state.spent,
      ...(totals === state.totals && !partial && { best }),
    });
    if (state.offer && (!shared || compareScores(state.offer.totals, shared.totals) < 0)) shared = state.offer;
    const news = shared === told[lane] || shared === state.offer ? undefined : shared;
    told[lane] = shared;
    return news;
  };
  const all = await clock.watching(stop, (own) =>
    Promise.all(
      range(timed ? platform.lanes() : 1).map(async (lane) => {
        const job = jobOf({ ...spending, lane });
        const found = await platform.run<Kind>(job, {
          signal: own.signal,
          drop,
          onState: (state) => onState(job.kind, lane, state),
        });
        if (found?.unbeatable) own.abort();
        return found;
      }),
    ),
  );
  const [best] = all
    .filter((found) => found !== undefined)
    .sort((a, b) => compareScores(a.totals, b.totals, a.totals.length));
  return best;
}
