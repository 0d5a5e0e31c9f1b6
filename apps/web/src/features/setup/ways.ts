// Distances, as they are pasted.

import type { League } from '@jornada/core';
import { quote } from '@jornada/core/display';
import type { Work } from '../draft/draft.ts';
import { withLeague } from './league-edits.ts';

type Unit = NonNullable<NonNullable<League['travel']>['unit']>;

export interface Way {
  from: string;
  to: string;
  distance: number;
  unit?: Unit;
}

const KM_IN_A_MILE = 1.609344;
const UNITS: [Unit, RegExp][] = [
  ['km', /\b(kms?|kilomet\w+)\b/i],
  ['miles', /\b(mi|miles?|millas)\b/i],
  ['minutes', /\bmin(s|ut\w+)?\b/i],
];

function unitIn(text: string): Unit | undefined {
  return UNITS.find(([, words]) => words.test(text))?.[0];
}

/** Its unit is the one beside the figure, or else the one in `heading`. */
export function readDistance(text: string, heading = ''): Pick<Way, 'distance' | 'unit'> {
  const [, figure, word] = /^(\d+(?:\.\d+|,\d\d?)?) ?([a-z]*)$/i.exec(text) ?? [];
  if (!figure || (word && !unitIn(word)))
    throw new Error(`${quote(text)} is not a distance. Write it as 12.5, with no mark for thousands.`);
  return { distance: Number(figure.replace(',', '.')), unit: unitIn(word || heading) };
}

function converted({ distance, unit }: Way, to: Unit): number {
  if (!unit || unit === to) return distance;
  if (unit === 'minutes' || to === 'minutes')
    throw new Error(`Nothing was pasted. Travel is counted in ${to}, and these are in ${unit}. Use one or the other.`);
  return Math.round(10 * distance * (to === 'km' ? KM_IN_A_MILE : 1 / KM_IN_A_MILE)) / 10;
}

/**
 * A later entry for a way replaces the earlier, and its way back too if that was the same. The ways' unit becomes the
 * league's, unless something is counted in another already. The remark tells of either.
 */
export function withWays(work: Work, ways: Way[]): { work: Work; remark?: string } {
  if (ways.length === 0) return { work };
  const { travel = {}, rules } = work.league;
  const { distances = [], unit: before = 'km' } = travel;
  const named = ways.find((way) => way.unit)?.unit;
  const isSettled = travel.unit || distances.length > 0 || rules.some(({ rule }) => rule === 'max-travel');
  const unit = isSettled ? before : (named ?? before);
  const keyOf = (from: string, to: string): string => JSON.stringify([from, to]);
  const all = new Map(distances.map((way) => [keyOf(way[0], way[1]), way]));
  for (const { from, to } of ways)
    if (all.get(keyOf(to, from))?.[2] === all.get(keyOf(from, to))?.[2]) all.delete(keyOf(to, from));
  for (const way of ways) all.set(keyOf(way.from, way.to), [way.from, way.to, converted(way, unit)]);
  const other = ways.find((way) => way.unit && way.unit !== unit)?.unit;
  const remarks = [unit !== before && `Travel is now counted in ${unit}.`, other && `Turned ${other} into ${unit}.`];
  return {
    work: withLeague(work, { travel: { ...travel, ...(named && { unit }), distances: [...all.values()] } }),
    remark: remarks.filter(Boolean).join(' '),
  };
}
