import { distance } from 'fastest-levenshtein';
import { InputError, type Place } from './input-error.ts';

/** "1 game", "3 games". */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

const SUFFIXES: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };
let ordinals: Intl.PluralRules | undefined;

/** "1st", "12th", "23rd". */
export function ordinal(place: number): string {
  ordinals ??= new Intl.PluralRules('en', { type: 'ordinal' });
  return `${place}${SUFFIXES[ordinals.select(place)] ?? 'th'}`;
}

const LONGEST_LIST = 12;

/** "A, B and C". A long list ends in "and 5 more". */
export function listOf(items: readonly (string | number)[], last: 'and' | 'or' = 'and'): string {
  const kept = LONGEST_LIST - 2;
  const shown = items.length > LONGEST_LIST ? [...items.slice(0, kept), `${items.length - kept} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}`;
}

/** "round 3", "rounds 1, 2 and 5 to 9". */
export function roundsPhrase(rounds: readonly number[], last: 'and' | 'or' = 'and'): string {
  const sorted = [...new Set(rounds)].sort((a, b) => a - b);
  const parts: (string | number)[] = [];
  for (let from = 0, to = 0; from < sorted.length; from = ++to) {
    while (sorted[to + 1] === sorted[to] + 1) to++;
    if (to - from >= 2) parts.push(`${sorted[from]} to ${sorted[to]}`);
    else parts.push(...sorted.slice(from, to + 1));
  }
  if (sorted.length === 0) return 'no round';
  return `${sorted.length === 1 ? 'round' : 'rounds'} ${listOf(parts, last)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Text that a terminal will show and not obey: control and direction-override characters become visible. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** An object of keys, and no list, Date, Map or the like. */
export function isGroup(value: unknown): value is Record<string, unknown> {
  return classOf(value) === 'Object' || classOf(value) === 'Module';
}

/** A user's value as an error shows it: short, and on one line. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isGroup(value)) return 'a group of keys';
  if (value instanceof Date && Number.isNaN(value.getTime())) return 'an invalid Date';
  if (Object(value) === value) return `${/^[AEIO]/.test(classOf(value)) ? 'an' : 'a'} ${classOf(value)}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'string') return String(value);
  return `"${printable(value.length > 60 ? `${value.slice(0, 57)}...` : value)}"`;
}

/** The known word that was most likely meant. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const typed = word.toLowerCase().slice(0, 200);
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 2)) + 1;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const holds = Math.min(typed.length, lower.length) >= 3 && (lower.includes(typed) || typed.includes(lower));
    // Any two letters are two edits from any others, so the word that they begin comes first.
    const begins = typed.length === 2 && lower.startsWith(typed);
    const apart = Math.min(distance(typed, lower), begins ? 1 : holds ? 2 : Infinity);
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}

/** `what` is the kind of thing that was named: "team", "rule", "key". */
export function unknownName(what: string, name: unknown, known: Iterable<string>, path?: Place['path']): InputError {
  const names = [...known];
  const guess = typeof name === 'string' ? nearest(name, names) : undefined;
  const choices = names.length ? `Use ${listOf(names.map(quote), 'or')}.` : 'Remove it.';
  return new InputError({
    code: what === 'key' || what === 'option' ? 'unknown-key' : 'unknown-name',
    problem: `There is no ${what} ${quote(name)}.`,
    fix: guess === undefined ? choices : `Did you mean ${quote(guess)}?`,
    place: { path },
    value: name,
  });
}
