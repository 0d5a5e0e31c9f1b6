import { sum } from '@jornada/core/display';
import type { Game } from '../../problem/problem.ts';
import { awayCell, cellAt, gameAt, homeCell, PAIRS, reversed } from './atoms.ts';
import { Dues } from './dues.ts';
import { Gaps } from './gaps.ts';
import { Leads } from './leads.ts';
import { Margins } from './margins.ts';
import type { Model } from './model.ts';
import { Patterns } from './patterns.ts';
import { Trips } from './trips.ts';

/** Every team has a game in every round, but the games need not be those that are due. It judges and makes moves. */
export class Sheet {
  readonly margins: Margins;
  readonly dues: Dues;
  readonly patterns: Patterns;
  /** For each cell. */
  readonly games: Int32Array;
  /** What each break beyond the musts weighs. */
  breakWeight = 0;
  /** For each number of breaks: what the wishes charge, and how far the musts are broken. */
  private readonly breakPrices: Float64Array;
  private readonly breakExcesses: Float64Array;
  private readonly gaps?: Gaps;
  private readonly leads: Leads[];
  private readonly trips: Trips[];
  private leadsCost = 0;

  /** The musts and dues start without weights. */
  constructor(
    readonly model: Model,
    priceOf: (weight: number) => number,
    start: Game[],
  ) {
    const { teams, rounds, gaps, balances, breakLimits } = model;
    const byBreaks = (price: (weight?: number) => number): Float64Array =>
      new Float64Array(teams * rounds).map((_, breaks) =>
        sum(
          breakLimits.map(
            ({ limit, lower, weight }) => price(weight) * Math.max(0, lower ? limit - breaks : breaks - limit),
          ),
        ),
      );
    this.breakPrices = byBreaks((weight) => (weight ? priceOf(weight) : 0));
    this.breakExcesses = byBreaks((weight) => (weight ? 0 : 1));
    this.games = new Int32Array(cellAt(0, rounds + 1));
    this.margins = new Margins(model);
    this.dues = new Dues(model);
    this.patterns = new Patterns(model, this.margins);
    if (gaps.length > 0) this.gaps = new Gaps(model, this.margins.costs, priceOf);
    this.trips = model.trips.map((term) => new Trips(term, model, this.margins.costs, priceOf));
    // Without byes, every team has played as many games as every other.
    this.leads = balances.flatMap((term) =>
      term.sides.length > 1 ? [] : new Leads(term, model, priceOf(term.weight)),
    );
    this.load(start);
    for (const [i, { weight }] of this.margins.limits.entries()) if (weight) this.margins.weigh(i, priceOf(weight));
  }

  load(season: Game[]): void {
    for (const game of this.played()) this.leave(game);
    for (const [home, away, round] of season) {
      this.turnLeads(gameAt(home, away, round + 1));
      this.enter(gameAt(home, away, round + 1));
    }
  }

  private played(): Int32Array {
    return this.games.filter((game, cell) => game > 0 && homeCell(game) === cell);
  }

  season(): Game[] {
    return Array.from(this.played(), (game): Game => [(game >> 5) & 31, game & 31, (game >> 10) - 1]);
  }

  excessBreaks(): number {
    return this.breakExcesses[this.patterns.breaks];
  }

  /** How far the musts are broken. */
  broken(): number {
    return this.margins.broken + this.excessBreaks();
  }

  /** The price of the wishes, if no must is broken. */
  cost(): number {
    let cost = this.margins.total + (this.gaps?.total ?? 0) + this.leadsCost + this.breakPrices[this.patterns.breaks];
    for (const trips of this.trips) cost += trips.cost(this.games);
    return cost;
  }

  /** What the breaks that were added in thought would cost. */
  private breaksCost(): number {
    const { breakPrices, breakExcesses } = this;
    const { breaks, addedBreaks } = this.patterns;
    const after = breaks + addedBreaks;
    return breakPrices[after] - breakPrices[breaks] + this.breakWeight * (breakExcesses[after] - breakExcesses[breaks]);
  }

  /** What a cell would add by changing sides, its game aside. */
  turnCost(cell: number): number {
    this.patterns.addedBreaks = 0;
    return this.patterns.turnCost(cell) + this.breaksCost();
  }

  private sidesCost(game: number): number {
    const { patterns } = this;
    const home = homeCell(game);
    const away = awayCell(game);
    const cost = patterns.sides[home] === 0 ? patterns.turnCost(home) : 0;
    return patterns.sides[away] === 1 ? cost + patterns.turnCost(away) : cost;
  }

  /** Tells the leads of the sides that a game would turn, or takes that back. Returns what it adds. */
  private turnLeads(game: number, back = 0): number {
    const { leads } = this;
    const { sides } = this.patterns;
    let change = 0;
    for (let i = 0; i < leads.length; i++) {
      if (sides[homeCell(game)] === 0) change += leads[i].turn((game >> 5) & 31, game >> 10, 1 - back);
      if (sides[awayCell(game)] === 1) change += leads[i].turn(game & 31, game >> 10, back);
    }
    this.leadsCost += change;
    return change;
  }

  private enter(game: number): void {
    const { patterns } = this;
    const home = homeCell(game);
    const away = awayCell(game);
    this.games[home] = game;
    this.games[away] = game;
    if (patterns.sides[home] === 0) patterns.turn(home);
    if (patterns.sides[away] === 1) patterns.turn(away);
    this.margins.add(game);
    this.play(game, 1);
  }

  private play(game: number, step: number): void {
    const { trips } = this;
    this.dues.play(game, step);
    this.gaps?.play(game, step);
    for (let i = 0; i < trips.length; i++) trips[i].play(game, step);
  }

  private leave(game: number): void {
    this.margins.remove(game);
    this.play(game, -1);
  }

  /** Swaps a game's hosts, if that adds no more than `allowance`. */
  tryFlip(old: number, allowance: number): boolean {
    const { patterns } = this;
    const { costs } = this.margins;
    const { more, fewer } = this.dues;
    const game = reversed(old);
    patterns.addedBreaks = 0;
    const change = costs[game] - costs[old] + more[game & (PAIRS - 1)] + fewer[old & (PAIRS - 1)];
    const sides = patterns.turnCost(homeCell(old)) + patterns.turnCost(awayCell(old));
    const room = allowance - change - sides - this.breaksCost();
    if (room < 0) return false;
    if (this.turnLeads(game) > room) {
      this.turnLeads(game, 1);
      return false;
    }
    this.enter(game);
    this.leave(old);
    return true;
  }

  /**
   * Two games of a round give way to two others of the same four teams, if the sides that this turns add no more than
   * `allowance`. The caller has judged the games themselves.
   */
  trySwap(oldOne: number, oldTwo: number, one: number, two: number, allowance: number): boolean {
    this.patterns.addedBreaks = 0;
    const room = allowance - this.sidesCost(one) - this.sidesCost(two) - this.breaksCost();
    if (room < 0) return false;
    if (this.turnLeads(one) + this.turnLeads(two) > room) {
      this.turnLeads(two, 1);
      this.turnLeads(one, 1);
      return false;
    }
    this.enter(one);
    this.enter(two);
    this.leave(oldOne);
    this.leave(oldTwo);
    return true;
  }
}
