import type { CheckResult, Game, League, Report, Season, TeamReport, Violation } from '@jornada/core';
import {
  allGames,
  distancePhrase,
  groupBy,
  groupByEach,
  isFree,
  namesOf,
  plural,
  printable,
  roundsPhrase,
  surprisesOf,
  teamsOf,
  travelPhrase,
} from '@jornada/core/display';
import { type Column, paragraph, section, table, widest } from './layout.ts';
import { crossGames } from './size.ts';
import { style } from './style.ts';

const LONGEST_PATTERN = 66;
const TEAM: Column<TeamReport> = { title: 'Team', cell: ({ team }) => printable(team), elastic: true };

function count(title: string, cell: (team: TeamReport) => number | string): Column<TeamReport> {
  return { title, cell, align: 'right' };
}

export function verdict({ valid, violations, penalty }: CheckResult): string {
  if (!valid) return style.red(`✗ Not valid: ${plural(violations.filter(({ must }) => must).length, 'broken must')}.`);
  const wishes = violations.length === 1 ? '1 wish is' : `${violations.length.toLocaleString('en-US')} wishes are`;
  return style.green('✓ Valid: every must holds.') + (penalty > 0 ? style.yellow(` ${wishes} not granted.`) : '');
}

function violationLines(violations: Violation[], width: number): string[] {
  return violations.flatMap(({ rule, index, must, cost, message }) => {
    const source = index === undefined ? rule : `rule ${index + 1}, ${rule}`;
    return paragraph(`${message} (${source}${must ? '' : `, costs ${cost}`})`, width, '- ');
  });
}

function rematchLines({ shortestRematchGap: gap, earlyRematches: early }: Report): string[] {
  if (gap === undefined) return [];
  return [
    `Everyone met before anyone again: ${early ? `no, ${plural(early, 'time')} a team meets one opponent late` : 'yes'}`,
    `Shortest rematch gap: ${plural(gap, 'round')} between two meetings`,
  ];
}

function slotLines({ timeSpread, startSpread, lateRun, venueSpread, longestWait }: Report): string[] {
  const lines: [number | undefined, (value: number) => string][] = [
    [timeSpread, (most) => `Start times: teams' shares differ by at most ${plural(most, 'game')}`],
    [startSpread, (most) => `Average start: within ${plural(most, 'minute')} for the teams of a division`],
    [lateRun || undefined, (most) => `Last start of the day: at most ${plural(most, 'game')} running`],
    [venueSpread, (most) => `Venues: a team's games at each differ by at most ${most}`],
    [longestWait, (most) => `Longest wait between a team's games: ${plural(most, 'minute')}`],
  ];
  return lines.flatMap(([value, say]) => (value === undefined ? [] : say(value)));
}

function travelLines(league: League, { travel, carryOver }: Report): string[] {
  const isAskedFor = league.rules.some(({ rule }) => rule === 'carry-over');
  return [
    ...(travel ? [travelPhrase(league, travel)] : []),
    ...(carryOver && (isAskedFor || (carryOver.times > 2 && carryOver.value > carryOver.even))
      ? [
          `Carry-over: ${carryOver.value}, where an even spread gives ${carryOver.even}. At worst, ${printable(carryOver.to)} meets a team that has just played ${printable(carryOver.from)} ${plural(carryOver.times, 'time')}`,
        ]
      : []),
  ];
}

function fairnessLines({ league }: Season, { report }: CheckResult, width: number): string[] {
  const { breaks, longestStreak, emptyRounds } = report;
  return [
    `Breaks: ${breaks} (two games running at home, or away)`,
    `Longest run at home or away: ${longestStreak}`,
    ...rematchLines(report),
    ...slotLines(report),
    ...travelLines(league, report),
    ...(emptyRounds.length > 0 ? [`No games in ${roundsPhrase(emptyRounds)}`] : []),
  ].flatMap((line) => paragraph(line, width));
}

function teamTable({ league, fixtures }: Season, teams: TeamReport[], width: number): string[] {
  const idle = teams.some(({ waits }) => waits > 0);
  const free = isFree(league);
  const duties = groupByEach(fixtures, ({ duty }) => (duty ? [duty] : []));
  const pattern = (team: TeamReport): string => (free ? team.pattern.replaceAll('-', '') : team.pattern);
  const columns: Column<TeamReport>[] = [
    TEAM,
    {
      title: 'Division',
      cell: ({ division }) => (league.divisions.length > 1 ? printable(division) : ''),
      optional: true,
    },
    count('Games', ({ games }) => games),
    count('Home', ({ home }) => home),
    count('Away', ({ away }) => away),
    count('Breaks', ({ breaks }) => breaks),
    count('Run', ({ longestStreak }) => longestStreak),
    count('Byes', ({ byes }) => (free ? '' : byes)),
    count('Waits', ({ waits }) => (idle ? waits : '')),
    count('Idle min', ({ waitMinutes }) => (idle ? waitMinutes : '')),
    count('Travel', ({ travel }) => (travel === undefined ? '' : distancePhrase(Math.round(travel)))),
    count('Duties', ({ team }) => (duties.size > 0 ? (duties.get(team)?.length ?? 0) : '')),
    {
      title: free ? 'In order' : 'By round',
      cell: (team) =>
        team.pattern.length > LONGEST_PATTERN ? '' : pattern(team).replace(/H+/g, (run) => style.cyan(run)),
      optional: true,
    },
  ];
  return table(columns, teams, width);
}

/** Each team's games at each start time or venue, in as many tables as the width needs. */
function shareTables(teams: TeamReport[], kind: 'times' | 'venues', width: number): string[] {
  const names = [...new Set(teams.flatMap((team) => Object.keys(team[kind])))].sort();
  const room = Math.min(width, 160) - Math.min(24, widest(teams.map(({ team }) => team)));
  const perTable = Math.max(1, Math.floor(room / (widest(names) + 2)));
  const lines: string[] = [];
  for (let first = 0; names.length > 1 && first < names.length; first += perTable) {
    const columns = names.slice(first, first + perTable).map((name) => ({
      ...count(printable(name), (team) => (Object.hasOwn(team[kind], name) ? team[kind][name] : 0)),
      elastic: true,
    }));
    lines.push(...(first ? [''] : []), ...table([TEAM, ...columns], teams, width));
  }
  return lines;
}

/** Divisions that never meet have times and venues of their own, and are fair or not each by itself. */
function shareSections(season: Season, teams: TeamReport[], kind: 'times' | 'venues', width: number): string[] {
  const title = `Games at each ${kind === 'times' ? 'start time' : 'venue'}`;
  if (kind === 'venues' && teamsOf(season.league).every(({ venue }) => venue)) return [];
  if (season.league.divisions.length < 2 || crossGames(season) > 0)
    return section(title, shareTables(teams, kind, width));
  return [...groupBy(teams, ({ division }) => division)].flatMap(([division, own]) =>
    section(`${title}: ${printable(division)}`, shareTables(own, kind, width)),
  );
}

function refereeTable(season: Season, width: number): string[] {
  const taken = groupByEach(
    allGames(season).filter(({ status }) => !status),
    ({ referees = [] }) => referees,
  );
  const names = [...new Set([...namesOf(season.league, 'referee'), ...taken.keys()])];
  const games = (name: string): Game[] => taken.get(name) ?? [];
  const columns: Column<string>[] = [
    { title: 'Referee', cell: printable, elastic: true },
    { title: 'Games', cell: (name) => games(name).length, align: 'right' },
    {
      title: 'Days',
      cell: (name) => new Set(games(name).map(({ date, round }) => date ?? round)).size,
      align: 'right',
    },
  ];
  return names.length > 0 ? table(columns, names, width) : [];
}

export function surpriseSection(season: Season, check: CheckResult, width: number): string[] {
  return section(
    'Worth knowing',
    surprisesOf(season, check).flatMap((line) => paragraph(line, width, '- ')),
  );
}

/** `said` is what the reader has just been told, and is not repeated. */
export function boundLines(
  { league, rounds, fixtures }: Season,
  { objective, report: { bounds } }: CheckResult,
  width: number,
  said = '',
): string[] {
  if (fixtures.length === 0) return [];
  if (isFree(league)) return said.includes(bounds.reason) ? [] : paragraph(bounds.reason, width);
  const length = rounds === bounds.rounds ? 'the fewest possible' : `where counting asks for at least ${bounds.rounds}`;
  const lines = [`Rounds: ${rounds}, ${length}.${said.includes(bounds.reason) ? '' : ` ${bounds.reason}`}`];
  if (bounds.objective !== undefined) {
    const best = String(objective) === bounds.objective ? 'the most possible' : `of at most ${bounds.objective}`;
    lines.push(`Objective: ${objective}, ${best} in ${plural(rounds, 'round')}.`);
  }
  return lines.flatMap((line) => paragraph(line, width));
}

/** What the season breaks and how fair it is, for `check` and for the browser. */
export function reportLines(season: Season, check: CheckResult, width: number): string[] {
  const { teams } = check.report;
  const musts = check.violations.filter(({ must }) => must);
  const wishes = check.violations.filter(({ must }) => !must);
  return [
    verdict(check),
    ...section(`Broken musts (infeasibility ${check.infeasibility})`, violationLines(musts, width)),
    ...section(`Wishes not granted (penalty ${check.penalty})`, violationLines(wishes, width)),
    ...surpriseSection(season, check, width),
    ...(season.fixtures.length > 0
      ? section('Fairness', [...fairnessLines(season, check, width), '', ...teamTable(season, teams, width)])
      : []),
    ...shareSections(season, teams, 'times', width),
    ...shareSections(season, teams, 'venues', width),
    ...section('Referees', refereeTable(season, width)),
    ...section('Bounds', boundLines(season, check, width)),
  ];
}
