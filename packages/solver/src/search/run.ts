// One run: from one start, a stage for every tier that has something to gain.

import type { Problem } from '../problem/problem.ts';
import { anneal, type Stage, type Walk } from './anneal.ts';
import type { Budget } from './budget.ts';
import { Tier } from './measures/measure.ts';
import { Order } from './measures/order.ts';
import { relabelling, stagesOf, type Temper } from './stages.ts';

export interface Run {
  temper: Temper;
  /** It starts from a season that is good in every tier, as a formula's is. */
  gently?: boolean;
  /** It starts from a season that was built in passes, and should keep them. */
  inPasses?: boolean;
  /** Multiplies the temperatures. */
  heat?: number;
  mustsOnly?: boolean;
}

/** A stage's share of what is left of the run. It ends early if its tier comes to cost nothing. */
function shareOf(stage: Stage, mustsAreBroken: boolean): number {
  if (stage.relabelling) return 0.03;
  if (stage.tier === Tier.musts) return 0.7;
  return mustsAreBroken || stage.tier === Tier.flaws ? 0.3 : 0.5;
}

/** Improves the season in the grid, and leaves the best that it found there and in the walk's record. */
export function* improve(walk: Walk, problem: Problem, run: Run, budget: Budget): Generator<void> {
  const { score, record } = walk;
  const { temper, gently = false, heat = 1, mustsOnly } = run;
  const order = score.measures.find((measure) => measure instanceof Order);
  const stages = stagesOf(problem, temper, gently).filter(
    ({ tier }) => score.has(tier) && !(mustsOnly && tier > Tier.musts),
  );
  score.reset();
  record.totals.fill(Infinity);
  record.offer(score);
  // A stage minds only its own tier and those above, and would trample on the rest of the formula. The last minds all.
  if (gently) stages.splice(0, stages.length - 1);
  else if (run.inPasses)
    stages.splice(
      0,
      stages.findIndex(({ tier }) => tier === Tier.flaws),
    );
  if (gently && stages.length > 0 && (problem.demands.length > 0 || problem.travel))
    stages.unshift(relabelling(stages[0]));

  for (const [i, stage] of stages.entries()) {
    const scale = stage.tier === Tier.musts ? 1 : heat;
    order?.aim(stage.tier <= Tier.order);
    const heated = { ...stage, hot: scale * stage.hot, cold: scale * stage.cold };
    yield* anneal(
      walk,
      heated,
      budget.part(i === stages.length - 1 ? 1 : shareOf(stage, record.totals[Tier.musts] > 0)),
    );
    record.restore(score);
  }
  // A run with nothing to do still has to use up the budget.
  budget.meter.moves++;
}
