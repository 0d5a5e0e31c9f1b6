import type { Rule } from '@jornada/core';
import type { RuleName } from '@jornada/core/internal';

interface Wording<Name extends RuleName> {
  /** What the organizer picks it by. */
  title: string;
  /** Each {blank} is a control. */
  sentence: string;
  /** A new rule's fields. An empty list asks to be filled in. */
  start: Omit<Rule<Name>, 'rule'>;
}

const WHO_AND_WHEN = { teams: [], rounds: [] };

export const WORDINGS: { [Name in RuleName]: Wording<Name> } = {
  unavailable: { title: 'A team cannot play', sentence: '{teams} cannot play {when}', start: WHO_AND_WHEN },
  'no-home': { title: 'A team cannot host', sentence: '{teams} cannot host {when}', start: WHO_AND_WHEN },
  'no-away': { title: 'A team cannot travel', sentence: '{teams} cannot travel {when}', start: WHO_AND_WHEN },
  meet: { title: 'Two teams meet in a chosen round', sentence: '{game} {when}', start: { rounds: [] } },
  avoid: { title: 'Keep teams apart', sentence: '{teams} do not meet each other {when}', start: WHO_AND_WHEN },
  'max-home': {
    title: 'Teams share a ground',
    sentence: 'At most {max} of {teams} host in any one round, {when}',
    start: { teams: [], max: 1 },
  },
  'max-games': {
    title: 'Limit the games in a round',
    sentence: 'At most {max} games a round, {when}',
    start: { max: 4 },
  },
  'not-same-time': {
    title: 'Teams share a coach',
    sentence: '{teams} never play at the same time, {when}',
    start: { teams: [] },
  },
  'time-window': {
    title: 'No early or late starts',
    sentence: '{teams} may start no earlier than {notBefore} and no later than {notAfter} {when}',
    start: { teams: [] },
  },
  'max-streak': {
    title: 'Limit runs at home or away',
    sentence: '{teams} may play at most {max} games in a row {side}',
    start: { max: 2 },
  },
  'rematch-gap': {
    title: 'Space out rematches',
    sentence: 'At least {min} rounds lie between two meetings of a pair among {teams}',
    start: { min: 2 },
  },
  phased: {
    title: 'Play everyone before any rematch',
    sentence: 'Every team plays each of its opponents before it plays any of them again',
    start: {},
  },
  mirrored: {
    title: 'Mirror the second half',
    sentence: 'The second half of the season repeats the first, with the hosts swapped',
    start: {},
  },
  'max-breaks': {
    title: 'Limit back-to-back home or away games',
    sentence: '{teams} may {together} have at most {max} breaks {side} {when}',
    start: { max: 2 },
  },
  'home-balance': {
    title: 'Keep home games level as the season goes',
    sentence: 'The home games played so far by any two of {teams} differ by at most {max} {when}',
    start: { max: 2 },
  },
  'team-games': {
    title: 'Count a team’s games',
    sentence: 'Each of {teams} plays {range} games {side} against {against} {eachOpponent} {when}',
    start: { teams: [], max: 1 },
  },
  'window-games': {
    title: 'Count games in any stretch of rounds',
    sentence: 'In any {window} rounds in a row, each of {teams} plays {range} games {side} against {against}',
    start: { window: 4, max: 3 },
  },
  'total-games': {
    title: 'Count a group’s games together',
    sentence: 'Between them, {teams} play {range} games {side} against {against} {eachRound} {when}',
    start: { teams: [], max: 1 },
  },
  'listed-games': {
    title: 'Count some chosen games',
    sentence: '{range} of {games} are played {when}',
    start: { games: [], rounds: [], max: 1 },
  },
};

export const RULE_GROUPS: [title: string, kinds: RuleName[]][] = [
  ['Requests from teams', ['unavailable', 'no-home', 'no-away', 'meet', 'avoid']],
  ['Grounds and times', ['max-home', 'max-games', 'not-same-time', 'time-window']],
  ['Rhythm of the season', ['max-streak', 'rematch-gap', 'phased', 'mirrored', 'max-breaks', 'home-balance']],
  ['Counting games', ['team-games', 'window-games', 'total-games', 'listed-games']],
];

export function newRule(rule: RuleName): Rule {
  return { rule, ...WORDINGS[rule].start } as Rule;
}

/** Every field of every kind, since one set of controls fills in them all. */
export interface Fields {
  rule: RuleName;
  weight?: number;
  teams?: string[];
  against?: string[];
  home?: string;
  away?: string;
  games?: [string, string][];
  rounds?: number[];
  dates?: string[];
  min?: number;
  max?: number;
  window?: number;
  side?: 'home' | 'away';
  each?: 'opponent' | 'round';
  together?: boolean;
  notBefore?: string;
  notAfter?: string;
}

/** It still has a blank to fill in. */
export function isUnfinished(fields: Fields): boolean {
  const { rule, teams, home, away, against, games, rounds, dates } = fields;
  if (rule === 'meet' && !(teams ?? [home, away]).every(Boolean)) return true;
  if (rule === 'time-window' && !fields.notBefore && !fields.notAfter) return true;
  return [teams, against, games, rounds ?? dates].some((list) => list?.length === 0);
}
