export type { Bounds, CheckResult, Report, TeamReport, Violation } from './check/result.ts';
export { InputError } from './input-error.ts';
export type { Calendar, Division, Games, League, Team, Venue } from './league/league.ts';
export type { Rule } from './rules/rule.ts';
export type { Fixture, Season } from './season/season.ts';
export { type Standing, standings } from './standings/standings.ts';
