import type { Budget } from './budget.ts';
import { type Pressure, TIERS, Tier } from './measures/measure.ts';
import type { Mover } from './moves/mover.ts';
import { compareScores, type Score } from './score.ts';
import { T } from './tune.ts';

/** One cooling, to improve one tier while those above it stay as good. */
export interface Stage {
  /** The tiers after this one are ignored. */
  tier: number;
  /** What a unit of each tier weighs at first. */
  scales: number[];
  hot: number;
  cold: number;
  pressure: Pressure;
  tidiness: number;
}

/** The best season so far. */
export class Record {
  readonly cells: Int32Array;
  readonly totals = new Float64Array(TIERS).fill(Infinity);

  constructor(size: number) {
    this.cells = new Int32Array(size);
  }

  offer({ totals, grid }: Score, tiers = TIERS): void {
    if (compareScores(totals, this.totals, tiers) >= 0) return;
    this.cells.set(grid.cells);
    this.totals.set(totals);
  }

  /** Puts the season back in the grid, and brings the tiers that a stage ignored up to date. */
  restore(score: Score): void {
    score.grid.cells.set(this.cells);
    score.reset();
    this.totals.set(score.totals);
  }
}

export interface Walk {
  score: Score;
  mover: Mover;
  record: Record;
  /** Recounts after every move. */
  assert?: boolean;
}

/** Moves between looks at the temperature, the weights and the clock. */
const BATCH = 1000;
const PERFECT = new Float64Array(TIERS);

function runBatch({ score, mover, record, assert }: Walk, temperature: number, tiers: number): void {
  const { random } = mover.board;
  for (let i = 0; i < BATCH; i++) {
    if (!mover.propose()) continue;
    if (score.judge(-temperature * Math.log(1 - random()))) record.offer(score, tiers);
    if (assert) score.verify();
  }
}

/** Anneals from the season in the grid, and yields after each batch of moves. */
export function* anneal(walk: Walk, stage: Stage, budget: Budget): Generator<void> {
  const { score, mover, record } = walk;
  const tiers = stage.tier + 1;
  score.reset(tiers);
  score.scales.set(stage.scales);
  mover.tidiness = stage.tidiness;
  let logged = 0;
  for (let spent = 0; spent < 1 && compareScores(record.totals, PERFECT, tiers) > 0; spent = budget.spent()) {
    runBatch(walk, stage.hot * (stage.cold / stage.hot) ** spent, tiers);
    budget.meter.moves += BATCH;
    if (T.log && spent > logged) {
      logged += 0.05;
      console.log(
        stage.tier,
        spent.toFixed(2),
        (stage.hot * (stage.cold / stage.hot) ** spent).toFixed(2),
        [...score.totals].join(' '),
        '|',
        [...record.totals].join(' '),
        budget.meter.moves,
      );
    }
    mover.blamed = score.press(stage.pressure);
    // A tier above the stage's own grows heavier while the walk has let it slip, so that it is soon made good.
    for (let tier = Tier.musts + 1; tier < stage.tier; tier++) {
      const slipped = score.totals[tier] > record.totals[tier] + 1e-7;
      const scale = score.scales[tier] * (slipped ? 1.01 : 0.995);
      score.scales[tier] = Math.min(Math.max(scale, stage.scales[tier]), 100 * stage.scales[tier]);
    }
    yield;
  }
}
