import { cellOf, type Diff } from '../diff.ts';
import { type Measure, type Pressure, pressed } from './measure.ts';

/** One bound of a counter. */
export interface Bound {
  atoms: number[];
  limit: number;
  price: number;
}

/** Weights are whole numbers, so that the hot loop needs no branch. This many stand for the lowest price. */
const GRAIN = 64;
const HEAVIEST = 1 << 24;

/** Counters that all have an upper bound, or all a lower one. A move touches only the counters of its atoms. */
export class Counters implements Measure {
  total = 0;
  /** How far each counter is inside its bound. It is negative when broken. */
  private readonly slack: Int32Array;
  private readonly keptSlack: Int32Array;
  private readonly weights: Int32Array;
  private readonly pressures: Float64Array;
  private readonly prices: Float64Array;
  private readonly unit: number;
  /** The counters of atom a are members[starts[a]] to members[starts[a + 1] - 1]. */
  private readonly starts: Int32Array;
  private readonly members: Int32Array;
  /** The atoms that free slack and those that use it: the diff's two lists, in one order or the other. */
  private readonly freeing: Int32Array;
  private readonly using: Int32Array;
  private freed = 0;
  private used = 0;

  constructor(
    readonly tier: number,
    private readonly diff: Diff,
    private readonly bounds: Bound[],
    private readonly upper: boolean,
  ) {
    this.slack = new Int32Array(bounds.length);
    this.keptSlack = new Int32Array(bounds.length);
    this.prices = Float64Array.from(bounds, (bound) => bound.price);
    this.pressures = new Float64Array(bounds.length).fill(1);
    const [least, most] = [this.prices.reduce((a, b) => Math.min(a, b)), this.prices.reduce((a, b) => Math.max(a, b))];
    this.unit = Math.max(least / GRAIN, most / HEAVIEST);
    this.weights = Int32Array.from(this.prices, (price) => Math.ceil(price / this.unit));
    this.freeing = upper ? diff.gone : diff.come;
    this.using = upper ? diff.come : diff.gone;

    let size = 0;
    for (const { atoms } of bounds) for (const atom of atoms) size = Math.max(size, atom + 1);
    this.starts = new Int32Array(size + 1);
    for (const { atoms } of bounds) for (const atom of atoms) this.starts[atom]++;
    for (let atom = 1; atom <= size; atom++) this.starts[atom] += this.starts[atom - 1];
    this.members = new Int32Array(this.starts[size]);
    bounds.forEach(({ atoms }, counter) => {
      for (const atom of atoms) this.members[--this.starts[atom]] = counter;
    });
  }

  reset(): void {
    const sign = this.upper ? 1 : -1;
    this.slack.set(this.bounds.map(({ limit }) => sign * limit));
    this.shift(this.diff.come, this.diff.comeCount, -sign);
    this.keptSlack.set(this.slack);
    this.total = this.slack.reduce((total, slack, counter) => total + Math.max(0, -slack) * this.prices[counter], 0);
  }

  private shift(atoms: Int32Array, count: number, step: number): void {
    const { starts, members, slack } = this;
    for (let i = 0; i < count; i++) {
      const atom = atoms[i];
      if (atom + 1 >= starts.length) continue;
      for (let j = starts[atom], end = starts[atom + 1]; j < end; j++) slack[members[j]] += step;
    }
  }

  change(limit: number): number {
    const { starts, members, slack, weights, freeing, using, diff } = this;
    const freed = this.upper ? diff.goneCount : diff.comeCount;
    const toUse = this.upper ? diff.comeCount : diff.goneCount;
    const most = limit / this.unit;
    let change = 0;
    for (let i = 0; i < freed; i++) {
      const atom = freeing[i];
      if (atom + 1 >= starts.length) continue;
      for (let j = starts[atom], end = starts[atom + 1]; j < end; j++) {
        const counter = members[j];
        change -= weights[counter] & (slack[counter]++ >> 31);
      }
    }
    // From here the change only grows.
    let used = 0;
    for (; used < toUse && change <= most; used++) {
      const atom = using[used];
      if (atom + 1 >= starts.length) continue;
      for (let j = starts[atom], end = starts[atom + 1]; j < end; j++) {
        const counter = members[j];
        change += weights[counter] & (--slack[counter] >> 31);
      }
    }
    this.freed = freed;
    this.used = used;
    return used < toUse ? Infinity : change * this.unit;
  }

  private settle(atoms: Int32Array, count: number): void {
    const { starts, members, slack, keptSlack } = this;
    for (let i = 0; i < count; i++) {
      const atom = atoms[i];
      if (atom + 1 >= starts.length) continue;
      for (let j = starts[atom], end = starts[atom + 1]; j < end; j++) {
        const counter = members[j];
        const now = slack[counter];
        const was = keptSlack[counter];
        if ((now | was) < 0) this.total += this.prices[counter] * (Math.min(0, was) - Math.min(0, now));
        keptSlack[counter] = now;
      }
    }
  }

  keep(): void {
    this.settle(this.freeing, this.freed);
    this.settle(this.using, this.used);
  }

  undo(): void {
    this.shift(this.freeing, this.freed, -1);
    this.shift(this.using, this.used, 1);
  }

  press(pressure: Pressure, blamed: number[]): void {
    const { slack, pressures, diff } = this;
    for (let counter = 0; counter < slack.length; counter++) {
      const broken = slack[counter] < 0;
      if (!broken && pressures[counter] === 1) continue;
      pressures[counter] = pressed(pressures[counter], broken, pressure);
      this.weights[counter] = Math.min(HEAVIEST, (pressures[counter] * this.prices[counter]) / this.unit);
      if (!broken) continue;
      for (const atom of this.bounds[counter].atoms) {
        if (diff.holds(atom) === this.upper) blamed.push(cellOf(diff.grid, atom));
      }
    }
  }
}
