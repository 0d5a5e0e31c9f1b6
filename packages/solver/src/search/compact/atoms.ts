// How the compact search numbers things. Teams fit in five bits, so that a set of them is one integer. Rounds count from
// 1, so that every cell has one before it.

export const MOST_TEAMS = 32;
/** A game's low bits are its pair of teams. */
export const PAIRS = MOST_TEAMS ** 2;

export function cellAt(team: number, round: number): number {
  return (round << 5) | team;
}

/** The atom of a game: its host's cell, and then its visitor. */
export function gameAt(home: number, away: number, round: number): number {
  return (round << 10) | (home << 5) | away;
}

export function reversed(game: number): number {
  return gameAt(game & 31, (game >> 5) & 31, game >> 10);
}

export function homeCell(game: number): number {
  return game >> 5;
}

export function awayCell(game: number): number {
  return ((game >> 10) << 5) | (game & 31);
}

/** Each cell has four atoms, after those of all games: away, home, an away break and a home break. */
export function sideAt(cell: number, rounds: number): number {
  return ((rounds + 1) << 10) + 4 * cell;
}

export function countBits(set: number): number {
  const pairs = set - ((set >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
