// A free calendar has no length to find. Any season in rounds supplies its games, and the timetable does the rest.

import type { Fixture, League } from '@jornada/core';
import { earliestFinish, isSpread, planGames } from '@jornada/core/internal';
import type { Effort } from '../effort/effort.ts';
import { searchRounds } from '../effort/search-rounds.ts';
import { searchTimetable } from '../effort/search-timetable.ts';
import { type Frame, newFixtures } from '../problem/frame.ts';
import { freeHorizon } from '../timetable/budget.ts';
import { entriesOf, withPlaces } from '../timetable/fixtures.ts';
import type { Checked } from './outcome.ts';
import { checked } from './placer.ts';

/** Ending early takes several tries, so it gets this many times the usual moves. */
const TRIES = 5;

async function firstFixtures(league: League, frame: Frame, effort: Effort): Promise<Fixture[] | undefined> {
  for (const spare of [0, 1, 4, 16]) {
    const problem = frame.problem(league, Math.max(frame.shortest, league.rounds ?? 0) + spare);
    const found = await searchRounds(effort, problem, { share: 0.1, brief: true, partial: true });
    if (found) return frame.fixtures(found.games);
  }
  return undefined;
}

/** The best season found, which may break musts. */
export async function arrangeFreely(
  league: League,
  frame: Frame,
  effort: Effort,
): Promise<(Checked & { totals: number[] }) | undefined> {
  const first = await firstFixtures(league, frame, effort);
  if (!first) return undefined;
  const plan = planGames(league);
  const entries = entriesOf(league, first, frame.slots);
  const { date, minute } = earliestFinish(league, plan);
  // A season under way has its end already, and moving games to better it would be no kindness.
  const earliest = date && !entries.some(({ published }) => published) ? { date, minute } : undefined;
  const free = { dates: freeHorizon(league, entries), arrange: true, earliest };
  const share = effort.clock.timeLimit ? 1 : isSpread(league) ? 2 : TRIES;
  const timetable = await searchTimetable(effort, { league, rounds: frame.shortest, entries, free }, { share });

  const { names } = plan.roster;
  const taken = new Set(first.map(({ id }) => id));
  const fixtures = timetable.entries.map(({ home, away, round }, i): Fixture => {
    const samePair = [first[i].home, first[i].away].every((team) => team === names[home] || team === names[away]);
    return samePair
      ? { ...first[i], home: names[home], away: names[away], round: round + 1 }
      : newFixtures(league, [[home, away, round]], taken)[0];
  });
  const rounds = fixtures.reduce((last, { round }) => Math.max(last, round), league.rounds ?? 0);
  const places = timetable.entries.map(({ place }) => place);
  const placed = withPlaces(league, rounds, fixtures, frame.slots, places);
  return { ...checked(league, rounds, placed, frame), totals: timetable.totals };
}
