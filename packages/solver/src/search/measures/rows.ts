import type { Diff } from '../diff.ts';
import { type Measure, type Pressure, pressed } from './measure.ts';

/** A cost that is read off one team's row of the grid. */
export type RowCost = (team: number) => number;

export interface PricedRowCost {
  teams: number[];
  cost: RowCost;
  price: number;
}

/** Costs that no counter can hold, such as runs across byes. The rows that a move touches are read again. */
export class Rows implements Measure {
  total = 0;
  private readonly parts: PricedRowCost[][];
  private readonly costs: Float64Array;
  private readonly newCosts: Float64Array;
  private readonly weights: Float64Array;

  constructor(
    readonly tier: number,
    private readonly diff: Diff,
    parts: PricedRowCost[],
  ) {
    const { teams } = diff.grid;
    this.parts = Array.from({ length: teams }, (): PricedRowCost[] => []);
    for (const part of parts) for (const team of part.teams) this.parts[team].push(part);
    this.costs = new Float64Array(teams);
    this.newCosts = new Float64Array(teams);
    this.weights = new Float64Array(teams).fill(1);
  }

  private costOf(team: number): number {
    const parts = this.parts[team];
    let cost = 0;
    for (let i = 0; i < parts.length; i++) cost += parts[i].price * parts[i].cost(team);
    return cost;
  }

  reset(): void {
    this.costs.set(this.parts.map((_, team) => this.costOf(team)));
    this.total = this.costs.reduce((total, cost) => total + cost, 0);
  }

  change(limit: number): number {
    const count = this.diff.findTeams();
    const { teams } = this.diff;
    let change = 0;
    for (let i = 0; i < count; i++) change -= this.weights[teams[i]] * this.costs[teams[i]];
    for (let i = 0; i < count; i++) {
      if (change > limit) return Infinity;
      this.newCosts[i] = this.costOf(teams[i]);
      change += this.weights[teams[i]] * this.newCosts[i];
    }
    return change;
  }

  keep(): void {
    const { teams } = this.diff;
    for (let i = this.diff.findTeams() - 1; i >= 0; i--) {
      this.total += this.newCosts[i] - this.costs[teams[i]];
      this.costs[teams[i]] = this.newCosts[i];
    }
  }

  undo(): void {}

  press(pressure: Pressure, blamed: number[]): void {
    const { rounds } = this.diff.grid;
    this.costs.forEach((cost, team) => {
      this.weights[team] = pressed(this.weights[team], cost > 0, pressure);
      for (let round = 0; cost > 0 && round < rounds; round++) blamed.push(team * rounds + round);
    });
  }
}
