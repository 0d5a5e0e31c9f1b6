// The most even top-up, before rounding. Minimising the sum of the squares of the meetings, with each team's total
// fixed and no pair below its base, gives meetings(a, b) = max(base(a, b), p[a] + p[b]) for some level p of each team.

const NEVER = -1e9;
const MOST_SWEEPS = 3000;
const WORK = 1e8;

export interface Shares {
  levels: number[];
  /** False if the levels were still moving when the work ran out. */
  settled: boolean;
}

/** Teams of one kind are interchangeable, and so share a level. Each sweep solves for each kind in turn. */
export function evenShares(
  base: (a: number, b: number) => number,
  games: number[],
  needs: number[],
  kinds: string[],
): Shares {
  const n = games.length;
  const first = kinds.map((kind) => kinds.indexOf(kind));
  const open = first.filter((team, i) => team === i && needs[team] > 0);
  const level = needs.map((need): number => (need > 0 ? 0 : NEVER));
  const sweeps = Math.min(MOST_SWEEPS, Math.ceil(WORK / (4 * n * Math.max(1, open.length))));
  let moved = Infinity;
  for (let sweep = 0; sweep < sweeps && moved > 1e-10; sweep++) {
    moved = 0;
    for (const team of open) {
      // The team's total is convex and piecewise linear in its level, so Newton's method from above ends exactly.
      let p = 4 * games[team] + 1;
      for (let excess = Infinity; excess > 1e-9; ) {
        let slope = 0;
        excess = -games[team];
        for (let other = 0; other < n; other++) {
          if (other === team) continue;
          const alike = first[other] === team;
          const share = p + (alike ? p : level[first[other]]);
          const least = base(team, other);
          excess += Math.max(least, share);
          if (share > least) slope += alike ? 2 : 1;
        }
        if (slope === 0) break;
        p -= excess / slope;
      }
      moved = Math.max(moved, Math.abs(p - level[team]));
      level[team] = p;
    }
  }
  return { levels: first.map((team) => level[team]), settled: moved < 1e-8 };
}
