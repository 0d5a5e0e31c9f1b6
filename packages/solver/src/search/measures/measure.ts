/** The priorities, first to last. Of two seasons, the better is the lower in the first tier where they differ. */
export const Tier = { musts: 0, changes: 1, wishes: 2, order: 3, flaws: 4, breaks: 5 } as const;
export const TIERS = 6;

/** How the weight of a must follows its state: it grows while the must is broken, and fades back to 1 while it holds. */
export interface Pressure {
  growth: number;
  fade: number;
}

export function pressed(weight: number, broken: boolean, { growth, fade }: Pressure): number {
  return broken ? weight + growth : Math.max(1, weight * fade);
}

/** One part of a season's cost, kept up to date move by move. `change` is followed by either `keep` or `undo`. */
export interface Measure {
  readonly tier: number;
  /** Its exact cost. */
  total: number;
  /** Counts from scratch. The diff lists the whole season. */
  reset(): void;
  /** What the move adds to its weighted cost. It may stop counting once the answer is sure to exceed `limit`. */
  change(limit: number): number;
  keep(): void;
  undo(): void;
  /** For musts: adjusts the weights, and adds the cells at fault to `blamed`. */
  press?(pressure: Pressure, blamed: number[]): void;
}
