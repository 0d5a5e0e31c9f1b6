// Locations and the table of distances.

import * as z from 'zod';
import { Directory } from '../input/directory.ts';
import { name, refuse, word } from '../input/fields.ts';
import { LIMITS } from '../input/limits.ts';
import { isGroup, quote, unknownName } from '../input/words.ts';
import { hasLocations } from '../model/atlas.ts';
import { type League, teamsOf } from '../model/league.ts';
import { fail } from './validate-calendar.ts';

const HOW = 'Give latitude and longitude in degrees, such as 51.556, -0.28.';
const LONGEST = 1_000_000;

const FIGURE = String.raw`\d+(?:\.\d+)?`;
const ANGLE = String.raw`([+-]?)(${FIGURE})\s*(?:°\s*(?:(${FIGURE})\s*['′]\s*(?:(${FIGURE})\s*["″]\s*)?)?)?`;
const LOCATION = new RegExp(String.raw`^\(?${ANGLE}([NS]?)\s*[,;\s]\s*${ANGLE}([EW]?)\)?$`, 'i');

function degreesOf([sign, degrees, minutes = '0', seconds = '0', quarter]: string[]): number {
  if ((quarter && sign === '-') || Number(minutes) >= 60 || Number(seconds) >= 60) return Number.NaN;
  const fraction = Number(minutes) / 60 + Number(seconds) / 3600;
  const size = fraction ? Number((Number(degrees) + fraction).toFixed(6)) : Number(degrees);
  return sign === '-' || /[SW]/i.test(quarter) ? 0 - size : size;
}

/** Reads "51.556, -0.28" as maps copy it, "51.556° N, 0.28° W" or 51°33'22"N 0°16'48"W. Undefined if it is none, or off the globe. */
export function parseLocation(text: string): [number, number] | undefined {
  const parts = LOCATION.exec(text.slice(0, 100).replaceAll('\u2212', '-').trim());
  if (!parts) return undefined;
  const [north, east] = [parts.slice(1, 6), parts.slice(6)].map(degreesOf);
  return Math.abs(north) <= 90 && Math.abs(east) <= 180 ? [north, east] : undefined;
}

export const locationSchema = z
  .preprocess(
    (value, context) =>
      isGroup(value) || (Array.isArray(value) && value.length !== 2)
        ? refuse(context, 'A location is two numbers.', 'Give latitude and longitude, as [51.556, -0.28].')
        : value,
    z.union([z.tuple([z.number().min(-90).max(90), z.number().min(-180).max(180)]), z.string()]),
  )
  .transform((value, context): [number, number] =>
    typeof value === 'string'
      ? (parseLocation(value) ?? refuse(context, `${quote(value)} is not a location.`, HOW))
      : value,
  );

const waySchema = z.preprocess(
  (value, context) =>
    Array.isArray(value) && value.length === 3
      ? value
      : refuse(context, 'A way is two places and their distance.', 'Write it as [Alder, Birch, 12.5].'),
  z.tuple([name, name, z.number().min(0).max(LONGEST)]),
);

export const travelSchema = z.strictObject({
  unit: word(['km', 'miles', 'minutes']).optional().describe('Default: km between locations'),
  tours: z.boolean().optional().describe('Teams go from one away game straight on to the next'),
  distances: z
    .array(waySchema)
    .max(LIMITS.fixtures)
    .optional()
    .describe('Each is [from, to, distance], between teams or venues, and serves both ways unless both are listed'),
});

/** Gives each name in the table its own spelling, and refuses a way that is listed twice. */
export function validateTravel(league: League): void {
  const { travel, venues = [] } = league;
  if (!travel) return;
  if (travel.unit === 'minutes' && hasLocations(league)) {
    const fix = 'Use km or miles, or remove the locations and list every way under `distances`.';
    fail('bad-value', ['travel', 'unit'], 'Locations cannot give travel in minutes.', fix, travel.unit);
  }
  const teams = teamsOf(league);
  const names = [
    ...venues.map((venue) => venue.name),
    ...teams.flatMap((team) => [team.venue ?? [], team.name].flat()),
  ];
  const [exact, directory, seen] = [new Set(names), Directory.of('team or venue', names), new Set<string>()];
  travel.distances &&= travel.distances.map(([from, to, distance], i) => {
    const path = ['travel', 'distances', i];
    const ends = [from, to].map((end, j) => {
      const found = exact.has(end) ? end : directory.find(end);
      if (found === undefined) throw unknownName('team or venue', end, exact, [...path, j]);
      return found;
    });
    const key = JSON.stringify(ends);
    if (seen.has(key))
      fail('duplicate', path, `The way from ${quote(from)} to ${quote(to)} is listed twice.`, 'Remove one.', distance);
    seen.add(key);
    return [ends[0], ends[1], distance];
  });
}
