// One run of the compact search. Its level is what a game too few or too many weighs, in typical wishes. At a low level
// the season is fluid and cheap, and at some higher one it closes: every game is played once. The lower that happens, the
// better the season. So the level creeps up, and falls back whenever the season is valid.

import type { Game } from '../../problem/problem.ts';
import type { Budget } from '../budget.ts';
import { Anchor } from './anchor.ts';
import type { Model } from './model.ts';
import type { Sheet } from './sheet.ts';
import { Walker } from './walker.ts';
import { Weights } from './weights.ts';

/** What a typical wish costs. Costs are integers. */
export const UNIT = 320;

export interface Recipe {
  /** What a broken must weighs, and a cell that leaves its side, in levels. */
  must: number;
  anchor: number;
}

export interface Course extends Recipe {
  level: number;
  /** The level grows e-fold this many times in the whole run. */
  pace: number;
  /** It returns this many times to the season that this gives, and anchors there. */
  returns?: { times: number; to(): Game[] };
}

/** Weights follow the faults after every so many sweeps, and levels after every so many such batches. */
const SWEEPS = 20;
const BATCHES = 32;
/** The level may rise this high, or to twice the heaviest wish. */
const HIGHEST = 40;
/** With faults in more than this share of its games a season will not close, so the level rises faster. */
const FLUID = { share: 0.1, haste: 6 };
/** A run that has yet to close by the first share of its budget reaches the highest level by the second. */
const LATE = { from: 0.6, to: 0.92 };
/** A run that has yet to keep the musts ends by making them light, so that it leaves a whole season. */
const CLOSING = 0.06;
/** What the level is multiplied by after batches that stayed valid, and after those that only passed a valid season. */
const RELIEF = { stayed: 0.87, passed: 0.97 };

function temperatureAt(level: number, { trips }: Model): number {
  return (trips.length > 0 ? 0.43 : 0.25) * level ** 0.6;
}

/** Yields often, with its best whole season whenever that is new. */
export function* run(
  sheet: Sheet,
  course: Course,
  random: () => number,
  budget: Budget,
): Generator<Game[] | undefined> {
  const walker = new Walker(sheet, random);
  const weights = new Weights(sheet);
  const anchor = new Anchor(sheet);
  const fluid = (FLUID.share * sheet.model.teams * sheet.model.rounds) / 2;
  const highest = sheet.margins.weights
    .slice(sheet.margins.musts)
    .reduce((most, weight) => Math.max(most, (2 * weight) / UNIT), HIGHEST);
  let { level } = course;
  let [told, closedAt, returns] = [walker.best, level, 0];
  for (let spent = 0; spent < 1 && walker.cost > 0; ) {
    if (course.returns && spent * course.returns.times >= returns + 1) {
      returns++;
      sheet.load(course.returns.to());
      anchor.drop();
      level = Math.min(level, closedAt);
    }
    const closing = walker.broken > 0 ? Math.max(0, 1 - (1 - spent) / CLOSING) : 0;
    walker.sweeps.heat(UNIT * temperatureAt(level, sheet.model));
    weights.setLevels(UNIT * level, UNIT * level * course.must * 0.01 ** closing, BATCHES);
    anchor.weigh(UNIT * level * course.anchor);

    let [fewest, usual] = [Infinity, 0];
    for (let batch = 0; batch < BATCHES; batch++) {
      const faults = walker.walk(SWEEPS);
      weights.follow(faults);
      fewest = Math.min(fewest, faults);
      usual += faults / BATCHES;
    }
    budget.meter.moves += SWEEPS * BATCHES;
    const step = budget.spent() - spent;
    spent += step;

    if (walker.best !== told) closedAt = level;
    const isLate = walker.broken > 0 && spent > LATE.from && course.pace > 0;
    const pace = Math.max(
      course.pace * (usual > fluid ? FLUID.haste : 1),
      isLate ? Math.log(highest / level) / Math.max(step, LATE.to - spent) : 0,
    );
    if (fewest === 0) level = Math.max(2 / UNIT, level * (usual < 0.5 ? RELIEF.stayed : RELIEF.passed));
    else level = Math.min(highest, level * Math.exp(pace * step));
    yield walker.best === told ? undefined : walker.best;
    told = walker.best;
  }
}
