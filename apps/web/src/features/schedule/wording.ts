import type { Fixture, Season } from '@jornada/core';
import { formatDate, roundDates } from '@jornada/core/internal';
import { remembered } from '../draft/remembered.ts';
import type { Option } from '../ui/fields.tsx';

/** "Sat 3 Apr". */
export function shortDate(date: string): string {
  return formatDate(date).replace(/ \d{4}$/, '');
}

export function matchUp({ home, away }: Fixture): string {
  return `${home} v ${away}`;
}

export function describeSlot({ date, time, venue }: Fixture): string {
  return [date && shortDate(date), time, venue].filter(Boolean).join(' · ');
}

export function describePlace(fixture: Fixture): string {
  return [`Round ${fixture.round}`, describeSlot(fixture)].filter(Boolean).join(' · ');
}

/** Each round's dates in a few words, from its games where it has any. Index 0 is round 1. */
export const datesOfRounds = remembered((season: Season): string[] => {
  const used = Array.from({ length: season.rounds }, () => new Set<string>());
  for (const { round, date } of season.fixtures) if (date) used[round - 1]?.add(date);
  return roundDates(season.league, season.rounds).map((planned, index) => {
    const dates = (used[index].size > 0 ? [...used[index]].sort() : planned).map(shortDate);
    return dates.length > 1 ? `${dates[0]} to ${dates.at(-1)}` : (dates[0] ?? '');
  });
});

export function roundOptions(season: Season): Option[] {
  return datesOfRounds(season).map((dates, i) => [String(i + 1), `Round ${i + 1}${dates && ` · ${dates}`}`]);
}
