// Where teams live and play, and how far they go. Distances are whole thousandths of the league's unit, so that their
// sums are exact in any order.

import { isFree, type League, teamsOf } from './league.ts';
import type { Fixture } from './season.ts';

export const THOUSANDTHS = 1000;
const EARTH_RADIUS = { km: 6371, miles: 3958.8 };

export type Location = [number, number];

interface Place {
  /** What the table may call it, the closest name first. */
  names: string[];
  location?: Location;
}

export function hasTravel(league: League): boolean {
  return Boolean(league.travel?.distances?.length) || hasLocations(league);
}

export function hasLocations(league: League): boolean {
  return [...teamsOf(league), ...(league.venues ?? [])].some(({ location }) => location);
}

export function travelUnit(league: League): string {
  return league.travel?.unit ?? (hasLocations(league) ? 'km' : '');
}

/** "1,204.5 km". */
export function distancePhrase(distance: number, unit = ''): string {
  return `${distance.toLocaleString('en-US', { maximumFractionDigits: 1 })} ${unit}`.trim();
}

/** Rounds and hosts alone say where each team goes, and which of its games share a day. */
export function travelsByRounds(league: League): boolean {
  const { venues, calendar } = league;
  if (isFree(league) || (calendar?.span === 'week' && (calendar.gamesPerDay ?? 1) > 1)) return false;
  return !venues || teamsOf(league).every(({ venue }) => venue);
}

/** The angle between two points, seen from the centre of the Earth. */
export function arc(from: Location, to: Location): number {
  const [a, b, across] = [from[0], to[0], to[1] - from[1]].map((degrees) => (degrees * Math.PI) / 180);
  const haversine = Math.sin((b - a) / 2) ** 2 + Math.cos(a) * Math.cos(b) * Math.sin(across / 2) ** 2;
  return 2 * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** A league's places by number: first each team's base, and then the venues. */
export class Atlas {
  readonly places: Place[];
  private readonly table = new Map<string, Map<string, number>>();
  private readonly venues = new Map<string, number>();
  private readonly grounds: (string | undefined)[];
  private readonly teams: Map<string, number>;

  constructor(private readonly league: League) {
    const teams = teamsOf(league);
    const { distances = [] } = league.travel ?? {};
    for (const [from, to, distance] of [...distances.map(([a, b, d]) => [b, a, d] as const), ...distances])
      this.table.set(from, (this.table.get(from) ?? new Map()).set(to, Math.round(distance * THOUSANDTHS)));
    const located = new Map(league.venues?.map(({ name, location }) => [name, location]));
    this.grounds = teams.map(({ venue }) => venue);
    this.teams = new Map(teams.map(({ name }, team) => [name, team]));
    this.places = teams.map(({ name, venue, location }) => ({
      names: venue ? [name, venue] : [name],
      location: location ?? located.get(venue ?? ''),
    }));
    for (const name of new Set([...located.keys(), ...this.grounds.flatMap((ground) => ground ?? [])])) {
      const tenants = teams.filter(({ venue }) => venue === name);
      const location = located.get(name) ?? tenants.find((team) => team.location)?.location;
      this.venues.set(name, this.places.push({ names: [name, ...tenants.map((team) => team.name)], location }) - 1);
    }
  }

  /** Where a game is played. A ground that has no location or distances of its own is where its host is. */
  placeOf(host: number, venue = this.grounds[host]): number {
    const place = this.venues.get(venue ?? '');
    if (venue === undefined || place === undefined) return host;
    const isKnown = this.table.has(venue) || this.league.venues?.[place - this.grounds.length]?.location;
    return venue === this.grounds[host] && !isKnown ? host : place;
  }

  /** By the table, or else as the crow flies, to a tenth. Undefined if the league does not say. */
  between(from: number, to: number): number | undefined {
    const [a, b] = [this.places[from], this.places[to]];
    if (from === to) return this.table.get(a.names[0])?.get(a.names[0]) ?? 0;
    const isSame = a.names.some((name) => b.names.includes(name));
    for (const start of isSame ? a.names.slice(0, 1) : a.names) {
      for (const end of isSame ? b.names.slice(0, 1) : b.names) {
        const listed = this.table.get(start)?.get(end);
        if (listed !== undefined) return listed;
      }
    }
    if (!a.location || !b.location) return isSame ? 0 : undefined;
    const radius = EARTH_RADIUS[this.league.travel?.unit === 'miles' ? 'miles' : 'km'];
    return Math.round(10 * radius * arc(a.location, b.location)) * (THOUSANDTHS / 10);
  }

  /** A team's season of travel, and the legs that it leaves out for want of a distance. `games` are in round order. */
  journey(team: string, games: Fixture[]): { distance: number; unknown: [string, string][] } {
    const base = this.teams.get(team) ?? 0;
    const played = games.filter(({ status }) => status !== 'cancelled');
    const moment = ({ date, time = '' }: Fixture): string => `${date} ${time}`;
    if (played.every(({ date }) => date))
      played.sort((a, b) => Number(moment(a) > moment(b)) - Number(moment(a) < moment(b)));
    const stops = played.flatMap(({ home, venue, date }, i) => {
      const goesOn = i === 0 || this.league.travel?.tours || (date !== undefined && date === played[i - 1].date);
      return [...(goesOn ? [] : [base]), this.placeOf(this.teams.get(home) ?? 0, venue)];
    });
    const unknown: [string, string][] = [];
    let [distance, at] = [0, base];
    for (const stop of stops.length ? [...stops, base] : []) {
      const leg = this.between(at, stop);
      if (leg === undefined) unknown.push([this.places[at].names[0], this.places[stop].names[0]]);
      distance += leg ?? 0;
      at = stop;
    }
    return { distance: distance / THOUSANDTHS, unknown };
  }
}
