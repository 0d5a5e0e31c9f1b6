import { parseLeague } from '../../league/parse-league.ts';
import type { League } from '../../model/league.ts';
import type { DateOrder } from './options.ts';
import { type Path, placing } from './place.ts';
import { readDates, type WrittenDate } from './written-dates.ts';
import type { Document } from './yaml-document.ts';

const DATE_KEYS = new Set<unknown>([
  'start',
  'dates',
  'skip',
  'calledOff',
  'closed',
  'from',
  'to',
  'end',
  'unavailable',
  'until',
]);

/** A copy of the value with each date passed through `change`. */
function mapDates(value: unknown, change: (date: WrittenDate) => string, path: Path = []): unknown {
  if (Array.isArray(value)) return value.map((item, i) => mapDates(item, change, [...path, i]));
  if (typeof value === 'object' && value !== null) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, mapDates(item, change, [...path, key])]),
    );
  }
  const key = path.findLast((each) => typeof each === 'string');
  // A venue's hours run from one time to another, and a way from one place to another.
  const underDateKey = DATE_KEYS.has(key) && (key === 'dates' || !path.includes('open')) && path[0] !== 'travel';
  return underDateKey && typeof value === 'string' ? change({ text: value, place: { path } }) : value;
}

function withIsoDates(value: unknown, order?: DateOrder): unknown {
  const written: WrittenDate[] = [];
  mapDates(value, (date) => {
    written.push(date);
    return date.text;
  });
  const dates = readDates(written, order);
  return mapDates(value, ({ text }) => dates.get(text) as string);
}

export function readLeagueFile({ value, lineOf }: Document, order?: DateOrder): League {
  return placing(
    () => parseLeague(withIsoDates(value, order)),
    (path) => ({ line: lineOf(path) }),
  );
}
