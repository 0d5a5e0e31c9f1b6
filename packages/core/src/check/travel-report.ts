// How far teams travel, and who follows whom.

import { listOf } from '../input/words.ts';
import { groupBy } from '../maths/group-by.ts';
import { sum } from '../maths/range.ts';
import { Atlas, distancePhrase, hasTravel, travelUnit } from '../model/atlas.ts';
import { eachCarryOver, evenCarryOver } from '../model/carry-over.ts';
import { type League, teamsOf } from '../model/league.ts';
import type { Plan } from '../model/plan.ts';
import type { Fixture } from '../model/season.ts';
import type { Report } from './result.ts';
import { strayNotes } from './strays.ts';

interface TravelReport {
  travel?: Report['travel'];
  /** For each team, unless none of its travel is known. */
  distances: (number | undefined)[];
  notes: string[];
}

function rounded(distance: number): number {
  return Number(distance.toFixed(3));
}

function notesOn(league: League, { places }: Atlas, unknown: [string, string][]): string[] {
  const ends = new Set(unknown.flat());
  const lost = new Set(places.flatMap(({ names: [name], location }) => (!location && ends.has(name) ? name : [])));
  const ways = new Set(unknown.map((way) => way.toSorted().join(' to ')));
  const roams = league.travel?.tours && league.venues && teamsOf(league).some(({ venue }) => !venue);
  return [
    ...strayNotes(league),
    ways.size > 0 &&
      (league.travel?.distances?.length
        ? `Travel leaves out the ways that have no distance: ${listOf([...ways])}.`
        : `Travel leaves out the places that have no location: ${listOf([...lost])}.`),
    roams && 'Teams tour, so one with no home ground is counted as going from venue to venue, and never home.',
  ].filter((note) => typeof note === 'string');
}

/** The league's travel in a line. */
export function travelPhrase({ divisions }: League, { unit, total, spread }: NonNullable<Report['travel']>): string {
  const teams =
    divisions.length > 1 ? "a division's most and least travelled teams" : 'the most and least travelled teams';
  return `Travel: ${distancePhrase(total, unit)} in all, with ${distancePhrase(spread, unit)} between ${teams}`;
}

export function travelReport(league: League, { roster }: Plan, byTeam: Fixture[][]): TravelReport {
  if (!hasTravel(league))
    return { distances: [], notes: league.travel ? ['Travel is not counted, since there are no distances yet.'] : [] };
  const atlas = new Atlas(league);
  const journeys = roster.names.map((team, number) => atlas.journey(team, byTeam[number]));
  const distances = journeys.map(({ distance, unknown }) => (unknown.length && !distance ? undefined : distance));
  const known = [...distances.keys()].filter((team) => distances[team] !== undefined);
  const staying = known.filter((team) => !roster.withdrawn[team]);
  const spreads = [...groupBy(staying, (team) => roster.divisionOf[team]).values()].map((teams) => {
    const own = teams.map((team) => journeys[team].distance);
    return Math.max(...own) - Math.min(...own);
  });
  const total = rounded(sum(journeys.map(({ distance }) => distance)));
  return {
    ...(known.length > 0 && { travel: { unit: travelUnit(league), total, spread: rounded(Math.max(0, ...spreads)) } }),
    distances,
    notes: notesOn(
      league,
      atlas,
      journeys.flatMap(({ unknown }) => unknown),
    ),
  };
}

export function carryOverReport({ roster, crosses }: Plan, byTeam: Fixture[][]): Report['carryOver'] {
  const { names, numberOf, members } = roster;
  const n = names.length;
  const counts = new Int32Array(n * n);
  let [value, count, worst] = [0, 0, 0];
  for (const [team, games] of byTeam.entries()) {
    eachCarryOver(names[team], games, (from, to) => {
      const pair = (numberOf.get(from) ?? 0) * n + (numberOf.get(to) ?? 0);
      value += 2 * counts[pair]++ + 1;
      if (from !== to) count++;
      if (counts[pair] > counts[worst]) worst = pair;
    });
  }
  if (value === 0) return undefined;
  const pairs = crosses ? n * (n - 1) : sum(members.map(({ length }) => length * (length - 1)));
  const [from, to] = [names[Math.floor(worst / n)], names[worst % n]];
  return { value, even: evenCarryOver(count, pairs), from, to, times: counts[worst] };
}
