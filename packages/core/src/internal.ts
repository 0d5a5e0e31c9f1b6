// What Jornada's own packages share. It is not public API, and may change in any release.

export type { Place } from './input-error.ts';
export type { DateSpan, Order, StandingsRules, TieBreaker, Weekday } from './league/league.ts';
export { LIMITS, teamsOf } from './league/league.ts';
export type { RuleName, Side } from './rules/rule.ts';
export { isPlayed } from './season/season.ts';
