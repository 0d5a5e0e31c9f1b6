import { cellAt, MOST_TEAMS, sideAt } from './atoms.ts';
import type { Margins } from './margins.ts';
import type { Model } from './model.ts';

/** Before the first round and after the last. */
const NO_SIDE = 2;

/** Each team's side in each round. It starts with every cell away. */
export class Patterns {
  /** For each cell: 1 at home, 0 away. */
  readonly sides: Uint8Array;
  /** For each round: the set of teams at home. */
  readonly hosts: Int32Array;
  breaks: number;
  /** `turnCost` adds to this the breaks that the turn would add. */
  addedBreaks = 0;
  private readonly firstSide: number;

  constructor(
    { teams, rounds }: Model,
    private readonly margins: Margins,
  ) {
    this.firstSide = sideAt(0, rounds);
    this.sides = new Uint8Array(cellAt(0, rounds + 2)).fill(NO_SIDE);
    this.hosts = new Int32Array(rounds + 1);
    this.breaks = teams * (rounds - 1);
    for (let round = 1; round <= rounds; round++) {
      for (let cell = cellAt(0, round); cell < cellAt(0, round) + teams; cell++) {
        this.sides[cell] = 0;
        margins.add(sideAt(cell, rounds));
        if (round > 1) margins.add(sideAt(cell, rounds) + 2);
      }
    }
  }

  /** Puts a cell on the other side. */
  turn(cell: number): void {
    const { sides, margins } = this;
    const was = sides[cell];
    const now = was ^ 1;
    const atom = this.firstSide + 4 * cell;
    sides[cell] = now;
    this.hosts[cell >> 5] ^= 1 << (cell & 31);
    margins.add(atom + now);
    margins.remove(atom + was);
    for (let next = 0; next < 2; next++) {
      const beside = sides[cell + (2 * next - 1) * MOST_TEAMS];
      if (beside === NO_SIDE) continue;
      const breakAtom = atom + 4 * MOST_TEAMS * next + 2 + beside;
      this.breaks += beside === now ? 1 : -1;
      if (beside === now) margins.add(breakAtom);
      else margins.remove(breakAtom);
    }
  }

  /** What a turn would add to the cost of the limits. */
  turnCost(cell: number): number {
    const { sides } = this;
    const { costs } = this.margins;
    const was = sides[cell];
    const atom = this.firstSide + 4 * cell;
    const before = sides[cell - MOST_TEAMS];
    const after = sides[cell + MOST_TEAMS];
    // Each is 1 if a break comes, -1 if one goes, and 0 at an end of the season.
    const first = (2 * ((before ^ was) & 1) - 1) & ((before >> 1) - 1);
    const second = (2 * ((after ^ was) & 1) - 1) & ((after >> 1) - 1);
    this.addedBreaks += first + second;
    const breaks =
      Math.imul(first, costs[atom + 2 + before]) + Math.imul(second, costs[atom + 4 * MOST_TEAMS + 2 + after]);
    return (costs[atom + 1 - was] - costs[atom + was] + breaks) | 0;
  }
}
