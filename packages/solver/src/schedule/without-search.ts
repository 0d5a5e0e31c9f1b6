import type { League } from '@jornada/core';
import { calendarLength, planGames, playoffShortfall } from '@jornada/core/internal';
import type { Frame } from '../problem/frame.ts';
import type { Outcome } from './outcome.ts';
import { checked } from './placer.ts';

/** The outcome for a calendar that ends before its playoffs can, or for a cup, which has no league games. */
export function withoutSearch(league: League, frame: Frame): Outcome | undefined {
  const shortfall = frame.given ? undefined : playoffShortfall(league);
  if (shortfall) {
    const rounds = calendarLength(league);
    const counted = { reason: shortfall.reason, rounds: rounds + shortfall.lacking };
    const conflict = { rules: [], minimal: true };
    return { kind: 'impossible', rounds, conflict, counted, enough: counted.rounds, lacksSlots: false };
  }
  if (!league.playoffs || planGames(league).total > 0) return undefined;
  const best = checked(league, 0, [], frame);
  return best.check.valid
    ? {
        kind: 'found',
        ...best,
        totals: [],
        shorter: { kind: 'moot' },
        orderProved: false,
        leastChanges: 0,
        ending: undefined,
      }
    : { kind: 'not-found', rounds: 0, best, ending: undefined };
}
