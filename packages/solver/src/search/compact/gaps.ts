import { gameAt, PAIRS, reversed } from './atoms.ts';
import type { Model } from './model.ts';

/** Wishes for rounds between a pair's two games. A game that is played makes its return dear in the rounds near it. */
export class Gaps {
  total = 0;
  private readonly widest: number;
  /** For each pair, and each distance up to the widest. */
  private readonly prices: Int32Array;
  /** For each game: the part of its margin that comes from here. */
  private readonly costs: Int32Array;

  constructor(
    private readonly model: Model,
    private readonly margins: Int32Array,
    priceOf: (weight: number) => number,
  ) {
    this.widest = Math.min(model.rounds, Math.max(...model.gaps.map(({ min }) => min)));
    this.prices = new Int32Array(PAIRS * (this.widest + 1));
    this.costs = new Int32Array(margins.length);
    for (const { teams, min, weight } of model.gaps) {
      for (const pair of teams.flatMap((home) => teams.map((away) => gameAt(home, away, 0)))) {
        for (let apart = 1; apart <= Math.min(min, this.widest); apart++)
          this.prices[pair * (this.widest + 1) + apart] += priceOf(weight * (min + 1 - apart));
      }
    }
  }

  /** The game is played once more, or once less. */
  play(game: number, step: number): void {
    const { widest, prices, costs, margins } = this;
    const { rounds, passLength } = this.model;
    const round = game >> 10;
    const pair = game & (PAIRS - 1);
    const back = reversed(pair);
    const first = Math.max(round - widest, passLength && round <= passLength ? passLength + 1 : 1);
    const last = Math.min(round + widest, passLength && round > passLength ? passLength : rounds);
    this.total += step * costs[game];
    for (let other = first; other <= last; other++) {
      const price = Math.imul(step, prices[pair * (widest + 1) + Math.abs(other - round)]);
      costs[(other << 10) | back] += price;
      margins[(other << 10) | back] += price;
      // In the other pass, the pair's game is its return whoever hosts.
      if (!passLength) continue;
      costs[(other << 10) | pair] += price;
      margins[(other << 10) | pair] += price;
    }
  }
}
