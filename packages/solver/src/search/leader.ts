import type { Game } from '../problem/problem.ts';
import { BYE } from './grid.ts';
import { TIERS, Tier } from './measures/measure.ts';
import { compareScores, type Score } from './score.ts';

/** A season, as the lanes of a search tell each other of it. */
export interface Offer {
  games: Game[];
  /** By tier. */
  totals: number[];
  breaks: number;
  /** Which of the compact search's recipes it came from. */
  recipe?: number;
}

export function breaksIn(cells: Int32Array, rounds: number): number {
  let [breaks, side] = [0, BYE];
  cells.forEach((code, cell) => {
    if (cell % rounds === 0) side = BYE;
    if (code === BYE) return;
    if ((code & 1) === side) breaks++;
    side = code & 1;
  });
  return breaks;
}

/** The best season of all runs so far, in this lane or another. */
export class Leader {
  best?: Offer;
  private untold?: Offer;

  isBeatenBy(totals: ArrayLike<number>): boolean {
    return !this.best || compareScores(totals, this.best.totals) < 0;
  }

  /** Considers the season in the grid, whose totals must be up to date in every tier. */
  consider({ grid, totals }: Score, recipe = this.best?.recipe): void {
    if (!this.isBeatenBy(totals)) return;
    this.best = { games: grid.games(), totals: [...totals], breaks: breaksIn(grid.cells, grid.rounds), recipe };
    this.untold = this.best;
  }

  adopt(offer: Offer): void {
    if (this.isBeatenBy(offer.totals)) this.best = offer;
  }

  /** This lane's latest find, once. */
  tell(): Offer | undefined {
    const { untold } = this;
    this.untold = undefined;
    return untold;
  }

  /** It costs nothing in the first so many tiers. */
  isPerfect(tiers = TIERS): boolean {
    return this.best !== undefined && compareScores(this.best.totals, new Float64Array(TIERS), tiers) <= 0;
  }

  isValid(): boolean {
    return this.isPerfect(Tier.musts + 1);
  }
}
