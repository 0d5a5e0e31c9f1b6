// The whole search for one problem: runs from fresh starts, each a stage for every tier that has something to gain.

import { createRandom, sum } from '@jornada/core/internal';
import type { Game, Problem } from '../problem.ts';
import { anneal, Record, type Walk } from './anneal.ts';
import { Budget } from './budget.ts';
import { BYE, Grid } from './grid.ts';
import { TIERS, Tier } from './measures/measure.ts';
import { Order } from './measures/order.ts';
import { Mover } from './moves/mover.ts';
import { compareScores, Score } from './score.ts';
import { stagesOf } from './stages.ts';
import { buildStart, loadStart } from './start.ts';
import { T } from './tune.ts';

export interface SearchTask {
  problem: Problem;
  seed: number;
  /** Which of the searches that run side by side this is. */
  lane: number;
  /** Either may be Infinity. */
  moves: number;
  milliseconds: number;
  /** Stop at the first season that keeps the musts. */
  mustsOnly?: boolean;
  /** A season to improve on. With `keepStart`, every run begins from it. */
  start?: Game[];
  keepStart?: boolean;
  assert?: boolean;
}

export interface Found {
  games: Game[];
  /** By tier. */
  totals: number[];
  /** It costs nothing in any tier that was asked for. */
  unbeatable: boolean;
}

export interface SearchState {
  spent: number;
  moves: number;
  /** Of the best season so far. */
  totals?: number[];
  breaks: number;
}

export class Search {
  private readonly walk: Walk;
  private readonly best: Record;
  private readonly budget: Budget;

  constructor(
    private readonly task: SearchTask,
    now: () => number,
  ) {
    const { problem, seed, lane, moves, milliseconds, assert } = task;
    this.budget = new Budget({ moves: 0, now }, moves, milliseconds);
    const grid = new Grid(problem);
    const mover = new Mover(problem, grid, createRandom(seed + lane * 1_000_003));
    this.walk = { score: new Score(problem, grid), mover, record: new Record(grid.cells.length), assert };
    this.best = new Record(grid.cells.length);
  }

  private leader(): Record {
    return compareScores(this.walk.record.totals, this.best.totals) < 0 ? this.walk.record : this.best;
  }

  private isUnbeatable(): boolean {
    return compareScores(this.best.totals, new Float64Array(TIERS), this.task.mustsOnly ? 1 : TIERS) <= 0;
  }

  state(): SearchState {
    const { totals, cells } = this.leader();
    const { rounds } = this.task.problem;
    let [breaks, side] = [0, BYE];
    cells.forEach((code, cell) => {
      if (cell % rounds === 0) side = BYE;
      if (code === BYE) return;
      if ((code & 1) === side) breaks++;
      side = code & 1;
    });
    return {
      breaks,
      spent: this.budget.spent(),
      moves: this.budget.meter.moves,
      totals: totals[0] < Infinity ? [...totals] : undefined,
    };
  }

  /** Ends the search. Undefined if the games never fitted into the rounds. */
  finish(): Found | undefined {
    const { score, record } = this.walk;
    score.grid.undo();
    if (record.totals[0] < Infinity) {
      record.restore(score);
      this.best.offer(score);
    }
    if (this.best.totals[0] === Infinity) return undefined;
    this.best.restore(score);
    return { games: score.grid.games(), totals: [...score.totals], unbeatable: this.isUnbeatable() };
  }

  /** Yields often, so that the caller can report progress or finish early. */
  *run(): Generator<void> {
    const { problem, start, keepStart, lane } = this.task;
    const { score, mover, record } = this.walk;
    const formula = problem.pinned.length + problem.published.length + problem.past ? undefined : problem.formula;
    const size = sum(problem.games) / 2;
    if (start && loadStart(mover.board, start)) {
      score.reset();
      this.best.offer(score);
    }
    for (let run = 0, failures = 0; failures < 3 && (run === 0 || this.budget.spent() < 1); run++) {
      const given = keepStart
        ? start
        : (T.startKind < 0 ? (run + lane) % 2 === 0 && (problem.fairness || !problem.demands.length) : T.startKind)
          ? formula
          : undefined;
      if (!((given && loadStart(mover.board, given)) || (yield* buildStart(mover.board)))) {
        if (start && loadStart(mover.board, start)) failures = 0;
        else {
          failures++;
          continue;
        }
      }
      score.reset();
      record.totals.fill(Infinity);
      record.offer(score);
      const share = given && !keepStart && run === 0 && this.task.milliseconds === Infinity ? 0.4 : 1;
      yield* this.improve(
        this.budget.part(share, Math.max(100_000, T.run * size * size)),
        given === formula && given !== undefined,
      );
      this.best.offer(score);
      if (this.isUnbeatable()) return;
    }
  }

  /** A formula's season has few breaks, which a hot stage would melt away. */
  private *improve(budget: Budget, gently: boolean): Generator<void> {
    const { score, record } = this.walk;
    const order = score.measures.find((measure) => measure instanceof Order);
    const stages = stagesOf(this.task.problem).filter(
      ({ tier }) => score.has(tier) && !(this.task.mustsOnly && tier > Tier.musts),
    );
    for (const [i, stage] of stages.entries()) {
      const broken = record.totals[Tier.musts] > 0;
      if (stage.tier === Tier.musts && gently && !this.task.mustsOnly && stages.at(-1)?.tier === Tier.breaks) continue;
      order?.aim(stage.tier <= Tier.order);
      const share = i === stages.length - 1 ? 1 : stage.tier === Tier.musts ? T.mustShare : broken ? 0.3 : 0.5;
      const hot = gently ? Math.max(stage.cold, stage.hot * T.coldStart) : stage.hot;
      yield* anneal(this.walk, { ...stage, hot }, budget.part(share));
      record.restore(score);
    }
    this.budget.meter.moves++;
  }
}
