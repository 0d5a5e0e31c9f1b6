// What Jornada's own packages use to show and word leagues and seasons: plain queries and phrases, none of which changes
// a season. It is not public API, and may change in any release.

export { finishOf, obstacles } from './bounds/obstacles.ts';
export { periodName } from './bounds/slot-demands.ts';
export { surprisesOf } from './check/surprises.ts';
export { travelPhrase } from './check/travel-report.ts';
export { describeDaysOff } from './edit/list-changes.ts';
export { orNone } from './edit/remove.ts';
export { type Named, namesOf } from './edit/rename.ts';
export { MEANINGS } from './formats/read/account.ts';
export { limitFile } from './formats/read/limits.ts';
export { plainWords } from './formats/read/spelling.ts';
export { readDates } from './formats/read/written-dates.ts';
export { LANGUAGES, sideName, type Wording, wordingOf } from './formats/write/wording.ts';
export { LIMITS } from './input/limits.ts';
export {
  capitalised,
  listOf,
  nearest,
  ordinal,
  plural,
  printable,
  quote,
  roundsPhrase,
  unknownName,
} from './input/words.ts';
export { leagueJsonSchema } from './league/schema.ts';
export { countGames } from './league/size.ts';
export { parseLocation } from './league/travel-schema.ts';
export { groupBy, groupByEach } from './maths/group-by.ts';
export { range, sum } from './maths/range.ts';
export { distancePhrase, travelUnit } from './model/atlas.ts';
export {
  PRESET_NAMES,
  type PresetName,
  RANKINGS,
  type RankBy,
  type StandingsRules,
  TIE_BREAKERS,
  type TieBreaker,
} from './model/competition.ts';
export { addDays, formatDate, isDate, parseWeekday, WEEKDAYS, weekdayName, weekdayOf } from './model/dates.ts';
export {
  type DateSpan,
  isFree,
  type Order,
  teamsOf,
  type Weekday,
} from './model/league.ts';
export { blockedBy, shortestGame } from './model/openings.ts';
export { daySlots, roundDates, roundSlots } from './model/periods.ts';
export { playDates, playWeekdays } from './model/play-dates.ts';
export { allGames, hasTeams, isPlayoff } from './model/playoff-game.ts';
export { localeOf, PRESENTATION_LIMITS, pictureIn } from './model/presentation.ts';
export { progressOf } from './model/progress.ts';
export { refereeBar, refereesNeeded } from './model/referees.ts';
export {
  describeResult,
  parseResult,
  RESULT_KEYS,
  resultOf,
  winningSide,
  withoutResult,
  withResult,
} from './model/result.ts';
export type { RuleName, Side } from './model/rule.ts';
export { isPlayed, lastDateOf } from './model/season.ts';
export { type Stage, stageName, stageOf } from './model/stage.ts';
export { fixtureMinutes, gameMinutes, minutesOf, parseTime, timeOf } from './model/times.ts';
export { divisionsByTeam, gamesOf, type RoundView, roundsOf, type TeamGame } from './model/views.ts';
export { describeHours, parseHours, withHours } from './model/written-hours.ts';
export { type Bracket, type BracketSection, bracketsOf, type SideView, type TieView } from './playoffs/brackets.ts';
export { describeLabel, type Label, labelling } from './playoffs/labels.ts';
export { type ListedGame, lengthFinder, listedGames } from './playoffs/listed-games.ts';
export { planPlayoffs } from './playoffs/plan.ts';
export { divisionFinder, knownTeams, type Selection, selectGames } from './playoffs/select-games.ts';
export { isUnfinished, newRule, ruleForm, ruleGroups } from './rules/forms.ts';
export { describeRule, RULE_NAMES } from './rules/registry.ts';
export { DEFAULT_TIE_BREAKERS, type TableRules, tableRules, type Unit } from './standings/presets.ts';
export { type ColumnKey, type Table, type TableRow, tablesOf } from './standings/tables.ts';
export { columnHeading, describeAbove, describeTieBreaker, formatCell } from './standings/wording.ts';
