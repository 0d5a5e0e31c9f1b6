import type { Atoms } from '@jornada/core/internal';
import { BYE, type Grid } from './grid.ts';

// Atoms are numbered by the grid's cells: two for each cell's sides (away, home), two for its breaks, and last one for
// each opponent that the cell's team might host.

export function atomIds({ teams, rounds }: Grid, atoms: Atoms): number[] {
  const cells = teams * rounds;
  if (atoms.atom === 'game') {
    return atoms.games.flatMap(([home, away]) =>
      atoms.rounds.map((k) => 4 * cells + (home * rounds + k) * teams + away),
    );
  }
  const offset = Number(atoms.atom.startsWith('home')) + (atoms.atom.endsWith('break') ? 2 * cells : 0);
  return atoms.teams.flatMap((team) => atoms.rounds.map((k) => offset + 2 * (team * rounds + k)));
}

/** The cell that an atom is about. */
export function cellOf({ teams, cells }: Grid, atom: number): number {
  return atom < 4 * cells.length ? (atom >> 1) % cells.length : Math.floor((atom - 4 * cells.length) / teams);
}

const NO_BREAK = -1;

/** What the grid's journal means in atoms: those that have gone and those that have come. */
export class Diff {
  readonly gone: Int32Array;
  readonly come: Int32Array;
  goneCount = 0;
  comeCount = 0;
  /** The change in the number of breaks. */
  breaks = 0;

  /** For each cell: the side of its break, or NO_BREAK. */
  private readonly breakAt: Int8Array;
  private readonly logCell: Int32Array;
  private readonly logValue: Int8Array;
  private logSize = 0;

  /** The teams with a changed cell, once `findTeams` has run. */
  readonly teams: Int32Array;
  private teamCount = -1;
  private readonly isListed: Uint8Array;

  constructor(readonly grid: Grid) {
    const { length } = grid.cells;
    this.gone = new Int32Array(3 * length);
    this.come = new Int32Array(3 * length);
    this.breakAt = new Int8Array(length);
    this.logCell = new Int32Array(length);
    this.logValue = new Int8Array(length);
    this.teams = new Int32Array(grid.teams);
    this.isListed = new Uint8Array(grid.teams);
  }

  /** Lists every atom of the season as come, for a count from scratch. */
  readAll(): void {
    const { cells, teams } = this.grid;
    this.goneCount = this.comeCount = this.breaks = this.logSize = 0;
    this.breakAt.fill(NO_BREAK);
    cells.forEach((code, cell) => {
      if (code === BYE) return;
      this.come[this.comeCount++] = 2 * cell + (code & 1);
      if (code & 1) this.come[this.comeCount++] = 4 * cells.length + cell * teams + (code >> 1);
      this.recheckBreak(cell);
    });
    this.logSize = 0;
  }

  /** Returns false if nothing has changed. */
  read(): boolean {
    const { cells, written, before, size, teams, rounds, teamAt } = this.grid;
    const { gone, come } = this;
    const games = 4 * cells.length;
    this.goneCount = this.comeCount = this.breaks = this.logSize = 0;
    this.teamCount = -1;
    for (let i = 0; i < size; i++) {
      const cell = written[i];
      const was = before[i];
      const now = cells[cell];
      if (was === now) continue;
      const wasSide = was === BYE ? BYE : was & 1;
      const side = now === BYE ? BYE : now & 1;
      if (wasSide === 1) gone[this.goneCount++] = games + cell * teams + (was >> 1);
      if (side === 1) come[this.comeCount++] = games + cell * teams + (now >> 1);
      if (wasSide === side) continue;
      if (wasSide !== BYE) gone[this.goneCount++] = 2 * cell + wasSide;
      if (side !== BYE) come[this.comeCount++] = 2 * cell + side;
      this.recheckBreak(cell);
      const end = (teamAt[cell] + 1) * rounds;
      let next = cell + 1;
      while (next < end && cells[next] === BYE) next++;
      if (next < end) this.recheckBreak(next);
    }
    return this.goneCount + this.comeCount > 0;
  }

  private recheckBreak(cell: number): void {
    const { cells, teamAt, rounds } = this.grid;
    const first = teamAt[cell] * rounds;
    let last = cell - 1;
    while (last >= first && cells[last] === BYE) last--;
    const code = cells[cell];
    const now = code !== BYE && last >= first && ((cells[last] ^ code) & 1) === 0 ? code & 1 : NO_BREAK;
    const was = this.breakAt[cell];
    if (was === now) return;
    this.logCell[this.logSize] = cell;
    this.logValue[this.logSize++] = was;
    this.breakAt[cell] = now;
    const atom = 2 * (cells.length + cell);
    if (was !== NO_BREAK) {
      this.gone[this.goneCount++] = atom + was;
      this.breaks--;
    }
    if (now !== NO_BREAK) {
      this.come[this.comeCount++] = atom + now;
      this.breaks++;
    }
  }

  /** Fills `teams`, and returns how many there are. */
  findTeams(): number {
    if (this.teamCount >= 0) return this.teamCount;
    const { cells, written, before, size, teamAt } = this.grid;
    let count = 0;
    for (let i = 0; i < size; i++) {
      const team = teamAt[written[i]];
      if (this.isListed[team] === 1 || cells[written[i]] === before[i]) continue;
      this.isListed[team] = 1;
      this.teams[count++] = team;
    }
    for (let i = 0; i < count; i++) this.isListed[this.teams[i]] = 0;
    this.teamCount = count;
    return count;
  }

  /** Whether the atom holds in the season as it stands. */
  holds(atom: number): boolean {
    const { cells, teams } = this.grid;
    const cell = cellOf(this.grid, atom);
    if (atom >= 4 * cells.length) return cells[cell] === 2 * ((atom - 4 * cells.length) % teams) + 1;
    return atom >= 2 * cells.length
      ? this.breakAt[cell] === (atom & 1)
      : cells[cell] !== BYE && ((cells[cell] ^ atom) & 1) === 0;
  }

  undo(): void {
    for (let i = 0; i < this.logSize; i++) this.breakAt[this.logCell[i]] = this.logValue[i];
    this.logSize = 0;
  }
}
