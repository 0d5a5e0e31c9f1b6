import { PAIRS, reversed } from './atoms.ts';
import type { Model } from './model.ts';
import { Watchlist } from './watchlist.ts';

export const DUES = 3 * PAIRS;

/**
 * The games that are due once each, and may for a while be played more often or not at all. They form up to three tables
 * of pairs: who hosts whom, and who meets whom in each pass.
 */
export class Dues {
  /** For each round: where the table of its pass starts, or 0 if there are no passes. */
  readonly tables: Int32Array;
  /** At a round's table plus a game's pair: what playing it once more, or once less, adds to the cost of all its dues. */
  readonly more = new Int32Array(DUES);
  readonly fewer = new Int32Array(DUES);
  readonly all: Int32Array;
  readonly counts = new Int32Array(DUES);
  readonly missing = new Watchlist(DUES);
  /** Every due whose count has changed is put here. */
  readonly watched = new Watchlist(DUES);
  private readonly countsHosts: boolean;
  private readonly ownMore = new Int32Array(DUES);
  private readonly ownFewer = new Int32Array(DUES);
  private readonly overWeights = new Int32Array(DUES);
  private readonly underWeights = new Int32Array(DUES);

  /** It starts with no games, and with no weights. */
  constructor({ teams, rounds, passLength = Infinity }: Model) {
    this.countsHosts = rounds > teams - 1;
    this.tables = new Int32Array(rounds + 1).map((_, round) => PAIRS * Math.ceil(round / passLength));
    this.all = this.counts
      .map((_, due) => due)
      .filter((due) => {
        const [home, away] = [(due >> 5) & 31, due & 31];
        if (home >= teams || away >= teams) return false;
        return due < PAIRS ? this.countsHosts && home !== away : home < away && due < this.tables[rounds] + PAIRS;
      });
    for (const due of this.all) this.missing.add(due);
  }

  private spread(entry: number, more: number, fewer: number): void {
    this.more[entry] += more;
    this.fewer[entry] += fewer;
  }

  private price(due: number): void {
    const count = this.counts[due];
    const more = (count === 0 ? -this.underWeights[due] : this.overWeights[due]) - this.ownMore[due];
    const fewer = (count > 1 ? -this.overWeights[due] : this.underWeights[due]) - this.ownFewer[due];
    this.ownMore[due] += more;
    this.ownFewer[due] += fewer;
    this.spread(due, more, fewer);
    if (due >= PAIRS) this.spread(reversed(due), more, fewer);
    else if (this.tables[1] > 0) {
      this.spread(due + PAIRS, more, fewer);
      this.spread(due + 2 * PAIRS, more, fewer);
    }
  }

  private count(due: number, step: number): void {
    this.counts[due] += step;
    if (this.counts[due] === 0) this.missing.add(due);
    else this.missing.remove(due);
    this.watched.add(due);
    this.price(due);
  }

  /** The game is played once more, or once less. */
  play(game: number, step: number): void {
    const pair = game & (PAIRS - 1);
    const table = this.tables[game >> 10];
    if (this.countsHosts) this.count(pair, step);
    if (table > 0) this.count(table + Math.min(pair, reversed(pair)), step);
  }

  /** Sets what each game too many costs, and what none at all does. */
  weigh(due: number, over: number, under: number): void {
    this.overWeights[due] = over;
    this.underWeights[due] = under;
    this.price(due);
  }
}
