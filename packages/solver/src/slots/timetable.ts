import { type Game, type Model, NONE, type Slot } from './model.ts';
import { Shares } from './shares.ts';

/** A broken rule costs 1, so a game takes a slot at a forbidden time sooner than none. */
export const NO_SLOT = 2;
const CLASH = 2;

/** The parts of fairness, against each other. Those that are shared out multiply a sum of squares. */
export const FAIRNESS = {
  splitDoubleheader: 400,
  consecutiveDays: 160,
  waits: 40,
  newStart: 40,
  /** For each game's length of time between a team's games. */
  idle: 20,
  times: 8,
  weekdays: 8,
  venues: 1,
  outOfOrder: 1,
} as const;

/** Games in slots, with their costs kept up to date as they move. */
export class Timetable {
  // The costs, most important first. `unfairness` comes last.
  musts = 0;
  changes = 0;
  wishes = 0;
  /** Pairs of a team's games that overlap. They are in `musts` too. */
  clashes = 0;
  /** Steps taken so far: the clock that budgets are measured on. */
  work = 0;

  readonly model: Model;
  readonly slotOf: Int32Array;
  readonly gameIn: Int32Array;
  readonly times: Shares;
  readonly venues: Shares;
  private readonly weekdays: Shares;
  private readonly waits: Shares;
  private discomfort = 0;
  /** Game g's sides are 2g and 2g + 1. These link each side to its team's previous and next, in period order. */
  private readonly earlier: Int32Array;
  private readonly later: Int32Array;
  /** Scratch for `neighbours`. */
  private readonly near: number[] = [];

  constructor(model: Model) {
    const { games, slots, teams } = model;
    this.model = model;
    this.slotOf = new Int32Array(games.length).fill(NONE);
    this.gameIn = new Int32Array(slots.length).fill(NONE);
    this.times = new Shares(teams, model.times);
    this.venues = new Shares(teams, model.venues);
    this.weekdays = new Shares(teams, 7);
    this.waits = new Shares(teams, 1);
    this.earlier = new Int32Array(2 * games.length).fill(NONE);
    this.later = new Int32Array(2 * games.length).fill(NONE);
    const last = new Int32Array(teams).fill(NONE);
    for (let side = 0; side < 2 * games.length; side++) {
      const team = side & 1 ? games[side >> 1].away : games[side >> 1].home;
      this.earlier[side] = last[team];
      if (last[team] !== NONE) this.later[last[team]] = side;
      last[team] = side;
    }
    this.musts = NO_SLOT * games.length;
    for (let game = 0; game < games.length; game++) this.put(game, games[game].pinned);
  }

  get unfairness(): number {
    return (
      this.discomfort +
      FAIRNESS.waits * this.waits.squares +
      FAIRNESS.times * this.times.squares +
      FAIRNESS.weekdays * this.weekdays.squares +
      FAIRNESS.venues * this.venues.squares
    );
  }

  /** Moves a game to a free slot, or to NONE. */
  put(game: number, slot: number): void {
    const from = this.slotOf[game];
    if (from === slot) return;
    if (from !== NONE) {
      this.count(game, from, -1);
      this.gameIn[from] = NONE;
    }
    this.slotOf[game] = slot;
    if (slot === NONE) return;
    this.count(game, slot, 1);
    if (!this.model.datesOnly) this.gameIn[slot] = game;
  }

  /** A game of the same team that overlaps this one, or NONE. */
  clashOf(game: number): number {
    const { slots, doubleheaders } = this.model;
    if (!doubleheaders && this.clashes === 0) return NONE;
    for (let side = 2 * game; side < 2 * game + 2 && this.slotOf[game] !== NONE; side++) {
      for (let i = this.neighbours(side, 0) - 1; i >= 0; i--) {
        if (this.overlap(slots[this.slotOf[game]], slots[this.slotOf[this.near[i]]])) return this.near[i];
      }
    }
    return NONE;
  }

  private overlap(a: Slot, b: Slot): boolean {
    return a.day === b.day && Math.abs(a.minute - b.minute) < this.model.minutes;
  }

  /** Fills `near` with the team's other games that have slots, at most `reach` periods away. Returns how many. */
  private neighbours(side: number, reach: number): number {
    const { games } = this.model;
    const { period } = games[side >> 1];
    let found = 0;
    for (let s = this.earlier[side]; s !== NONE && games[s >> 1].period >= period - reach; s = this.earlier[s]) {
      if (this.slotOf[s >> 1] !== NONE) this.near[found++] = s >> 1;
    }
    for (let s = this.later[side]; s !== NONE && games[s >> 1].period <= period + reach; s = this.later[s]) {
      if (this.slotOf[s >> 1] !== NONE) this.near[found++] = s >> 1;
    }
    this.work += found;
    return found;
  }

  /** Adds (`sign` 1) or takes away (-1) all that the game costs in the slot. */
  private count(index: number, at: number, sign: number): void {
    const game = this.model.games[index];
    const slot = this.model.slots[at];
    this.work += 4;
    this.musts -= sign * NO_SLOT;
    if (game.published) {
      const { date, time, venue } = game.published;
      const { place } = slot;
      const sameStart = place.date === date && (this.model.datesOnly || place.time === time);
      if (!sameStart) this.discomfort += sign * FAIRNESS.newStart;
      if (sameStart && (this.model.datesOnly || place.venue === venue)) this.changes -= sign;
    }
    if (game.windows.length > 0 || game.aparts.length > 0) this.countRules(index, game, slot, sign);
    this.countTeam(2 * index, game.home, slot, sign);
    this.countTeam(2 * index + 1, game.away, slot, sign);
  }

  private countRules(index: number, { windows, aparts }: Game, slot: Slot, sign: number): void {
    for (const { from, to, weight } of windows) if (slot.minute < from || slot.minute > to) this.charge(weight, sign);
    this.work += windows.length;
    for (const { games, weight } of aparts) {
      this.work += games.length;
      for (const other of games) {
        const at = this.slotOf[other];
        if (other !== index && at !== NONE && this.overlap(slot, this.model.slots[at])) this.charge(weight, sign);
      }
    }
  }

  private charge(weight: number | undefined, sign: number): void {
    if (weight === undefined) this.musts += sign;
    else this.wishes += sign * weight;
  }

  private countTeam(side: number, team: number, slot: Slot, sign: number): void {
    const { games, slots, weekLong } = this.model;
    this.times.add(team, slot.time, sign);
    this.venues.add(team, slot.venue, sign);
    if (weekLong) this.weekdays.add(team, ((slot.day % 7) + 7) % 7, sign);
    const game = games[side >> 1];
    let before: Slot | undefined;
    let after: Slot | undefined;
    for (let i = this.neighbours(side, weekLong ? 1 : 0) - 1; i >= 0; i--) {
      const rival = games[this.near[i]];
      const other = slots[this.slotOf[this.near[i]]];
      if (other.day !== slot.day) {
        if (rival.period === game.period) this.discomfort += sign * FAIRNESS.splitDoubleheader;
        if (Math.abs(other.day - slot.day) === 1) this.discomfort += sign * FAIRNESS.consecutiveDays;
        continue;
      }
      if (this.overlap(slot, other)) {
        this.clashes += sign;
        this.musts += sign * CLASH;
      }
      const order = (other.minute - slot.minute) * (rival.fixture.round - game.fixture.round);
      if (order < 0) this.discomfort += sign * FAIRNESS.outOfOrder;
      if (other.minute > slot.minute) after = after && after.minute < other.minute ? after : other;
      else before = before && before.minute > other.minute ? before : other;
    }
    if (before) this.countGap(team, before, slot, sign);
    if (after) this.countGap(team, slot, after, sign);
    if (before && after) this.countGap(team, before, after, -sign);
  }

  /** The time between two games of a team that follow each other on one day. */
  private countGap(team: number, first: Slot, second: Slot, sign: number): void {
    const { minutes } = this.model;
    const idle = second.minute - first.minute - minutes;
    if (idle <= 0) return;
    this.discomfort += sign * Math.round((FAIRNESS.idle * idle) / minutes);
    if (first.next < second.minute) this.waits.add(team, 0, sign);
  }
}
