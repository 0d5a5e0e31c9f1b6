import { InputError, type League, parseLeague, parseSeason, type Season } from '../../index.ts';
import type { Contents, Input, ReadOptions, ResultsRead } from './options.ts';

/** Reads a league or a season, whichever the input holds. */
export async function readAny(input: Input, _options: ReadOptions = {}): Promise<Contents> {
  const { parse } = await import('yaml');
  const value = parse(typeof input === 'string' ? input : new TextDecoder().decode(input));
  if (value?.fixtures) return { kind: 'season', source: 'season-file', season: parseSeason(value) };
  return { kind: 'league', source: 'league-file', league: parseLeague(value) };
}

/** Reads a league. Of a season, it gives the league. */
export async function readLeague(input: Input, options: ReadOptions = {}): Promise<League> {
  const contents = await readAny(input, options);
  return contents.kind === 'league' ? contents.league : contents.season.league;
}

/** Reads a season file, or a schedule made anywhere. */
export async function readSeason(input: Input, options: ReadOptions = {}): Promise<Season> {
  const contents = await readAny(input, options);
  if (contents.kind === 'season') return contents.season;
  throw new InputError({
    code: 'bad-value',
    problem: 'This is a league, with no fixtures.',
    fix: 'Schedule it first.',
  });
}

/** Enters a sheet of results into a season. */
export async function readResults(_input: Input, _season: Season, _options: ReadOptions = {}): Promise<ResultsRead> {
  throw new InputError({ code: 'unsupported', problem: 'Results sheets cannot be read.', fix: 'Enter each score.' });
}
