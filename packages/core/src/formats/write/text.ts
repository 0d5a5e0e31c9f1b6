import { checkSeason } from '../../check/check-season.ts';
import { surprisesOf } from '../../check/surprises.ts';
import { travelPhrase } from '../../check/travel-report.ts';
import { printable } from '../../input/words.ts';
import { hasTravel } from '../../model/atlas.ts';
import { isFree } from '../../model/league.ts';
import type { Season } from '../../model/season.ts';
import { describeRule } from '../../rules/registry.ts';
import { alignTables } from './align.ts';
import type { Extract } from './extract.ts';
import { scheduleTables } from './schedule-tables.ts';
import { standingsSoFar, standingsTables, subtitle, venueTables } from './tables.ts';

const MOST_VIOLATIONS = 20;

/** The league is impossible, or the search ended before its first attempt. */
function hasNoGames({ fixtures, playoffs }: Season): boolean {
  return fixtures.length === 0 && !playoffs?.length;
}

function list(title: string, items: string[] = []): string[] {
  return items.length > 0 ? ['', `${title}:`, ...items.map((item) => `  - ${item}`)] : [];
}

function brokenMusts(season: Season): string[] {
  const messages = checkSeason(season).violations.flatMap(({ must, message }) => (must ? [message] : []));
  return messages.length > MOST_VIOLATIONS ? [...messages.slice(0, MOST_VIOLATIONS), 'And more.'] : messages;
}

function summary(season: Season): string {
  const { status, rounds, objective, reason, conflict, suggestions, league } = season;
  const faulty = conflict?.map((index) => describeRule(league.rules[index]));
  const clashing = faulty?.every((rule) => reason?.includes(rule.slice(0, -1))) ? [] : faulty;
  // The objective orders the games across divisions, and on a club's fixture list that has none it would only puzzle.
  const ownGamesOnly = league.calendar && league.games.inter === 0;
  const solved = status === 'optimal' || status === 'feasible';
  const travel = solved && hasTravel(league) ? checkSeason(season).report.travel : undefined;
  return [
    `Status: ${status}`,
    ...(season.fixtures.length === 0 || isFree(league) ? [] : [`Rounds: ${rounds}`]),
    ...(season.fixtures.length === 0 || ownGamesOnly ? [] : [`Objective: ${objective}`]),
    ...(travel ? [travelPhrase(league, travel)] : []),
    ...(reason ? [reason] : []),
    ...list('The rules at fault', clashing),
    ...list('What this attempt breaks', status === 'unsolved' && !hasNoGames(season) ? brokenMusts(season) : []),
    ...list('Worth knowing', solved ? surprisesOf(season) : []),
    ...list('What to try', suggestions),
  ]
    .map(printable)
    .join('\n');
}

function page(blocks: string[]): string {
  return `${blocks.join('\n\n')}\n`;
}

/** The summary comes last, where a terminal leaves it in view. */
export function writeText(extract: Extract): string {
  const { season, names, team, games } = extract;
  const name = printable(season.league.name);
  if (hasNoGames(season)) return page([name, summary(season)]);
  return page([
    `${name}\n${printable(subtitle(extract))}`,
    ...alignTables(scheduleTables(extract), team !== undefined || games.some(({ referees, duty }) => referees || duty)),
    ...alignTables(standingsSoFar(extract), true),
    ...alignTables(venueTables(extract), false),
    ...(names.length === 0 ? [summary(season)] : []),
  ]);
}

export function writeStandingsText(extract: Extract): string {
  return page(alignTables(standingsTables(extract), true));
}
