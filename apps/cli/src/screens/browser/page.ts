import type { Fixture } from '@jornada/core';
import type { Hint } from '../chrome.ts';
import type { Browsing } from './state.ts';

/** A line of a page. The cursor stops on those that say what they stand for. */
export interface Row {
  readonly text: string;
  fixture?: Fixture;
  team?: string;
  round?: number;
}

export interface Page {
  title: string;
  aside?: string;
  /** These stay put, above and below the rows that scroll. */
  header?: string[];
  footer?: string[];
  rows: Row[];
  /** What to show in so many lines, if the rows leave them empty. */
  filler?: (height: number) => string[];
}

export interface View {
  hints: Hint[];
  page: (state: Browsing, width: number) => Page;
  /** What the left and right keys do. */
  step?: (state: Browsing, by: number) => Browsing;
  /** Where the cursor begins. Default: on the first row that takes it. */
  isCurrent?: (row: Row, state: Browsing) => boolean;
}

export function plainRows(lines: string[]): Row[] {
  return lines.map((text) => ({ text }));
}

export function takesCursor({ fixture, team, round }: Row): boolean {
  return (fixture ?? team ?? round) !== undefined;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
