// The whole search for one problem: which runs to make, and the best season of them all.

import { sum } from '@jornada/core/display';
import { createRandom } from '@jornada/core/internal';
import type { Game, Problem } from '../problem/problem.ts';
import { Record, type Walk } from './anneal.ts';
import { Budget } from './budget.ts';
import { Campaign } from './compact/campaign.ts';
import { isCompact } from './compact/model.ts';
import { Grid } from './grid.ts';
import { breaksIn, Leader, type Offer } from './leader.ts';
import { TIERS, Tier } from './measures/measure.ts';
import { Mover } from './moves/mover.ts';
import { isSparse } from './moves/relocate.ts';
import { startsInPasses } from './passes.ts';
import { improve, type Run } from './run.ts';
import { Score } from './score.ts';
import { isAboutBreaks, type Temper } from './stages.ts';
import { buildStart, loadStart } from './start.ts';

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
  /** A new best season, for the other lanes. */
  offer?: Offer;
}

/** In moves. Past about twice the cube of the games, a longer run gains less than another one. */
const SHORTEST_RUN = 100_000;
const LONGER_FOR_TRIPS = 4;
/** Musts that took more moves than this to keep may well not be kept again. */
const HARD_MUSTS = 1_000_000;
/** So small a league does better hot, where it can leave one valley for another. */
const FEW_GAMES = 80;
const POLISH_SHARE = 0.04;
/** The compact search's share, where nothing else is asked for and where fairness or order are too. */
const COMPACT_SHARE = { alone: 0.98, first: 0.5 };
const AMPLE_MILLISECONDS = 12_000;

export class Search {
  private readonly walk: Walk;
  private readonly leader = new Leader();
  private readonly budget: Budget;

  constructor(
    private readonly task: SearchTask,
    now: () => number,
  ) {
    const { problem, seed, lane, moves, milliseconds, assert } = task;
    this.budget = new Budget({ moves: 0, now }, moves, milliseconds);
    const grid = new Grid(problem);
    const mover = new Mover(problem, grid, createRandom(seed + lane * 1_000_003));
    const score = new Score(problem, grid);
    this.walk = { score, mover, record: new Record(grid.cells.length), assert };
  }

  private isUnbeatable(): boolean {
    return this.leader.isPerfect(this.task.mustsOnly ? 1 : TIERS);
  }

  private isTimed(): boolean {
    return this.task.moves === Infinity;
  }

  state(): SearchState {
    const { leader, budget } = this;
    const { totals, cells } = this.walk.record;
    const underWay = totals[0] < Infinity && leader.isBeatenBy(totals);
    return {
      breaks: underWay ? breaksIn(cells, this.task.problem.rounds) : (leader.best?.breaks ?? 0),
      spent: budget.spent(),
      moves: budget.meter.moves,
      totals: underWay ? [...totals] : leader.best?.totals,
      offer: this.isTimed() ? leader.tell() : undefined,
    };
  }

  adopt(offer: Offer): void {
    this.leader.adopt(offer);
  }

  /** Ends the search. Undefined if the games never fitted into the rounds. */
  finish(): Found | undefined {
    const { score, record } = this.walk;
    score.grid.undo();
    if (record.totals[0] < Infinity) {
      record.restore(score);
      this.leader.consider(score);
    }
    const { best } = this.leader;
    return best && { games: best.games, totals: best.totals, unbeatable: this.isUnbeatable() };
  }

  /** One run, from the given season or else a random one. Returns false if the games did not fit into the rounds. */
  private *runFrom(given: Game[] | undefined, run: Run, budget: Budget): Generator<void, boolean> {
    const { problem, start } = this.task;
    const { board } = this.walk.mover;
    const loaded = given !== undefined && loadStart(board, given);
    if (!(loaded || (yield* buildStart(board)) || (start && loadStart(board, start)))) return false;
    yield* improve(this.walk, problem, { ...run, gently: loaded && (run.gently || given === problem.formula) }, budget);
    this.leader.consider(this.walk.score);
    return true;
  }

  private isAboutTrips(): boolean {
    return this.task.problem.demands.some(({ weight, terms }) => weight && terms.some(({ kind }) => kind === 'travel'));
  }

  private temperOf(turn: number): Temper {
    const { problem, keepStart } = this.task;
    // A loose search scrambles the season, which is a loss where its start is in good order or should hardly change.
    if (keepStart || problem.published.length || (problem.order && this.leader.isValid())) return 'strict';
    if (isSparse(problem) && !problem.fairness) return 'sparse';
    if (this.isAboutTrips()) return 'touring';
    if (turn % 2 === 0) return 'firm';
    return problem.demands.some(({ weight, terms }) => weight && terms.some(isAboutBreaks)) ? 'patient' : 'hot';
  }

  /** The formula's few breaks and long gaps help with fairness and with wishes, and not with musts alone. */
  private suitsFormula(run: number, hasWishes: boolean): boolean {
    const { problem, lane } = this.task;
    if (hasWishes && !problem.fairness) return run < 2;
    return (run + lane) % 2 === 0 && (problem.fairness || problem.demands.length === 0);
  }

  /** Runs from fresh starts until the budget is spent. */
  private *restart(budget: Budget, hasWishes: boolean): Generator<void> {
    const { problem, start, keepStart, lane, mustsOnly, milliseconds } = this.task;
    const formula = problem.pinned.length + problem.published.length + problem.past ? undefined : problem.formula;
    const games = sum(problem.games) / 2;
    const longest = Math.max(SHORTEST_RUN, 2 * games ** 3) * (this.isAboutTrips() ? LONGER_FOR_TRIPS : 1);
    // A run from the formula trades rules against fairness, and may be the only lane's only run.
    const needsRandomRun = problem.fairness && (milliseconds === Infinity || problem.demands.length > 0);
    for (let run = 0, failures = 0; failures < 3 && (run === 0 || budget.spent() < 1); run++) {
      // With time to spare, every third run takes up the best season of all lanes.
      const gently = this.isTimed() && !keepStart && run % 3 === 2 && this.leader.isValid();
      const usual = keepStart ? start : this.suitsFormula(run, hasWishes) ? formula : undefined;
      const given = gently ? this.leader.best?.games : usual;
      const heat = (games <= FEW_GAMES ? 1.8 : 1) * (run < 2 ? 1 : 1 + this.walk.mover.board.random());
      const inPasses = !given && !mustsOnly && (run + lane) % 2 === 0 && startsInPasses(problem);
      const hedged = given ? !keepStart && needsRandomRun : inPasses && problem.demands.length > 0;
      const share = run === 0 && hedged ? 0.4 : 1;
      const fitted = yield* this.runFrom(
        given,
        { temper: this.temperOf(run + lane), heat, mustsOnly, inPasses, gently },
        budget.part(share, longest),
      );
      failures = fitted ? 0 : failures + 1;
      if (this.isUnbeatable()) return;
    }
  }

  /** The compact search goes first where it applies. Returns whether it has left nothing to do. */
  private *searchCompactly(): Generator<void, boolean> {
    const { problem, keepStart, mustsOnly = false, milliseconds } = this.task;
    const { score, mover } = this.walk;
    const { leader, budget } = this;
    const alone = !problem.fairness && !problem.order;
    const isNeeded = (!leader.isValid() && score.has(Tier.musts)) || (!mustsOnly && score.has(Tier.wishes));
    // It knows nothing of fairness, which the default effort has no moves to spare from.
    if (keepStart || !isNeeded || !(alone || this.isTimed()) || !isCompact(problem)) return false;
    const ample = this.isTimed() && milliseconds > AMPLE_MILLISECONDS;
    const campaign = new Campaign({ problem, score, leader, random: mover.board.random, ample });
    yield* campaign.run(budget.part(alone ? COMPACT_SHARE.alone : COMPACT_SHARE.first), mustsOnly);
    if (leader.best && !this.isUnbeatable())
      yield* this.runFrom(leader.best.games, { temper: 'strict', mustsOnly }, budget.part(alone ? 1 : 0.4));
    return this.isUnbeatable() || (alone && leader.best !== undefined);
  }

  /** Yields often, so that the caller can report progress or finish early. */
  *run(): Generator<void> {
    const { start, keepStart, mustsOnly, lane } = this.task;
    const { score, mover } = this.walk;
    if (start && loadStart(mover.board, start)) {
      score.reset();
      this.leader.consider(score);
    }
    if (yield* this.searchCompactly()) return;
    if (mustsOnly || keepStart || !score.has(Tier.wishes)) return yield* this.restart(this.budget, false);

    // A run for the wishes may end without keeping the musts. So they are secured first, and the best season is polished last.
    const main = this.budget.part(1 - POLISH_SHARE);
    if (!this.leader.isValid()) yield* this.runFrom(undefined, { temper: 'firm', mustsOnly: true }, main.part(1));
    const wasHard = main.meter.moves > HARD_MUSTS;
    if (wasHard && lane % 2 === 1) yield* this.runFrom(this.leader.best?.games, { temper: 'cautious' }, main.part(1));
    else if (main.spent() < 1) yield* this.restart(main, true);
    if (!this.isUnbeatable()) yield* this.runFrom(this.leader.best?.games, { temper: 'strict' }, this.budget.part(1));
  }
}
