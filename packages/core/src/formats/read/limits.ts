import { InputError, type Place } from '../../input-error.ts';
import { plural } from '../../words.ts';

const MB = 1024 * 1024;

/** The largest file that any reader accepts. Only a season file, which may hold a million fixtures, comes near it. */
export const MAX_INPUT_BYTES = 256 * MB;

/** Parsers differ a hundredfold in speed, so each format has its own size. */
export const SIZE_LIMITS = {
  'a file': MAX_INPUT_BYTES,
  'a table': 64 * MB,
  'a workbook': 32 * MB,
  'an unpacked workbook': 64 * MB,
  'an XML file': 8 * MB,
  'a YAML file': 2 * MB,
  'a list of teams': MB,
} as const;

export const READ_LIMITS = {
  depth: 32,
  /** Values that YAML aliases may add to a file. */
  aliased: 200_000,
  rows: 2_100_000,
  cells: 20_000_000,
  workbookParts: 2000,
} as const;

export function limitSize(what: keyof typeof SIZE_LIMITS, size: number): void {
  if (size <= SIZE_LIMITS[what]) return;
  throw new InputError({
    code: 'too-large',
    problem: `This is too large: the limit for ${what} is ${SIZE_LIMITS[what] / MB} MB.`,
    fix: 'Check that it is the right file, and take out whatever is not the league.',
    value: size,
  });
}

export function limitDepth(depth: number, place: () => Place): void {
  if (depth <= READ_LIMITS.depth) return;
  throw new InputError({
    code: 'too-large',
    problem: `This is nested too deeply: the limit is ${READ_LIMITS.depth} levels.`,
    fix: 'Look for a bracket or a tag that is never closed.',
    place: place(),
  });
}

export function limitGrid(rows: number, cells: number): void {
  if (rows <= READ_LIMITS.rows && cells <= READ_LIMITS.cells) return;
  throw new InputError({
    code: 'too-large',
    problem: `This is too large: the limits are ${plural(READ_LIMITS.rows, 'row')} and ${plural(READ_LIMITS.cells, 'cell')}, empty ones included.`,
    fix: 'Copy the table alone into a new sheet.',
  });
}
