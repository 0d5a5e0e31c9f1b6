// Patterns first: which team takes which place in a skeleton. Only sides count here, since opponents can change later.

import { range } from '@jornada/core/display';
import type { Game } from '../../problem/problem.ts';
import { awayCell, cellAt, homeCell, sideAt } from './atoms.ts';
import { Margins } from './margins.ts';
import type { Limit, Model } from './model.ts';
import { Patterns } from './patterns.ts';

export class Casting {
  private readonly margins: Margins;
  private readonly patterns: Patterns;
  /** Games that are asked for, which need their teams on the right sides. */
  private readonly wanted: { games: Int32Array; limit: number; price: number }[];
  private readonly breakPrice: number;
  /** For each team: its place in the skeleton. */
  private places: number[] = [];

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

  cost(): number {
    const { sides } = this.patterns;
    let cost = this.margins.total + this.breakPrice * this.patterns.breaks;
    for (const { games, limit, price } of this.wanted) {
      let short = limit;
      for (let i = 0; i < games.length && short > 0; i++)
        short -= sides[homeCell(games[i])] & ~sides[awayCell(games[i])];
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

  /** Anneals the teams' places in so many tries, and returns the skeleton with the teams in them. */
  cast(skeleton: Game[], tries: number, hot: number, cold: number): Game[] {
    const { patterns, random } = this;
    const { teams } = this.model;
    for (const [home, away, round] of skeleton) {
      if (patterns.sides[cellAt(home, round + 1)] === 0) patterns.turn(cellAt(home, round + 1));
      if (patterns.sides[cellAt(away, round + 1)] === 1) patterns.turn(cellAt(away, round + 1));
    }
    this.places = range(teams);
    for (let i = 0, cost = this.cost(); i < tries; i++) {
      const one = Math.floor(random() * teams);
      const other = (one + 1 + Math.floor(random() * (teams - 1))) % teams;
      this.trade(one, other);
      const next = this.cost();
      if (next - cost <= -hot * (cold / hot) ** (i / tries) * Math.log(1 - random())) cost = next;
      else this.trade(one, other);
    }
    const teamAt = range(teams).map((place) => this.places.indexOf(place));
    return skeleton.map(([home, away, round]) => [teamAt[home], teamAt[away], round]);
  }
}
