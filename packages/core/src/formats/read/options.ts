import type { League } from '../../league/league.ts';
import type { Season } from '../../season/season.ts';

/** A file's bytes, in any usual encoding, or text such as a paste. */
export type Input = string | Uint8Array;

export type DateOrder = 'day-first' | 'month-first';

export interface ReadOptions {
  /** The file's name, for errors and to name a league that has none. The contents decide the format. */
  file?: string;
  /** For a team list: meetings of each pair within a division. Default 1. */
  intra?: number;
  /** For a team list: meetings of each pair across divisions. Default 0. */
  inter?: number;
  /** How to read 03/04/2027. Without it, a file that could be read both ways is an `ambiguous` error. */
  dateOrder?: DateOrder;
  /** The league that a season is held to, in place of its own or an inferred one. A RobinX solution needs it. */
  league?: League;
}

/** What a file turned out to hold. */
export type Contents =
  | { kind: 'league'; source: 'league-file' | 'team-list' | 'ampl' | 'robinx'; league: League }
  | { kind: 'season'; source: 'season-file' | 'sheet' | 'openfootball' | 'robinx'; season: Season };

export interface ResultsRead {
  /** The season with the sheet's results entered. */
  season: Season;
  /** The ids of the fixtures whose result is new or different. */
  changed: string[];
}
