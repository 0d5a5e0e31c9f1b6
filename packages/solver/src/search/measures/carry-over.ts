import { evenCarryOver, type Term } from '@jornada/core/internal';
import type { Diff } from '../diff.ts';
import { BYE } from '../grid.ts';
import { type Measure, type Pressure, pressed } from './measure.ts';

export type CarryTerm = Extract<Term, { kind: 'carry' }> & { price: number };

/** A weighted sum of squares of the carry-overs, and its limit. */
interface Part {
  weights: Float64Array;
  term: Pick<CarryTerm, 'max' | 'pairs' | 'price'>;
  squares: number;
  count: number;
}

/** Terms that allow nothing cost their plain sums, so any number of them are one table of prices. */
function partsOf(terms: CarryTerm[], teams: number): Part[] {
  const partOf = (term: Part['term']): Part => ({
    weights: new Float64Array(teams * teams),
    term,
    squares: 0,
    count: 0,
  });
  const parts: Part[] = [];
  let plain: Part | undefined;
  for (const term of terms) {
    const part = term.max === 0 ? (plain ?? partOf({ max: 0, pairs: 0, price: 1 })) : partOf(term);
    if (part !== plain) parts.push(part);
    if (term.max === 0) plain = part;
    for (const a of term.teams)
      for (const b of term.against) part.weights[a * teams + b] += part === plain ? term.price : 1;
  }
  return parts;
}

/** How often each team's opponents go on to meet each other team. */
export class CarryOver implements Measure {
  total = 0;
  private weight = 1;
  private readonly parts: Part[];
  private readonly counts: Int32Array;
  /** For each cell: the pair of its opponent and the team's next, or -1. */
  private readonly pairAt: Int32Array;
  /** The cells whose pairs the move has changed, each with its old pair. */
  private readonly log: Int32Array;
  private logSize = 0;

  constructor(
    readonly tier: number,
    private readonly diff: Diff,
    terms: CarryTerm[],
  ) {
    const { teams, cells } = diff.grid;
    this.parts = partsOf(terms, teams);
    this.counts = new Int32Array(teams * teams);
    this.pairAt = new Int32Array(cells.length);
    this.log = new Int32Array(2 * cells.length);
  }

  private add(pair: number, sign: number): void {
    if (pair < 0) return;
    const squares = 2 * sign * this.counts[pair] + 1;
    const isSpread = pair % (this.diff.grid.teams + 1) !== 0;
    this.counts[pair] += sign;
    for (let i = 0; i < this.parts.length; i++) {
      const part = this.parts[i];
      part.squares += part.weights[pair] * squares;
      if (isSpread) part.count += part.weights[pair] * sign;
    }
  }

  private set(cell: number, pair: number): void {
    this.add(this.pairAt[cell], -1);
    this.add(pair, 1);
    this.pairAt[cell] = pair;
  }

  private read(team: number): void {
    const { cells, rounds, teams } = this.diff.grid;
    const first = team * rounds;
    let opening = first;
    while (opening < first + rounds - 1 && cells[opening] === BYE) opening++;
    for (let cell = first + rounds - 1, next = opening; cell >= first; cell--) {
      const pair = cells[cell] === BYE || next === cell ? -1 : (cells[cell] >> 1) * teams + (cells[next] >> 1);
      if (cells[cell] !== BYE) next = cell;
      if (pair === this.pairAt[cell]) continue;
      this.log[this.logSize++] = cell;
      this.log[this.logSize++] = this.pairAt[cell];
      this.set(cell, pair);
    }
  }

  private cost(): number {
    let cost = 0;
    for (let i = 0; i < this.parts.length; i++) {
      const { term, squares, count } = this.parts[i];
      cost += term.price * Math.max(0, squares - (term.max ?? evenCarryOver(count, term.pairs)));
    }
    return cost;
  }

  reset(): void {
    this.counts.fill(0);
    this.pairAt.fill(-1);
    for (const part of this.parts) part.squares = part.count = 0;
    this.logSize = 0;
    for (let team = 0; team < this.diff.grid.teams; team++) this.read(team);
    this.keep();
  }

  change(): number {
    this.logSize = 0;
    for (let i = this.diff.findTeams() - 1; i >= 0; i--) this.read(this.diff.teams[i]);
    return this.weight * (this.cost() - this.total);
  }

  keep(): void {
    this.total = this.cost();
  }

  undo(): void {
    for (let i = 0; i < this.logSize; i += 2) this.set(this.log[i], this.log[i + 1]);
  }

  press(pressure: Pressure): void {
    this.weight = pressed(this.weight, this.total > 0, pressure);
  }
}
