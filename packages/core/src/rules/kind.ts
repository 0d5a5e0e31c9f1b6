import type { z } from 'zod';
import type { League } from '../model/league.ts';
import type { Plan } from '../model/plan.ts';
import type { Roster } from '../model/roster.ts';
import type { Rule, RuleName, Side } from '../model/rule.ts';
import type { Fixture } from '../model/season.ts';
import type { Term } from './terms.ts';

/** A rule's common fields, resolved to team numbers and to rounds that count from 0. */
export interface Scope {
  league: League;
  roster: Roster;
  teams: number[];
  against: number[];
  rounds: number[];
  /** The number of rounds in the season. */
  length: number;
}

/** The same for the checker: names and plain fixtures. */
export interface View {
  teams: Set<string>;
  against: Set<string>;
  /** Counted from 1. */
  rounds: Set<number>;
  length: number;
  /** In round order. */
  fixtures: Fixture[];
  gamesOf(team: string): Fixture[];
  divisionOf(team: string): number;
  league: League;
  /** A game's round, or in a free calendar its date, as "in round 3". */
  when(game: Fixture): string;
}

export interface Fault {
  /** How far off the season is. A rule costs its weight times the sum of these. */
  amount: number;
  message: string;
  fixtures: Fixture[];
  /** Set if games are wanting, and not too many: the last round in which one could mend it, or Infinity for the rule's last. */
  until?: number;
}

/** In each round of the rule, at most `max` of `teams` play on that side, or at all. Bounds on rounds count with these. */
export interface Limit {
  teams: number[];
  side?: Side;
  max: number;
}

export interface RoundsBound {
  rounds: number;
  reason: string;
}

/** How a rule is offered to an organizer: as a sentence with blanks. */
export interface RuleForm<Name extends RuleName> {
  group: 'requests' | 'places' | 'rhythm' | 'counts';
  /** What the organizer picks it by. */
  title: string;
  /** Each {blank} is a control. */
  sentence: string;
  /** What the sentence leaves unsaid. */
  hint?: string;
  /** A new rule's fields. An empty list asks to be filled in. */
  start: Omit<Rule<Name>, 'rule'>;
  /** It has a blank to fill in, other than an empty list. */
  isUnfinished?(rule: Rule<Name>): boolean;
}

/**
 * One kind of rule. Its meaning is written twice on purpose, as `check` for the checker and as `terms` for the
 * solver, so that each form tests the other.
 */
export interface RuleKind<Name extends RuleName> {
  name: Name;
  fields: z.ZodRawShape;
  form: RuleForm<Name>;
  /** Left with one of its teams, it says nothing. */
  needsPair?: boolean;
  /** It is about slots, and has no effect on games that lack this. */
  needs?(rule: Rule<Name>, league: League): 'time' | 'date' | 'venue' | undefined;
  /** Its teams and divisions are known to exist. Returns the problem and the fix. */
  validate?(rule: Rule<Name>, teams: number[], league: League): [string, string] | undefined;
  /** A sentence in the organizer's words, without its full stop. */
  describe(rule: Rule<Name>): string;
  check(rule: Rule<Name>, view: View): Iterable<Fault>;
  terms(rule: Rule<Name>, scope: Scope): Term[];
  limit?(rule: Rule<Name>, scope: Scope): Limit;
  /** The fewest rounds that this must allows, or Infinity if no number will do. */
  bound?(rule: Rule<Name>, scope: Scope, plan: Plan): RoundsBound | undefined;
}
