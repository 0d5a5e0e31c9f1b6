import type { Fixture, LeagueFile, Season } from '@jornada/core';
import { CHECKED_LATER, type OptionCheck } from '@jornada/core/internal';

export interface Progress {
  stage: 'search' | 'glpk' | 'slots' | 'explain';
  /** How much of the effort is spent, from 0 to 1. */
  fraction: number;
  /** The length of season being tried. */
  rounds: number;
  /** Moves tried so far. */
  moves: number;
  /** The best season so far: its broken musts, its wishes not granted (both weighted) and its breaks. */
  best?: { infeasibility: number; penalty: number; breaks: number };
}

export interface EffortOptions {
  /** `auto` (default) constructs and searches, and asks GLPK for proofs. `glpk` solves the integer program. */
  engine?: 'auto' | 'glpk';
  /** Default 1. Without a time limit, the same league and seed give the same season. */
  seed?: number;
  /** Seconds to search for, on every core. Without it, effort is a budget of moves. */
  timeLimit?: number;
  /** Aborting returns the best season so far. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface SolveOptions extends EffortOptions {
  /** Keep this season's locked and played fixtures where they are, and its ids. */
  around?: Season;
}

export interface RescheduleOptions extends EffortOptions {
  /** The league as it is now. Default: the season's own. */
  league?: LeagueFile;
  /** Earlier rounds stay as they are. Default: the round in progress, judging by the results. */
  fromRound?: number;
}

const EFFORT_OPTIONS: Record<keyof EffortOptions, OptionCheck> = {
  engine: CHECKED_LATER,
  seed: CHECKED_LATER,
  timeLimit: CHECKED_LATER,
  signal: [(value) => 'aborted' in Object(value), "Give an AbortController's signal."],
  onProgress: [(value) => typeof value === 'function', 'Give a function.'],
};
export const SOLVE_OPTIONS = { ...EFFORT_OPTIONS, around: CHECKED_LATER };
export const RESCHEDULE_OPTIONS = { ...EFFORT_OPTIONS, league: CHECKED_LATER, fromRound: CHECKED_LATER };

export interface Change {
  kind: 'moved' | 'added' | 'dropped';
  before?: Fixture;
  after?: Fixture;
  /** The change as a sentence for the teams. */
  message: string;
}

export interface Repair {
  /** When it is `impossible` or `unsolved`, its `reason` says why and it must not replace the published season. */
  season: Season;
  changes: Change[];
  /** No season of its length that keeps the musts changes fewer published fixtures. */
  proved: boolean;
  /** When there is no room in the given rounds: the repair of the shortest longer season that was found. */
  extension?: Repair;
}
