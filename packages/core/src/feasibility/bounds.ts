import type { Bounds } from '../check/result.ts';
import type { League } from '../league/league.ts';
import type { Plan } from '../league/plan.ts';
import { hasOrder, objectiveBound } from './objective.ts';
import { boundRounds } from './rounds.ts';

/** What counting proves about the league, and about its seasons of that length. */
export function boundsOf(league: League, plan: Plan, length: number): Bounds {
  const { rounds, reason } = boundRounds(league, plan);
  const ordered = length >= rounds && hasOrder(league, plan);
  return { rounds, reason, ...(ordered && { objective: String(objectiveBound(league, plan, length)) }) };
}
