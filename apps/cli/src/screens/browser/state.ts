import type { Fixture, Season } from '@jornada/core';
import type { Hint } from '../chrome.ts';
import type { Field } from '../field.ts';
import type { Closable } from '../screen.ts';

export const VIEW_NAMES = ['Rounds', 'Team', 'Grid', 'Dates', 'Standings', 'Report', 'Summary'] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

/** A question on the bottom line. An InputError from `answer` is shown, and the question stays open. */
export interface Prompt {
  label: string;
  field: Field;
  hints: Hint[];
  /** What Enter takes when nothing is typed. */
  suggestion?: string;
  /** One key answers it, without Enter. */
  oneKey?: boolean;
  answer: (state: Browsing, text: string) => Browsing | Promise<Browsing>;
}

export interface Browsing extends Closable {
  season: Season;
  /** For undo: each game that was given a result, and the season before that. */
  history: { fixture: Fixture; season: Season }[];
  /** The season as it was last opened or saved. */
  saved: Season;
  /** The file that holds it, and when that was written. */
  file?: { name: string; modified?: number };

  view: ViewName;
  round: number;
  /** A place in `teamsOf`. */
  team: number;
  /** In the Dates view, when it is not the first day of `round`. */
  day?: number;
  /** The chosen row, and the first one on the screen. */
  cursor: number;
  top: number;

  /** While the keys are shown: how far they are scrolled. */
  help?: number;
  prompt?: Prompt;
  notice?: { text: string; bad?: boolean };
  /** Said once the terminal is back as it was. */
  parting?: string[];
  /** It was cut short, and its unsaved results went to a file of their own. */
  rescued?: boolean;
}

export function hasUnsavedResults({ season, saved }: Browsing): boolean {
  return season !== saved;
}
