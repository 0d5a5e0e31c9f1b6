// Fairness ties the periods together, so it is annealed over the whole season, never at the cost of anything above it.

import { NONE } from './model.ts';
import { Mover } from './mover.ts';
import { restore, worsening } from './settle.ts';
import type { Shares } from './shares.ts';
import { FAIRNESS, type Timetable } from './timetable.ts';

/** The parts of fairness differ in size, and each settles in its own range of temperature. */
interface Stage {
  hot: number;
  cold: number;
  /** Its part of the budget. */
  part: number;
  /** The stage ends early once these are as even as can be. */
  until?: Shares;
}

/** Near the end few games start at an unfair time, so the search looks at this many for one before it moves any. */
const LOOKS = 8;

function startsUnfairly({ model, slotOf, times }: Timetable, game: number): boolean {
  if (slotOf[game] === NONE) return true;
  const { time } = model.slots[slotOf[game]];
  return times.hasTooMany(model.games[game].home, time) || times.hasTooMany(model.games[game].away, time);
}

function stagesOf({ model, times, venues }: Timetable): Stage[] {
  const stages: Stage[] = [];
  if (model.doubleheaders || model.weekLong) {
    stages.push({ hot: FAIRNESS.waits, cold: FAIRNESS.times / 2, part: 3 });
  }
  if (model.times > 1) stages.push({ hot: FAIRNESS.times, cold: 0.6 * FAIRNESS.times, part: 4, until: times });
  const until = model.venues > 1 ? venues : model.doubleheaders || model.weekLong ? undefined : times;
  return [...stages, { hot: 1.5 * FAIRNESS.venues, cold: 0.4 * FAIRNESS.venues, part: 2, until }];
}

function anneal(
  table: Timetable,
  games: number[],
  { hot, cold, until }: Stage,
  budget: number,
  random: () => number,
): void {
  const mover = new Mover(table, random);
  const start = table.work;
  const floor = until?.floor();
  const best = Int32Array.from(games, (game) => table.slotOf[game]);
  let least = table.unfairness;
  let saved = start;
  let temperature = hot;
  for (let step = 0; table.work - start < budget; step++) {
    if (step % 256 === 0) temperature = hot * (cold / hot) ** ((table.work - start) / budget);
    const { musts, changes, wishes, clashes, unfairness } = table;
    if (until && until.squares === floor && unfairness <= least) break;
    let game = mover.pick(games);
    for (let look = 0; until === table.times && look < LOOKS && !startsUnfairly(table, game); look++)
      game = mover.pick(games);
    mover.move(game, true);
    const loss = table.clashes > clashes ? 1 : worsening(table, musts, changes, wishes);
    const rise = table.unfairness - unfairness;
    if (loss > 0 || (loss === 0 && rise > 0 && random() >= Math.exp(-rise / temperature))) mover.undo();
    // Saving takes a step for each game, so a large season is saved only now and then.
    else if (loss < 0 || (table.unfairness < least && table.work - saved >= games.length ** 2 / 1000)) {
      for (let i = 0; i < games.length; i++) best[i] = table.slotOf[games[i]];
      least = table.unfairness;
      saved = table.work;
      if (loss < 0) table.work += games.length >> 3;
    }
  }
  if (least < table.unfairness) restore(table, games, best);
}

/** Evens out waits, days, start times and venues. */
export function shareOut(table: Timetable, budget: number, random: () => number): void {
  const { games, periods } = table.model;
  const movable = periods.flat().filter((game) => games[game].options.length > 1);
  if (movable.length === 0) return;
  const stages = stagesOf(table);
  const end = table.work + budget;
  let parts = stages.reduce((total, { part }) => total + part, 0);
  for (const stage of stages) {
    anneal(table, movable, stage, ((end - table.work) * stage.part) / parts, random);
    parts -= stage.part;
  }
}
