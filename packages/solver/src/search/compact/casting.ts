// Patterns first: which team takes which place in a skeleton. Only sides count here, since opponents can change later.

import { range } from '@jornada/core/display';
import type { Game } from '../../problem/problem.ts';
import { awayCell, cellAt, homeCell, sideAt } from './atoms.ts';
import { Margins } from './margins.ts';
import type { Limit, Model } from './model.ts';
import { Patterns } from './patterns.ts';
import { Ring } from './ring.ts';

/** The share of the tries that move a break, where that can be done. */
const SLIDING = 0.3;
/** The share of its price that a game which must be played in one round costs, for each place of a ring's strain. */
const STRAIN = 0.05;

export class Casting {
  private readonly margins: Margins;
  private readonly patterns: Patterns;
  /** Games that are asked for, which need their teams on the right sides. */
  private readonly wanted: { games: Int32Array; limit: number; price: number }[];
  private readonly breakPrice: number;
  /** For each team: its place in the skeleton. */
  private places: number[] = [];
  private ring?: Ring;

  constructor(
    private readonly model: Model,
    priceOf: (limit: Limit) => number,
    private readonly random: () => number,
  ) {
    const isOfSides = ({ atoms }: Limit): boolean => atoms.every((atom) => atom >= sideAt(0, model.rounds));
    const isOfGames = ({ atoms }: Limit): boolean => atoms.every((atom) => atom < sideAt(0, model.rounds));
    this.margins = new Margins({ ...model, limits: model.limits.filter(isOfSides) });
    this.patterns = new Patterns(model, this.margins);
    for (const [i, limit] of this.margins.limits.entries()) this.margins.weigh(i, priceOf(limit));
    this.breakPrice = Math.max(0, ...model.breakLimits.filter(({ weight }) => weight).map(priceOf));
    this.wanted = model.limits
      .filter((limit) => limit.lower && isOfGames(limit))
      .map((each) => ({ games: Int32Array.from(each.atoms), limit: each.limit, price: priceOf(each) }));
  }

  private strainOf(game: number): number {
    const { ring, places } = this;
    return ring ? Math.min(1, STRAIN * ring.strain(places[(game >> 5) & 31], places[game & 31], (game >> 10) - 1)) : 0;
  }

  cost(): number {
    const { sides } = this.patterns;
    let cost = this.margins.total + this.breakPrice * this.patterns.breaks;
    for (const { games, limit, price } of this.wanted) {
      let short = limit;
      for (let i = 0; i < games.length && short > 0; i++) {
        if (sides[homeCell(games[i])] <= sides[awayCell(games[i])]) continue;
        short--;
        if (games.length === limit) cost += price * this.strainOf(games[i]);
      }
      cost += short * price;
    }
    return cost;
  }

  private trade(one: number, other: number): void {
    const { patterns, places } = this;
    for (let round = 1; round <= this.model.rounds; round++) {
      if (patterns.sides[cellAt(one, round)] === patterns.sides[cellAt(other, round)]) continue;
      patterns.turn(cellAt(one, round));
      patterns.turn(cellAt(other, round));
    }
    [places[one], places[other]] = [places[other], places[one]];
  }

  /** Returns how to undo it. */
  private tradeAny(): () => void {
    const { teams } = this.model;
    const one = Math.floor(this.random() * teams);
    const other = (one + 1 + Math.floor(this.random() * (teams - 1))) % teams;
    this.trade(one, other);
    return () => this.trade(one, other);
  }

  private slide(ring: Ring, place: number, step: number): void {
    const round = ring.slide(place, step);
    for (const each of [place, place + this.model.teams / 2])
      this.patterns.turn(cellAt(this.places.indexOf(each), round + 1));
  }

  /** Returns how to undo it. A slide that leaves no room is undone at once. */
  private slideAny(ring: Ring): () => void {
    const place = Math.floor((this.random() * this.model.teams) / 2);
    const step = this.random() < 0.5 ? 1 : -1;
    const undo = (): void => this.slide(ring, place, -step);
    this.slide(ring, place, step);
    if (ring.hasRoom()) return undo;
    undo();
    return () => {};
  }

  /** Anneals the teams' places in so many tries, and a ring's breaks too. Returns the games with the teams in their places. */
  cast(skeleton: Game[] | Ring, tries: number, hot: number, cold: number): Game[] {
    const { patterns, random } = this;
    const { teams } = this.model;
    this.ring = skeleton instanceof Ring ? skeleton : undefined;
    const games = (): Game[] => (skeleton instanceof Ring ? skeleton.games() : skeleton);
    for (const [home, away, round] of games()) {
      if (patterns.sides[cellAt(home, round + 1)] === 0) patterns.turn(cellAt(home, round + 1));
      if (patterns.sides[cellAt(away, round + 1)] === 1) patterns.turn(cellAt(away, round + 1));
    }
    this.places = range(teams);
    for (let i = 0, cost = this.cost(); i < tries; i++) {
      const undo = this.ring && random() < SLIDING ? this.slideAny(this.ring) : this.tradeAny();
      const next = this.cost();
      if (next - cost <= -hot * (cold / hot) ** (i / tries) * Math.log(1 - random())) cost = next;
      else undo();
    }
    const teamAt = range(teams).map((place) => this.places.indexOf(place));
    return games().map(([home, away, round]) => [teamAt[home], teamAt[away], round]);
  }
}
