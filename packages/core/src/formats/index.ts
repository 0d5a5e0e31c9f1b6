export { MAX_INPUT_BYTES } from './read/limits.ts';
export type { Contents, ReadOptions, ResultsRead } from './read/options.ts';
export { readAny, readLeague, readResults, readSeason } from './read/read.ts';
