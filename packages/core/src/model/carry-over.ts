// A team that plays A and then B carries over from A to B: B gets whoever A has just worn out. Spread evenly, these
// counts have the least sum of squares.

import type { Fixture } from './season.ts';
import { opponentOf } from './sides.ts';

/** Calls `visit` for each two successive opponents of the team. Its last game leads round to its first. */
export function eachCarryOver(team: string, games: Fixture[], visit: (from: string, to: string) => void): void {
  for (let i = 0; i < games.length && games.length > 1; i++)
    visit(opponentOf(games[i], team), opponentOf(games[(i + 1) % games.length], team));
}

/**
 * The sum of squares of so many carry-overs, spread evenly over so many pairs. Leave out those from a team to itself,
 * or a rematch straight away would be a way to reach it.
 */
export function evenCarryOver(count: number, pairs: number): number {
  if (pairs === 0) return count;
  const each = Math.floor(count / pairs);
  return pairs * each * each + (count - pairs * each) * (2 * each + 1);
}
