import { listOf, plural } from '../input/words.ts';
import { groupBy, groupByEach } from '../maths/group-by.ts';
import { dayNumber, formatDate } from '../model/dates.ts';
import { isFree, teamsOf } from '../model/league.ts';
import type { Fixture, Season } from '../model/season.ts';
import { fixtureMinutes, MINUTES_A_DAY, minutesOf } from '../model/times.ts';
import { checkSeason } from './check-season.ts';
import type { CheckResult } from './result.ts';

const LONG_WAIT_MINUTES = 90;
const QUICKLY_CHECKED = 20_000;
const BREATHER_MINUTES = 10;
const LONG_RUN = 3;
const UNEVEN_START_MINUTES = 90;

function longestWait({ league, fixtures }: Season): string {
  let longest = { minutes: 0, text: '' };
  const timed = fixtures.filter(({ time, status }) => time && !status);
  const start = ({ time = '' }: Fixture): number => minutesOf(time);
  for (const [team, games] of groupByEach(timed, ({ home, away }) => [home, away])) {
    for (const [date, day] of groupBy(games, (game) => game.date ?? '')) {
      day.sort((a, b) => start(a) - start(b));
      for (const [i, next] of day.slice(1).entries()) {
        const minutes = start(next) - start(day[i]) - fixtureMinutes(league, day[i]);
        const text = `${team} waits ${minutes} minutes between games on ${formatDate(date)}.`;
        if (date && minutes > longest.minutes) longest = { minutes, text };
      }
    }
  }
  return longest.text;
}

/** A day's games that follow one another with no breather, where the organizer has said nothing of rest. */
function restless({ league, fixtures }: Season): string | false {
  if (!isFree(league) || league.rules.some(({ rule }) => rule === 'rest')) return false;
  const startOf = ({ date = '', time = '' }: Fixture): number => dayNumber(date) * MINUTES_A_DAY + minutesOf(time);
  const timed = fixtures
    .filter(({ date, time, status }) => date && time && !status)
    .sort((a, b) => startOf(a) - startOf(b));
  const teams = [...groupByEach(timed, ({ home, away }) => [home, away])].flatMap(([team, games]) => {
    const follows = games
      .slice(1)
      .map((game, i) => startOf(game) - startOf(games[i]) - fixtureMinutes(league, games[i]) <= BREATHER_MINUTES);
    return follows.some((close, i) => close && follows[i + 1]) ? team : [];
  });
  return (
    teams.length > 0 && `Three games in a row with no rest: ${listOf(teams)}. A rule for rest would space them out.`
  );
}

/**
 * What breaks no rule, but would surprise an organizer who sent the season out unread. Without `check`, a season too
 * large to check in passing gives none.
 */
export function surprisesOf(season: Season, check?: CheckResult): string[] {
  const { league, fixtures } = season;
  if (!check && fixtures.length > QUICKLY_CHECKED) return [];
  const { report } = check ?? checkSeason(season);
  const gone = new Set(teamsOf(league).flatMap(({ name, withdrawn }) => (withdrawn ? [name] : [])));
  const teams = report.teams.filter(({ team }) => !gone.has(team));
  const named = (some: typeof teams): string => listOf(some.map(({ team }) => team));
  // At a tournament nobody is at home.
  const sided = league.fairness !== false && !isFree(league);
  const runs = sided ? teams.filter(({ longestStreak }) => longestStreak >= LONG_RUN) : [];
  const lopsided = sided ? teams.filter(({ home, away }) => Math.abs(home - away) > 1) : [];
  const isReordered = league.rules.some(({ rule }) => rule === 'carry-over' || rule === 'max-travel');
  const postponed = fixtures.filter(({ status }) => status === 'postponed');
  return [
    ...report.notes,
    (report.longestWait ?? 0) > LONG_WAIT_MINUTES && longestWait(season),
    restless(season),
    postponed.length > 0 && `${plural(postponed.length, 'postponed game')} still to be given a date.`,
    runs.length > 0 && `Three or more games running at home, or away: ${named(runs)}.`,
    sided &&
      isReordered &&
      report.earlyRematches > 0 &&
      'Some teams meet again before they have met everyone. A rule to play everyone before any rematch would stop that.',
    lopsided.length > 0 && `Home and away games are uneven for ${named(lopsided)}.`,
    sided && (report.lateRun ?? 0) >= LONG_RUN && `A team has the last start ${report.lateRun} times running.`,
    sided &&
      (report.startSpread ?? 0) > UNEVEN_START_MINUTES &&
      `One team starts ${Math.round(report.startSpread ?? 0)} minutes later, on average, than another of its division.`,
  ].filter((line) => line !== false);
}
