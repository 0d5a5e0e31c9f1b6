import {
  buildSeason,
  checkSeason,
  type Game,
  InputError,
  type League,
  type LeagueFile,
  parseLeague,
  parseSeason,
  type Report,
  type Season,
} from '@jornada/core';
import { isPlayed, teamsOf } from '@jornada/core/display';
import { CHECKED_LATER, hasOrder, type Plan, planGames, readOptions } from '@jornada/core/internal';
import { Effort } from '../effort/effort.ts';
import { EFFORT_OPTIONS, type EffortOptions } from '../effort/options.ts';
import { emptyFrame } from '../problem/frame.ts';
import { fitsSearch, isToBeMixed } from '../problem/problem.ts';
import { mindsTravel } from '../problem/travel.ts';
import { continueSeason, idsOf } from '../repair/continue-season.ts';
import { historyOf } from '../repair/history.ts';
import { historyFrame } from '../repair/history-frame.ts';
import { scheduleNoWorse } from '../schedule/alongside.ts';

export interface SolveOptions extends EffortOptions {
  /** Keep this season's locked and played fixtures where they are, and its ids. */
  around?: Season;
}

const SOLVE_OPTIONS = { ...EFFORT_OPTIONS, around: CHECKED_LATER };

/** Past this many games the search seldom saves a break on a formula's season: with its default effort, and with time. */
const WORTH_SEARCHING = { usual: 150, timed: 3000 };

/** Every formula evens the totals. The other marks of a fair season it may miss, in a small or an awkward league. */
function isFair({ longestStreak, earlyRematches, shortestRematchGap = Infinity }: Report, { roster }: Plan): boolean {
  const smallest = Math.min(...roster.members.map((teams) => teams.length));
  return longestStreak <= 2 && earlyRematches === 0 && shortestRematchGap >= Math.max(1, (smallest - 1) >> 1);
}

/** The formula's season, if the search has nothing to add to it. */
function byFormula(league: League, effort: Effort): Season | undefined {
  const plan = planGames(league);
  const teams = plan.games.length;
  let season: Season;
  try {
    season = buildSeason(league);
  } catch (error) {
    if (error instanceof InputError && error.code === 'unsupported') return undefined;
    throw error;
  }
  const searchable = fitsSearch(teams, season.rounds);
  const needsSlots = league.calendar || teamsOf(league).some((team) => team.venue);
  if (
    season.status === 'impossible' ||
    (searchable && (needsSlots || isToBeMixed(league, plan) || mindsTravel(league, plan)))
  )
    return undefined;
  const { valid, violations, report } = checkSeason(season);
  if (!valid) throw new Error(`The checker rejects a constructed season: ${violations[0].message}`);

  const flawless = isFair(report, plan) && season.status === 'optimal';
  // Without byes, at most two teams that all meet can do without a break.
  const fewestBreaks = league.divisions.length === 1 && season.rounds === teams - 1 ? teams - 2 : 0;
  // The formula takes no advantage of a choice of opponents in another division.
  const keen = effort.clock.timeLimit || (league.games.perTeam && hasOrder(league, plan));
  const settled = report.breaks <= fewestBreaks || plan.total > (keen ? WORTH_SEARCHING.timed : WORTH_SEARCHING.usual);
  return !searchable || (flawless && settled) ? season : undefined;
}

/**
 * Schedules a league. The season that comes back has passed the checker, or says by its status that it could not.
 * Throws an InputError for bad input, and for a league that is too large to search.
 */
export async function solve(value: LeagueFile, given?: SolveOptions): Promise<Season> {
  const options = readOptions(given, SOLVE_OPTIONS);
  const effort = new Effort(options);
  const league = parseLeague(value);
  if (!options.around) {
    const built = effort.engine === 'auto' ? byFormula(league, effort) : undefined;
    return built ?? (await scheduleNoWorse(league, emptyFrame(league), effort)).season;
  }
  const before = parseSeason(options.around);
  const history = historyOf(before, league, 1);
  const fresh = emptyFrame(history.league);
  const around = historyFrame(history, { conserve: false, shortest: fresh.shortest, taken: idsOf(before) });
  const frame = around.given ? around : { ...fresh, fixtures: around.fixtures };
  const stays = (game: Game): boolean => Boolean(game.locked) || isPlayed(game);
  const playoffs = before.playoffs?.some(stays) ? before.playoffs : undefined;
  const announced = { season: { ...before, fixtures: before.fixtures.filter(stays), playoffs } };
  return continueSeason(before, (await scheduleNoWorse(history.league, { ...frame, announced }, effort)).season);
}
