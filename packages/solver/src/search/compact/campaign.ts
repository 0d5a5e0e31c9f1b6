// The compact search for musts and wishes: which runs to make. The figures were measured on bench/itc.ts.

import { range } from '@jornada/core/display';
import type { Game, Problem } from '../../problem/problem.ts';
import type { Budget } from '../budget.ts';
import type { Leader } from '../leader.ts';
import { Tier } from '../measures/measure.ts';
import type { Score } from '../score.ts';
import { typicalStep } from '../stages.ts';
import { Casting } from './casting.ts';
import { type Model, modelOf } from './model.ts';
import { hasRing, Ring } from './ring.ts';
import { type Course, type Recipe, run, UNIT } from './run.ts';
import { Sheet } from './sheet.ts';
import { skeletonOf } from './skeletons.ts';
import { HEAVIEST } from './weights.ts';

/** No run is longer than so many sweeps. */
type Restart = Recipe & { longest?: number };

/** The first is for all leagues. Where breaks cost, the others hold on to a skeleton's few, lightly or firmly. */
const RECIPES: Restart[] = [
  { must: 7, anchor: 0 },
  { must: 3.5, anchor: 0.7 },
  { must: 3.5, anchor: 3 },
];
/** A ring is not yet a season, so it cannot be held firmly. Where opponents cost little, the first moments decide a run. */
const RING_RECIPES: Restart[] = [
  RECIPES[0],
  { must: 3.5, anchor: 0.45, longest: 3_000_000 },
  { must: 3.5, anchor: 0.7, longest: 500_000 },
];
const FRESH = { level: 0.08, pace: 2 };
const FOR_MUSTS: Course = { must: 10, anchor: 0, level: 1, pace: 0 };
/** From the best season so far, and back to it many times. */
const RESUMED = { level: 1, pace: 8, times: 20 };
/** Shares of what is left, for the trials of the recipes and then for a long run of the winner. */
const SHARES = { trials: 0.33, long: 0.55, onlyRecipe: 0.92 };
/** In sweeps. Past so many times the cube of the games, a longer run gains less than another one. */
const RUN_BY_CUBE = 10;
const SHORTEST_RUN = 100_000;
const SETTING_UP = 10_000;
/** Musts that took more sweeps than this to keep may well not be kept again. */
const HARD_MUSTS = 3_000_000;
/** In casting a skeleton: the tries, the price of a must and the temperatures, in typical wishes. */
const CASTING = { tries: 6000, must: 5, hot: 2.5, cold: 0.1 };
/** A ring's breaks move too, so it takes more tries: so many for each pair of a team and a place, up to a limit. */
const RING_TRIES = { each: 75, most: 30_000 };

function recipesOf(model: Model): Restart[] {
  return hasRing(model) ? RING_RECIPES : RECIPES;
}

export interface Setting {
  problem: Problem;
  score: Score;
  leader: Leader;
  random(): number;
  /** There is time to try several recipes. */
  ample: boolean;
}

export class Campaign {
  private readonly grain: number;

  constructor(private readonly setting: Setting) {
    const { problem } = setting;
    // The lightest wish costs a whole number, so that its multiples do too.
    const lightest = problem.demands.reduce((least, { weight = least }) => Math.min(least, weight), Infinity);
    this.grain = Math.ceil((UNIT * lightest) / typicalStep(problem)) / lightest;
  }

  private readonly priceOf = (weight: number): number => Math.min(HEAVIEST, Math.round(weight * this.grain));

  private *follow(model: Model, start: Game[], course: Course, budget: Budget, recipe?: number): Generator<void> {
    const { score, leader, random } = this.setting;
    for (const games of run(new Sheet(model, this.priceOf, start), course, random, budget)) {
      if (games) {
        score.grid.load(games);
        score.reset();
        leader.consider(score, recipe);
      }
      yield;
      if (leader.isPerfect(course === FOR_MUSTS ? Tier.musts + 1 : Tier.wishes + 1)) return;
    }
  }

  /** Sides that suit the teams: those of a ring, or of the best of a few skeletons. */
  private *cast(model: Model): Generator<void, Game[]> {
    const { random, ample } = this.setting;
    const casting = new Casting(model, ({ weight }) => (weight ? this.priceOf(weight) : CASTING.must * UNIT), random);
    const [hot, cold] = [CASTING.hot * UNIT, CASTING.cold * UNIT];
    if (hasRing(model)) {
      const tries = Math.min(RING_TRIES.most, RING_TRIES.each * model.teams ** 2);
      return casting.cast(new Ring(model, random()), tries, hot, cold);
    }
    let best = { games: [] as Game[], cost: Infinity };
    for (const _ of range(ample ? 5 : 1)) {
      const skeleton = skeletonOf(model, Math.floor(random() * (model.teams - 1)));
      const games = casting.cast(skeleton, CASTING.tries, hot, cold);
      if (casting.cost() < best.cost) best = { games, cost: casting.cost() };
      yield;
    }
    return best.games;
  }

  /** Runs from fresh starts until the budget is spent. */
  private *restart(model: Model, recipe: number, budget: Budget): Generator<void> {
    const { longest = Infinity, ...weights } = recipesOf(model)[recipe];
    const sweeps = Math.min(longest, Math.max(SHORTEST_RUN, RUN_BY_CUBE * ((model.teams * model.rounds) / 2) ** 3));
    while (!this.isOver(budget)) {
      const start = recipe > 0 ? yield* this.cast(model) : skeletonOf(model, 0);
      yield* this.follow(model, start, { ...weights, ...FRESH }, budget.part(1, sweeps), recipe);
      budget.meter.moves += SETTING_UP;
    }
  }

  private *resume(model: Model, budget: Budget): Generator<void> {
    const { leader } = this.setting;
    if (!leader.best || this.isOver(budget)) return;
    const { games, recipe = 0 } = leader.best;
    const returns = { times: RESUMED.times, to: () => leader.best?.games ?? games };
    const { must, anchor } = recipesOf(model)[recipe];
    yield* this.follow(model, games, { ...RESUMED, must, anchor: Math.max(0.3, anchor), returns }, budget, recipe);
  }

  private isOver(budget: Budget): boolean {
    return budget.spent() >= 1 || this.setting.leader.isPerfect(Tier.wishes + 1);
  }

  /** Leaves its best season with the leader. It may find none. */
  *run(budget: Budget, mustsOnly: boolean): Generator<void> {
    const { problem, leader, ample } = this.setting;
    const before = budget.meter.moves;
    if (!leader.isValid()) {
      const musts = modelOf({ ...problem, demands: problem.demands.filter(({ weight }) => !weight) });
      yield* this.follow(musts, skeletonOf(musts, 0), FOR_MUSTS, budget.part(1));
    }
    if (mustsOnly || this.isOver(budget)) return;
    const wasHard = budget.meter.moves - before > HARD_MUSTS;
    const model = modelOf(problem);
    yield;
    if (!model.breakLimits.some(({ weight }) => weight)) {
      yield* this.restart(model, 0, budget.part(wasHard ? SHARES.long : SHARES.onlyRecipe));
    } else if (ample) {
      const trials = budget.part(SHARES.trials);
      for (const recipe of RECIPES.keys())
        yield* this.restart(model, recipe, trials.part(1 / (RECIPES.length - recipe)));
      yield* this.restart(model, leader.best?.recipe ?? 1, budget.part(SHARES.long));
    } else yield* this.restart(model, 1, budget.part(SHARES.long));
    yield* this.resume(model, budget.part(1));
  }
}
