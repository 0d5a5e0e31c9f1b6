import type { Game } from '../../problem/problem.ts';
import type { Sheet } from './sheet.ts';
import { Sweeps } from './sweeps.ts';

/** In 256ths: the sweeps that place a missing game, those of the rest that turn a cell, and those of all that are deep. */
const PLACING = 128;
const TURNING = 64;
const DEEP = 48;
/** How many cells are drawn to choose one. */
const DRAWS = { toPart: 5, toTurn: 2 };

/** Chooses what to mend, and keeps the best whole season that it passes. */
export class Walker {
  readonly sweeps: Sweeps;
  best?: Game[];
  /** Of the best season. Its cost counts only if it breaks no must. */
  broken = Infinity;
  cost = Infinity;
  private readonly state = new Int32Array(1);

  constructor(
    private readonly sheet: Sheet,
    random: () => number,
  ) {
    this.sweeps = new Sweeps(sheet);
    this.state[0] = (random() * 2 ** 32) | 1;
  }

  /** Returns the games missing and the musts broken. */
  private review(): number {
    const { sheet } = this;
    const missing = sheet.dues.missing.size;
    const broken = sheet.broken();
    if (missing === 0 && (broken < this.broken || (broken === 0 && sheet.cost() < this.cost))) {
      this.best = sheet.season();
      this.broken = broken;
      this.cost = broken === 0 ? sheet.cost() : Infinity;
    }
    return missing + broken;
  }

  /** Of a few cells drawn at random, the one whose game is dearest, or else the one that is cheapest to turn. */
  private draw(seed: number, toTurn: boolean): number {
    const { sheet, sweeps } = this;
    const { teams, rounds } = sheet.model;
    let chosen = 0;
    let most = -Infinity;
    for (let left = toTurn ? DRAWS.toTurn : DRAWS.toPart, bits = seed; left > 0; left--) {
      bits = (Math.imul(bits, 1664525) + 1013904223) | 0;
      const cell = ((1 + (((bits >>> 22) * rounds) >> 10)) << 5) | ((((bits >>> 12) & 1023) * teams) >> 10);
      const gain = toTurn ? -sheet.turnCost(cell) : sweeps.saving(sheet.games[cell]);
      if (gain <= most) continue;
      most = gain;
      chosen = cell;
    }
    return chosen;
  }

  /** Makes so many sweeps, and returns the fewest faults that it passed. */
  walk(count: number): number {
    const { sweeps, sheet } = this;
    const { missing } = sheet.dues;
    let fewest = this.review();
    let x = this.state[0];
    for (let i = 0; i < count; i++) {
      // Marsaglia's xorshift, written out: a call would cost as much as a small sweep.
      x ^= x << 13;
      x ^= x >>> 17;
      x ^= x << 5;
      const bits = Math.imul(x, 0x9e3779b1);
      const deep = ((x >>> 8) & 255) < DEEP;
      let moved: boolean;
      if ((x & 255) < PLACING && missing.size > 0)
        moved = sweeps.place(missing.items[((x >>> 16) * missing.size) >>> 16], bits, deep);
      else if (x >>> 24 < TURNING) moved = sweeps.turn(this.draw(bits, true), bits);
      else moved = sweeps.part(sheet.games[this.draw(bits, false)], bits, deep);
      if (moved) fewest = Math.min(fewest, this.review());
    }
    this.state[0] = x;
    return fewest;
  }
}
