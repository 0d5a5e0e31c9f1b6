// What scheduling found and what it proved, as facts. conclude.ts makes a season of them, and reasons.ts words them.

import type { CheckResult, Season } from '@jornada/core';
import type { Shortfall } from '../problem/frame.ts';
import type { Conflict } from '../proofs/prover.ts';

export interface Checked {
  season: Season;
  check: CheckResult;
}

/** What is known of the lengths below a season's own. */
export type Shorter =
  /** The league fixes the length, or it is the least that the frame allows. */
  | { kind: 'moot' }
  /** Proofs cover them all. These rules rule out the last, by counting or else by GLPK. */
  | { kind: 'ruled-out'; rules: number[]; counted: boolean }
  /** Some length has no proof. If the last one was tried, its best attempt broke these rules. */
  | { kind: 'open'; broken?: number[] };

/** How the work ended, if not by using up its effort. */
export type Ending = 'cancelled' | 'glpk-solved' | 'glpk-timed-out' | undefined;

export interface Found extends Checked {
  kind: 'found';
  /** What the search made of it, by tier. */
  totals: number[];
  shorter: Shorter;
  /** GLPK proved that no season of this length has its games in a better order. */
  orderProved: boolean;
  /** No season of this length moves fewer published games to another round or host. */
  leastChanges: number;
  ending: Ending;
}

/** Proofs cover every length that the league allows. */
export interface Impossible {
  kind: 'impossible';
  /** The longest that it allows, or Infinity. */
  rounds: number;
  conflict: Conflict;
  /** The arithmetic, if counting shows the conflict, and the length that the whole league's counts ask for. */
  counted?: Shortfall;
  enough?: number;
  /** Counting finds no fault once every game has a slot. */
  lacksSlots: boolean;
  /** Or once no game needs a referee or a duty team. */
  lacksStaff?: boolean;
}

export interface NotFound {
  kind: 'not-found';
  rounds: number;
  best?: Checked;
  ending: Ending;
}

export type Outcome = Found | Impossible | NotFound;
