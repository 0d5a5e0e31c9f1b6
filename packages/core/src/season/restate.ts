import { checkSeason } from '../check/check-season.ts';
import type { Fixture, Season } from './season.ts';
import { verdict } from './verdict.ts';

function compareText(a = '', b = ''): number {
  return Number(a > b) - Number(a < b);
}

export function inRoundOrder(fixtures: Fixture[]): Fixture[] {
  return fixtures.toSorted(
    (a, b) =>
      a.round - b.round || compareText(a.date, b.date) || compareText(a.time, b.time) || compareText(a.venue, b.venue),
  );
}

/** The season after an edit or an import: its fixtures in order, and the status that the checker can vouch for. */
export function restate(season: Season): Season {
  const { conflict: _conflict, suggestions: _suggestions, ...rest } = season;
  const fresh: Season = { ...rest, status: 'feasible', fixtures: inRoundOrder(season.fixtures) };
  const result = checkSeason(fresh);
  const stated = verdict(season.league, season.rounds, { ...result, bounds: result.report.bounds });
  const unchanged = stated.status === 'optimal' && season.status === 'optimal' && season.objective === stated.objective;
  return { ...fresh, ...stated, ...(unchanged && season.reason && { reason: season.reason }) };
}
