import { THOUSANDTHS } from '@jornada/core/internal';
import { cellAt, gameAt, PAIRS } from './atoms.ts';
import type { Model } from './model.ts';

/** A wish for short tours. A game that is played puts the legs to and from it on its teams' games in the rounds beside it. */
export class Trips {
  private readonly places: number;
  /** From each place to each other. */
  private readonly legs: Int32Array;
  /** For each pair. */
  private readonly placeOf: Int32Array;
  private readonly listed: number;

  constructor(
    private readonly term: Model['trips'][number],
    private readonly model: Model,
    private readonly margins: Int32Array,
    priceOf: (weight: number) => number,
  ) {
    const { map, weight } = term;
    this.places = map.places;
    this.legs = Int32Array.from(map.legs, (leg) => priceOf((weight * leg) / THOUSANDTHS));
    this.placeOf = new Int32Array(PAIRS).map((_, pair) => map.placeOf[(pair >> 5) * model.teams + (pair & 31)] ?? 0);
    this.listed = term.teams.reduce((set, team) => set | (1 << team), 0);
    // A team's own ground has its number, and it is there before the season and after.
    for (const team of term.teams) {
      this.spread(team, team, 0, 1);
      this.spread(team, team, model.rounds + 1, 1);
    }
  }

  private spread(team: number, place: number, round: number, step: number): void {
    const { legs, places, placeOf, margins } = this;
    const { teams, rounds } = this.model;
    for (let other = 0; other < teams; other++) {
      const home = gameAt(team, other, 0);
      const away = gameAt(other, team, 0);
      if (round < rounds) {
        margins[((round + 1) << 10) | home] += Math.imul(step, legs[place * places + placeOf[home]]);
        margins[((round + 1) << 10) | away] += Math.imul(step, legs[place * places + placeOf[away]]);
      }
      if (round > 1) {
        margins[((round - 1) << 10) | home] += Math.imul(step, legs[placeOf[home] * places + place]);
        margins[((round - 1) << 10) | away] += Math.imul(step, legs[placeOf[away] * places + place]);
      }
    }
  }

  /** The game is played once more, or once less. */
  play(game: number, step: number): void {
    const place = this.placeOf[game & (PAIRS - 1)];
    if ((this.listed >> ((game >> 5) & 31)) & 1) this.spread((game >> 5) & 31, place, game >> 10, step);
    if ((this.listed >> (game & 31)) & 1) this.spread(game & 31, place, game >> 10, step);
  }

  /** `games` has each cell's. */
  cost(games: Int32Array): number {
    const { legs, places, placeOf } = this;
    let cost = 0;
    for (const team of this.term.teams) {
      let at = team;
      for (let round = 1; round <= this.model.rounds; round++) {
        const place = placeOf[games[cellAt(team, round)] & (PAIRS - 1)];
        cost += legs[at * places + place];
        at = place;
      }
      cost += legs[at * places + team];
    }
    return cost;
  }
}
