import { cellAt, sideAt } from './atoms.ts';
import type { Sheet } from './sheet.ts';

/** A price on every cell that is not on the side where it was. Few breaks are easy to lose, and very hard to find again. */
export class Anchor {
  private readonly atoms: Int32Array;
  private price = 0;

  constructor(private readonly sheet: Sheet) {
    this.atoms = new Int32Array(sheet.model.teams * sheet.model.rounds);
    this.drop();
  }

  /** Holds the sides as they are now. */
  drop(): void {
    const { atoms, price } = this;
    const { model, patterns } = this.sheet;
    this.weigh(0);
    for (let i = 0; i < atoms.length; i++) {
      const cell = cellAt(i % model.teams, 1 + Math.floor(i / model.teams));
      atoms[i] = sideAt(cell, model.rounds) + 1 - patterns.sides[cell];
    }
    this.weigh(price);
  }

  weigh(price: number): void {
    const { atoms } = this;
    const { costs } = this.sheet.margins;
    const step = (price | 0) - this.price;
    this.price += step;
    for (let i = 0; step !== 0 && i < atoms.length; i++) costs[atoms[i]] += step;
  }
}
