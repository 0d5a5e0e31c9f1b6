// Locations that were probably mistyped.

import { arc, type Location } from '../model/atlas.ts';
import { type League, teamsOf } from '../model/league.ts';

/** About 1,000 km, as an angle. Nearer than that, a place may well be meant. */
const FAR = 0.16;
/** A correction must bring it this many times nearer. */
const NEARER = 10;

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

/** A note for each place that is far from the others, but would be among them with its numbers swapped or a sign turned. */
export function strayNotes(league: League): string[] {
  const places = [...teamsOf(league), ...(league.venues ?? [])].flatMap(({ name, location }) =>
    location ? { name, location } : [],
  );
  if (places.length < 3) return [];
  const middle = (axis: number): number => median(places.map(({ location }) => location[axis]));
  const centre: Location = [middle(0), middle(1)];
  return places.flatMap(({ name, location }) => {
    const [north, east] = location;
    const away = arc(location, centre);
    const guesses: Location[] = [
      [east, north],
      [north, -east],
      [-north, east],
    ];
    const meant = guesses.find((guess) => away > FAR && Math.abs(guess[0]) <= 90 && NEARER * arc(guess, centre) < away);
    return meant ? `${name} is far from everyone else. Should its location be ${meant.join(', ')}?` : [];
  });
}
