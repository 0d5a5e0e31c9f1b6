import { awayCell, cellAt, homeCell, sideAt } from './atoms.ts';
import type { Limit, Model } from './model.ts';
import { Watchlist } from './watchlist.ts';

/** The limit's atoms, by the cell that decides each. At most one of a group holds. */
function groupsOf({ atoms }: Limit, firstSide: number): number[][] {
  const by = (cellOf: (game: number) => number): number[][] => {
    const groups = new Map<number, number[]>();
    for (const atom of atoms) {
      const key = atom < firstSide ? cellOf(atom) : -(atom >> 1);
      if (!groups.get(key)?.push(atom)) groups.set(key, [atom]);
    }
    return [...groups.values()];
  };
  const [home, away] = [(atoms[0] >> 5) & 31, atoms[0] & 31];
  const plays = (team: number) => (game: number) => ((game >> 5) & 31) === team || (game & 31) === team;
  const team = [home, away].find((each) => atoms.every(plays(each)));
  if (team !== undefined) return by((game) => cellAt(team, game >> 10));
  const [hosts, visitors] = [by(homeCell), by(awayCell)];
  return hosts.length <= visitors.length ? hosts : visitors;
}

/**
 * What each atom costs, given the rest of the season, so that a move is judged by a few look-ups. Only a move that is kept
 * has work to do. A lower limit is an upper one at the same place, less a reward for each of its atoms.
 */
export class Margins {
  readonly costs: Int32Array;
  /** The weighted cost of all limits. */
  total = 0;
  /** How far the musts are broken. They are the first limits. */
  broken = 0;
  readonly musts: number;
  /** Every must that has been broken is put here. */
  readonly watched: Watchlist;
  readonly limits: Limit[];
  readonly weights: Int32Array;
  /** The count of each limit's atoms, less the limit. */
  private readonly counts: Int32Array;
  private readonly isLower: Uint8Array;

  /** Limit i has the groups from firstGroups[i] on, and group g the atoms from atoms[firstAtoms[g]] on. */
  private readonly firstGroups: Int32Array;
  private readonly firstAtoms: Int32Array;
  private readonly atoms: Int32Array;
  private readonly limitOf: Int32Array;
  private readonly held: Uint8Array;
  /** Atom a is in the groups from groups[starts[a]] on. */
  private readonly starts: Int32Array;
  private readonly groups: Int32Array;

  /** It starts with no atoms, and with no weights. */
  constructor({ limits, rounds }: Model) {
    const musts = limits.filter(({ weight }) => !weight);
    this.musts = musts.length;
    this.limits = [...musts, ...limits.filter(({ weight }) => weight)];
    this.weights = new Int32Array(limits.length);
    this.counts = Int32Array.from(this.limits, ({ limit }) => -limit);
    this.isLower = Uint8Array.from(this.limits, ({ lower }) => Number(lower));
    this.watched = new Watchlist(musts.length);
    for (let i = 0; i < this.musts; i++) this.charge(i, this.excess(i));

    const grouped = this.limits.map((limit) => groupsOf(limit, sideAt(0, rounds)));
    const groups = grouped.flat();
    const offsets = (lists: unknown[][]): Int32Array => {
      const firsts = new Int32Array(lists.length + 1);
      for (let i = 0; i < lists.length; i++) firsts[i + 1] = firsts[i] + lists[i].length;
      return firsts;
    };
    this.firstGroups = offsets(grouped);
    this.firstAtoms = offsets(groups);
    this.atoms = new Int32Array(this.firstAtoms[groups.length]);
    for (let group = 0; group < groups.length; group++) this.atoms.set(groups[group], this.firstAtoms[group]);
    this.limitOf = new Int32Array(groups.length);
    for (let i = 0; i < grouped.length; i++) this.limitOf.fill(i, this.firstGroups[i], this.firstGroups[i + 1]);
    this.held = new Uint8Array(groups.length);

    const size = sideAt(cellAt(0, rounds + 3), rounds);
    this.costs = new Int32Array(size);
    this.starts = new Int32Array(size + 1);
    for (const atom of this.atoms) this.starts[atom]++;
    for (let atom = 1; atom <= size; atom++) this.starts[atom] += this.starts[atom - 1];
    this.groups = new Int32Array(this.atoms.length);
    for (let group = 0; group < groups.length; group++)
      for (const atom of groups[group]) this.groups[--this.starts[atom]] = group;
  }

  /** Adds `step` to the atoms of those of a limit's groups that hold, or of those that do not. */
  private shift(limit: number, holding: boolean, step: number): void {
    const { firstAtoms, atoms, costs, held } = this;
    for (let group = this.firstGroups[limit], end = this.firstGroups[limit + 1]; group < end; group++) {
      if (held[group] > 0 !== holding) continue;
      for (let i = firstAtoms[group], last = firstAtoms[group + 1]; i < last; i++) costs[atoms[i]] += step;
    }
  }

  /** A move adds its atoms before it removes any, so that a limit that it leaves as it was takes no work. */
  add(atom: number): void {
    const { groups, held, counts, weights, limitOf } = this;
    for (let i = this.starts[atom], end = this.starts[atom + 1]; i < end; i++) {
      const group = groups[i];
      if (held[group] > 0) {
        held[group]++;
        continue;
      }
      const limit = limitOf[group];
      const count = ++counts[limit];
      if (count === 1) this.shift(limit, true, weights[limit]);
      held[group] = 1;
      if (count === 0) this.shift(limit, false, weights[limit]);
      if (count > 0 !== (this.isLower[limit] === 1)) this.charge(limit, count > 0 ? 1 : -1);
    }
  }

  remove(atom: number): void {
    const { groups, held, counts, weights, limitOf } = this;
    for (let i = this.starts[atom], end = this.starts[atom + 1]; i < end; i++) {
      const group = groups[i];
      if (held[group] > 1) {
        held[group]--;
        continue;
      }
      const limit = limitOf[group];
      const count = counts[limit]--;
      if (count === 0) this.shift(limit, false, -weights[limit]);
      held[group] = 0;
      if (count === 1) this.shift(limit, true, -weights[limit]);
      if (count > 0 !== (this.isLower[limit] === 1)) this.charge(limit, count > 0 ? -1 : 1);
    }
  }

  private charge(limit: number, steps: number): void {
    this.total += steps * this.weights[limit];
    if (limit >= this.musts) return;
    this.broken += steps;
    this.watched.add(limit);
  }

  /** How far a limit is broken. */
  excess(limit: number): number {
    return Math.max(0, this.isLower[limit] === 1 ? -this.counts[limit] : this.counts[limit]);
  }

  weigh(limit: number, weight: number): void {
    const step = weight - this.weights[limit];
    const lower = this.isLower[limit];
    const count = this.counts[limit];
    this.weights[limit] = weight;
    this.total += step * this.excess(limit);
    if (Number(count >= 0) !== lower) this.shift(limit, false, lower ? -step : step);
    if (Number(count > 0) !== lower) this.shift(limit, true, lower ? -step : step);
  }
}
