// What Jornada's own packages share. It is not public API, and may change in any release.

export { capacityTerms, wishedCapacity } from './calendar/capacity-terms.ts';
export { type ClockTerm, clockTerms } from './calendar/clock-terms.ts';
export { addDays, dayNumber, formatDate, isDate, parseWeekday, WEEKDAYS, weekdayOf } from './calendar/dates.ts';
export type { Period, Slot } from './calendar/periods.ts';
export {
  calendarLength,
  describePeriod,
  gamesThatFit,
  periodSlots,
  periodsOf,
  roundDates,
  roundSlots,
} from './calendar/periods.ts';
export { gameMinutes, minutesOf, parseTime, startTimes } from './calendar/times.ts';
export { construct } from './construct/construct.ts';
export { hasOrder, isLate, lateTails, objectiveOf } from './feasibility/objective.ts';
export { countRounds } from './feasibility/rounds.ts';
export { plainWords } from './formats/read/spelling.ts';
export { readDates } from './formats/read/written-dates.ts';
export { groupBy, groupByEach } from './group-by.ts';
export type { DateSpan, Order, StandingsRules, TieBreaker, Weekday } from './league/league.ts';
export { LIMITS, teamsOf } from './league/league.ts';
export { type Plan, planGames } from './league/plan.ts';
export { orNone, withoutDivision, withoutTeam, withoutVenue } from './league/remove.ts';
export { rosterOf } from './league/roster.ts';
export { leagueJsonSchema } from './league/schema.ts';
export { countGames, tooLarge } from './league/size.ts';
export { createRandom, shuffle } from './random.ts';
export { range, sum } from './range.ts';
export { CHECKED_LATER, type OptionCheck, readOptions } from './read-options.ts';
export { compileRules } from './rules/compile.ts';
export { describeRule, RULE_NAMES } from './rules/registry.ts';
export type { RuleName, Side } from './rules/rule.ts';
export type { Atoms, Counter, Term } from './rules/terms.ts';
export { flipHost, moveFixture, setLocked, setResult, swapFixtures } from './season/edits.ts';
export { fixtureIds } from './season/fixture-ids.ts';
export { lostResults, type Merge, mergeResults } from './season/merge-results.ts';
export type { Placement } from './season/placement.ts';
export { type Named, namesOf, rename } from './season/rename.ts';
export { inRoundOrder, restate } from './season/restate.ts';
export { describeResult, parseResult, type Result } from './season/result.ts';
export { withRevisions } from './season/revisions.ts';
export { isPlayed } from './season/season.ts';
export { seasonId } from './season/season-id.ts';
export { impossibleSeason, verdict } from './season/verdict.ts';
export { divisionsByTeam, gamesOf, type RoundView, roundsOf, type TeamGame } from './season/views.ts';
export { DEFAULT_TIE_BREAKERS } from './standings/standings.ts';
export { capitalised, listOf, plural, printable, quote, roundsPhrase, unknownName } from './words.ts';
