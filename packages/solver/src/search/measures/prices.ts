import { cellOf, type Diff } from '../diff.ts';
import { type Measure, type Pressure, pressed } from './measure.ts';

/** Atoms that each have a price of their own, as those of a counter that allows none do. */
export class Prices implements Measure {
  total = 0;
  private readonly prices: Float64Array;
  /** The prices as the search feels them. */
  readonly weights: Float32Array;
  private readonly priced: number[];

  constructor(
    readonly tier: number,
    private readonly diff: Diff,
    prices: Map<number, number>,
    private readonly fixedCost = 0,
  ) {
    this.priced = [...prices.keys()];
    this.prices = new Float64Array(this.priced.reduce((most, atom) => Math.max(most, atom + 1), 0));
    for (const [atom, price] of prices) this.prices[atom] = price;
    this.weights = Float32Array.from(this.prices);
  }

  reset(): void {
    this.total = this.fixedCost;
    this.keep();
  }

  change(): number {
    const { gone, come, goneCount, comeCount } = this.diff;
    const { weights } = this;
    let change = 0;
    for (let i = 0; i < goneCount; i++) if (gone[i] < weights.length) change -= weights[gone[i]];
    for (let i = 0; i < comeCount; i++) if (come[i] < weights.length) change += weights[come[i]];
    return change;
  }

  keep(): void {
    const { gone, come, goneCount, comeCount } = this.diff;
    const { prices } = this;
    for (let i = 0; i < goneCount; i++) if (gone[i] < prices.length) this.total -= prices[gone[i]];
    for (let i = 0; i < comeCount; i++) if (come[i] < prices.length) this.total += prices[come[i]];
  }

  undo(): void {}

  press(pressure: Pressure, blamed: number[]): void {
    const { weights, prices, diff } = this;
    for (const atom of this.priced) {
      const broken = this.total > 0 && diff.holds(atom);
      if (broken) blamed.push(cellOf(diff.grid, atom));
      weights[atom] = prices[atom] * pressed(weights[atom] / prices[atom], broken, pressure);
    }
  }
}
