// The sides of a double round robin with one break a team, wherever the breaks may lie. Unless it is played in passes or
// must space its rematches, it has far more such patterns than the circle method gives.

import { range } from '@jornada/core/display';
import type { Game } from '../../problem/problem.ts';
import type { Model } from './model.ts';

/** In games. A pattern with no room to spare can hardly be filled. */
const SLACK = 1;

function modulo(value: number, by: number): number {
  return ((value % by) + by) % by;
}

export function hasRing({ teams, rounds, passLength, spaced }: Model): boolean {
  return rounds >= teams && !passLength && !spaced;
}

/**
 * Places stand round a ring of twice the rounds, each at the round of its break and opposite its complement. A break
 * before the first round is none.
 */
export class Ring {
  /** Of the first half of the places, in rising order. */
  private readonly breaks: number[];

  /** The breaks are spread evenly. `phase`, from 0 to 1, says where the shorter gaps fall. */
  constructor(
    private readonly model: Model,
    phase: number,
  ) {
    this.breaks = range(model.teams / 2).map((place) => Math.floor((2 * model.rounds * place) / model.teams + phase));
  }

  private breakOf(place: number): number {
    const { length } = this.breaks;
    return this.breaks[place % length] + this.model.rounds * Math.floor(place / length);
  }

  /**
   * Any run of neighbours needs room for the games among them: in each round, as many as it has teams on its rarer side.
   * That may not be enough, and then the search adds breaks.
   */
  hasRoom(): boolean {
    const { length } = this.breaks;
    for (let first = 0; first < length; first++) {
      for (let size = 2; size <= length; size++) {
        let room = 0;
        for (let k = 1; k < size; k++)
          room += (this.breakOf(first + k) - this.breakOf(first + k - 1)) * Math.min(k, size - k);
        if (room < size * (size - 1) + SLACK) return false;
      }
    }
    return true;
  }

  /** Moves the break of a place in the first half, and of its complement, by a round. Returns the round whose sides turn. */
  slide(place: number, step: number): number {
    this.breaks[place] += step;
    return modulo(this.breaks[place] - Math.max(0, step), this.model.rounds);
  }

  /**
   * There is so little room that two places must meet about midway between their breaks, as in the circle method. This is
   * how far a round lies from there, in places.
   */
  strain(one: number, other: number, round: number): number {
    const { teams, rounds } = this.model;
    const off = modulo(this.breakOf(one) + this.breakOf(other) - 1 - 2 * round + rounds, 2 * rounds) - rounds;
    return (Math.abs(off) * teams) / (2 * rounds);
  }

  /** Every round pairs hosts with guests, but with no regard to which games are due. */
  games(): Game[] {
    const { teams, rounds } = this.model;
    return range(rounds).flatMap((round) => {
      const isHost = (place: number): boolean =>
        modulo(round - this.breakOf(place), 2 * rounds) < rounds === (round % 2 === 0);
      const guests = range(teams).filter((place) => !isHost(place));
      return range(teams)
        .filter(isHost)
        .map((host, i): Game => [host, guests[(i + round) % guests.length], round]);
    });
  }
}
