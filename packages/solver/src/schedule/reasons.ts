// Clashes and failures in the organizer's words.

import type { CheckResult, League, Season } from '@jornada/core';
import { capitalised, describeRule, isFree, listOf, plural } from '@jornada/core/display';
import { calendarLength, capacityTerms, clockTerms } from '@jornada/core/internal';
import { MORE_STAFF, shortageIn } from '../competition/shortages.ts';
import type { Frame } from '../problem/frame.ts';
import { withRules } from '../proofs/prover.ts';
import type { Ending, Found, Impossible, NotFound } from './outcome.ts';
import { roomFor } from './room.ts';

const MOST_RULES_TOLD = 8;

/** "rule 2 (Alder cannot play in round 3) and rule 5 (...)". */
export function rulesPhrase(league: League, rules: number[]): string {
  const told = rules
    .slice(0, MOST_RULES_TOLD)
    .map((i) => `rule ${i + 1} (${describeRule(league.rules[i]).slice(0, -1)})`);
  return listOf(rules.length > told.length ? [...told, plural(rules.length - told.length, 'more rule')] : told);
}

export function brokenMusts({ violations }: CheckResult): number[] {
  return [...new Set(violations.flatMap(({ must, index }) => (must && index !== undefined ? index : [])))];
}

export function relaxing(league: League, rules: number[]): string[] {
  return rules
    .slice(0, MOST_RULES_TOLD)
    .map((i) => `Relax rule ${i + 1}, or give it a weight to make it a wish: ${describeRule(league.rules[i])}`);
}

/** How to get a longer season, given the length that would be enough, if it is known. */
export function lengthening(league: League, rounds: number, enough?: number): string[] {
  if (rounds === Infinity || enough === Infinity) return [];
  const dates = calendarLength(league);
  if (dates <= rounds) {
    return [
      `${league.calendar?.end ? 'Give the calendar a later end: it' : 'Add dates to the calendar, which'} holds ${plural(dates, 'round')}${enough ? ` of the ${enough} needed` : ''}.`,
    ];
  }
  return [enough ? `Allow at least ${enough} rounds.` : 'Allow more rounds.'];
}

/** The first limit that slots put on the rounds, when the clash comes through those limits. */
function slotLimit(league: League, rounds: number): string | undefined {
  const limits = capacityTerms(league, rounds).filter(({ rules }) => rules || league.rules.length === 0);
  if (limits.length === 0) return undefined;
  return `${limits[0].reason}${limits.length > 1 ? ` That is one of ${limits.length} such limits.` : ''}`;
}

type Words = Required<Pick<Season, 'reason' | 'suggestions'>>;

function joined(sentences: (string | false | undefined)[]): string {
  return sentences.filter(Boolean).join(' ');
}

function endingSentence(ending: Ending, hasSeason: boolean): string | undefined {
  if (ending === 'cancelled') return 'It was stopped early.';
  if (ending === 'glpk-solved') return 'GLPK solved the integer program.';
  return (
    ending &&
    `GLPK ran out of time before it ${hasSeason ? 'finished its proof' : 'found a season or proved that there is none'}.`
  );
}

/** Why the season is longer than its games alone would make it. */
function shorterSentence({ season: { league, rounds }, shorter }: Found, { given }: Frame): string | undefined {
  const length = plural(rounds - 1, 'round');
  if (shorter.kind === 'moot') return undefined;
  if (shorter.kind === 'open') {
    const { broken } = shorter;
    return (
      broken &&
      `No season of ${length} was found${broken.length ? `: the best attempt broke ${rulesPhrase(league, broken)}` : ''}.`
    );
  }
  const { rules, counted } = shorter;
  if (rules.length)
    return `${capitalised(rulesPhrase(league, rules))} ${rules.length > 1 ? 'rule' : 'rules'} out ${length}${given}.`;
  return counted && !given ? undefined : `There is no room in ${length}${given}.`;
}

/** `stated` is the checker's own reason. */
export function foundReason(found: Found, frame: Frame, stated = ''): string {
  return joined([shorterSentence(found, frame), stated.trim(), endingSentence(found.ending, true)]);
}

export function impossibleWords(league: League, outcome: Impossible, frame: Frame): Words {
  const { rounds, conflict, counted, enough, lacksSlots, lacksStaff } = outcome;
  const { rules, minimal } = conflict;
  const length = rounds < Infinity ? `of ${plural(rounds, 'round')}` : 'of any length';
  const what = rules.length
    ? `keeps ${rulesPhrase(league, rules)}${rules.length > 1 ? ' together' : ''}`
    : 'has room for the games';
  return {
    reason: joined([
      counted?.reason ?? slotLimit(withRules(league, rules), rounds < Infinity ? rounds : frame.shortest),
      (rules.length > 0 || !counted) && `No season ${length} ${what}${frame.given}.`,
      !counted && 'Every way of placing the games has been ruled out.',
      !minimal && 'Some of these rules may not be to blame: there was no time to rule each one out.',
    ]),
    suggestions: [
      ...relaxing(league, rules),
      ...lengthening(league, rounds, enough),
      ...(lacksStaff ? [MORE_STAFF[league.referees ? 'referees' : 'duty']] : []),
      ...(lacksSlots && !lacksStaff
        ? [
            league.venues?.some(({ open }) => open)
              ? 'Give the venues longer hours, or add a venue.'
              : 'Add start times or a venue.',
          ]
        : []),
      ...(rules.length || rounds < Infinity || lacksStaff
        ? []
        : [
            isFree(league)
              ? 'Add dates, start times or venues, or play fewer games.'
              : 'Open a venue on more dates, or change the home grounds.',
          ]),
    ],
  };
}

export function notFoundWords(league: League, { rounds, best, ending }: NotFound, stated?: string): Words {
  const opening =
    (ending !== 'glpk-solved' && endingSentence(ending, Boolean(best))) ||
    'No season was found, and none is ruled out.';
  const moreTime = ending?.startsWith('glpk')
    ? 'Allow more time, or use the auto engine.'
    : 'Allow more time, or try another seed.';
  if (!best) return { reason: opening, suggestions: [moreTime] };
  const { season, check } = best;
  const shortage = shortageIn(season);
  if (shortage) return { ...shortage, reason: joined([opening, shortage.reason]) };
  // More slots shorten no journey.
  const ofSlots = clockTerms(league, 1).filter(({ kind }) => kind !== 'journeys');
  const room = roomFor(season, check.violations, new Set(ofSlots.map(({ index }) => index)));
  const longer = league.rounds || calendarLength(league) <= season.rounds ? lengthening(league, rounds) : [];
  return {
    reason: joined([opening, stated, room.reason]),
    suggestions: [...relaxing(league, brokenMusts(check)), ...room.suggestions, ...longer, moreTime],
  };
}
