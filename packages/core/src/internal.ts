// What the solver needs of core. It is not public API, and may change in any release.

export { matches } from './bounds/bans.ts';
export { boundsOf } from './bounds/bounds.ts';
export { capacityTerms, wishedCapacity } from './bounds/capacity-terms.ts';
export { type ClockTerm, clockTerms } from './bounds/clock-terms.ts';
export { earliestFinish, finishPhrase, freeDates } from './bounds/finish.ts';
export { hasOrder, isLate, lateTails, objectiveOf } from './bounds/objective.ts';
export { heightsOf, playoffRooms } from './bounds/playoff-room.ts';
export { playoffShortfall } from './bounds/playoff-shortfall.ts';
export { countRounds } from './bounds/rounds.ts';
export { excuseNotes, gamesAlone } from './check/allowances.ts';
export { gamesOfLeavers, RuleChecker, type Ruling } from './check/check-rules.ts';
export { checkSlots, placeFault } from './check/check-slots.ts';
export { finishOf, impossibleSeason, isSpread, verdict } from './check/verdict.ts';
export { construct } from './construct/construct.ts';
export { CHECKED_LATER, type OptionCheck, readOptions } from './input/read-options.ts';
export { planGames } from './league/plan.ts';
export { tooLarge } from './league/size.ts';
export { createRandom, shuffle } from './maths/random.ts';
export { hasTravel, THOUSANDTHS, travelsByRounds } from './model/atlas.ts';
export { evenCarryOver } from './model/carry-over.ts';
export { type Crew, crewsOf } from './model/crews.ts';
export { dayNumber, spanHolding } from './model/dates.ts';
export { fixtureIds } from './model/fixture-ids.ts';
export { gamesInADay, hasHomeNights } from './model/league.ts';
export { isMakeUp, makeUpFinder } from './model/make-up.ts';
export { gameNeeds, type Needs } from './model/needs.ts';
export { type Start, startsAt } from './model/openings.ts';
export {
  calendarLength,
  describePeriod,
  gamesThatFit,
  openDates,
  type Period,
  periodCapacity,
  periodSlots,
  periodsOf,
  type Slot,
} from './model/periods.ts';
export type { Plan } from './model/plan.ts';
export { isPlayDate, weekNumbers } from './model/play-dates.ts';
export { progressOf } from './model/progress.ts';
export { rosterOf } from './model/roster.ts';
export { inRoundOrder } from './model/season.ts';
export { seasonId } from './model/season-id.ts';
export { MINUTES_A_DAY, minutesOf } from './model/times.ts';
export { type TravelMap, travelMap } from './model/travel-map.ts';
export { withPlayoffTeams } from './playoffs/fill-in.ts';
export { type PlayoffLink, playoffLinks } from './playoffs/links.ts';
export { planPlayoffs } from './playoffs/plan.ts';
export { compileRules } from './rules/compile.ts';
export type { Atoms, Counter, Term } from './rules/terms.ts';
export { counter, meeting, sidesOf } from './rules/terms.ts';
