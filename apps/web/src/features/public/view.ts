import type { Season } from '@jornada/core';

/** All that a public page or file is made from. */
export interface View {
  id: string;
  season: Season;
  savedAt: string;
  /** The site's address as the visitor knows it, such as `https://league.example`. */
  origin: string;
}

/** An address under the league's public link, for the whole league or for one team. */
export function linkTo(id: string, file: string, team?: string): string {
  // The trip through UTF-8 mends half a surrogate pair, on which `encodeURIComponent` would throw.
  const key = file === 'team' ? 'name' : 'team';
  return `/l/${id}/${file}${team === undefined ? '' : `?${key}=${encodeURIComponent(Buffer.from(team).toString())}`}`;
}

/** The date at that moment where the league plays, as YYYY-MM-DD. */
export function dateAt(moment: Date, { league }: Season): string {
  // Swedish dates are ISO dates.
  return moment.toLocaleDateString('sv', { timeZone: league.calendar?.timeZone ?? 'UTC' });
}
