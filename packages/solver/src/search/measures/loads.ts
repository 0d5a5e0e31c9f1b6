import { BYE, type Grid } from '../grid.ts';
import type { Measure } from './measure.ts';

/** A cost that depends on how many games of some kind each round holds. */
export abstract class Loads implements Measure {
  total = 0;
  protected readonly loads: Int32Array;
  private readonly keptLoads: Int32Array;
  private cost = 0;
  private newCost = 0;
  private moved = false;

  constructor(
    readonly tier: number,
    protected readonly grid: Grid,
  ) {
    this.loads = new Int32Array(grid.rounds);
    this.keptLoads = new Int32Array(grid.rounds);
  }

  protected abstract counts(home: number, away: number): boolean;
  /** The cost that the search feels, and the exact one. */
  protected abstract weighted(): number;
  protected abstract exact(): number;

  private load(team: number, code: number): number {
    return code !== BYE && (code & 1) === 1 && this.counts(team, code >> 1) ? 1 : 0;
  }

  reset(): void {
    const { cells, teamAt, rounds } = this.grid;
    this.loads.fill(0);
    cells.forEach((code, cell) => {
      this.loads[cell % rounds] += this.load(teamAt[cell], code);
    });
    this.moved = true;
    this.newCost = this.weighted();
    this.keep();
  }

  change(): number {
    const { cells, written, before, size, teamAt, rounds } = this.grid;
    this.moved = false;
    for (let i = 0; i < size; i++) {
      const team = teamAt[written[i]];
      this.loads[written[i] - team * rounds] += this.load(team, cells[written[i]]) - this.load(team, before[i]);
    }
    for (let i = 0; i < size && !this.moved; i++) {
      const round = written[i] - teamAt[written[i]] * rounds;
      this.moved = this.loads[round] !== this.keptLoads[round];
    }
    this.newCost = this.moved ? this.weighted() : this.cost;
    return this.newCost - this.cost;
  }

  keep(): void {
    if (!this.moved) return;
    this.keptLoads.set(this.loads);
    this.cost = this.newCost;
    this.total = this.exact();
  }

  undo(): void {
    if (this.moved) this.loads.set(this.keptLoads);
  }
}
