// The moves. Each sweep takes one thing that is amiss, goes through the ways to mend it within a round, and makes the
// first that the temperature allows.

import { gameAt, PAIRS } from './atoms.ts';
import type { Sheet } from './sheet.ts';

const LAST_PAIR = PAIRS - 1;
/** Allowances are drawn in turn from a table of so many. */
const DRAWS = 1024;
const LOGARITHMS = new Float64Array(DRAWS).map((_, i) => -Math.log((((i * 633) % DRAWS) + 0.5) / DRAWS));
/** A deep sweep judges the sides that a swap turns however dear its games are. Others only if the games are affordable. */
const ANY_HOPE = -(2 ** 29);

function opponentOf(game: number, team: number): number {
  return ((game >> 5) ^ game ^ team) & 31;
}

/** A set of teams, turned so that it starts at any of them. */
function rotated(set: number, by: number): number {
  return (set >>> by) | (set << (32 - by));
}

function firstOf(set: number, rotation: number): number {
  return (31 - Math.clz32(set & -set) + rotation) & 31;
}

/** In every sweep, `bits` is a random integer. */
export class Sweeps {
  private readonly allowances = new Int32Array(DRAWS);
  private readonly everyone: number;

  constructor(private readonly sheet: Sheet) {
    this.everyone = (2 ** sheet.model.teams - 1) | 0;
  }

  heat(temperature: number): void {
    for (let i = 0; i < DRAWS; i++) this.allowances[i] = temperature * LOGARITHMS[i];
  }

  /** What taking a game away would save. */
  saving(game: number): number {
    const { margins, dues } = this.sheet;
    return (margins.costs[game] - dues.fewer[dues.tables[game >> 10] | (game & LAST_PAIR)]) | 0;
  }

  /** Tries a missing game in each of its rounds. The opponents that it leaves meet each other. */
  place(due: number, bits: number, deep: boolean): boolean {
    const { sheet, allowances } = this;
    const { games, dues, model } = sheet;
    const { sides } = sheet.patterns;
    const { more, fewer, tables } = dues;
    const { costs } = sheet.margins;
    const hope = deep ? ANY_HOPE : 0;
    const pass = due >> 10;
    const length = pass > 0 ? model.teams - 1 : model.rounds;
    const first = pass > 1 ? length + 1 : 1;
    let home = (due >> 5) & 31;
    let away = due & 31;
    let round = first + (((bits & 1023) * length) >> 10);
    for (let left = length, draw = bits >>> 10; left > 0; left--) {
      if (++round === first + length) round = first;
      const row = round << 5;
      // A pass does not say who hosts, so that is left to the teams' sides.
      if (pass > 0 && sides[row | home] + (~draw & 1) <= sides[row | away]) {
        const host = away;
        away = home;
        home = host;
      }
      const oldOne = games[row | home];
      const oldTwo = games[row | away];
      const allowance = allowances[draw++ & (DRAWS - 1)];
      if (oldOne === oldTwo) {
        if (sheet.tryFlip(oldOne, allowance)) return true;
        continue;
      }
      const table = tables[round];
      const one = gameAt(home, away, round);
      const saving =
        costs[oldOne] + costs[oldTwo] - fewer[table | (oldOne & LAST_PAIR)] - fewer[table | (oldTwo & LAST_PAIR)];
      const room = (allowance + saving - costs[one] - more[table | (one & LAST_PAIR)]) | 0;
      const two = gameAt(opponentOf(oldTwo, away), opponentOf(oldOne, home), round);
      const back = gameAt(two & 31, (two >> 5) & 31, round);
      const forTwo = (room - costs[two] - more[table | (two & LAST_PAIR)]) | 0;
      if (forTwo >= hope && sheet.trySwap(oldOne, oldTwo, one, two, forTwo)) return true;
      const forBack = (room - costs[back] - more[table | (back & LAST_PAIR)]) | 0;
      if (forBack >= hope && sheet.trySwap(oldOne, oldTwo, one, back, forBack)) return true;
    }
    return false;
  }

  /** Tries to be rid of a game: by swapping its teams with those of each other game of its round, or else its hosts. */
  part(old: number, bits: number, deep: boolean): boolean {
    const { sheet, allowances } = this;
    const { games, dues } = sheet;
    const { more, fewer } = dues;
    const { costs } = sheet.margins;
    let draw = bits >>> 10;
    const hope = deep ? ANY_HOPE : 0;
    const round = old >> 10;
    const table = dues.tables[round];
    const home = (old >> 5) & 31;
    const away = old & 31;
    const saving = this.saving(old);
    for (let set = rotated(sheet.patterns.hosts[round] & ~(1 << home), bits & 31); set !== 0; set &= set - 1) {
      const host = firstOf(set, bits & 31);
      const other = games[(round << 5) | host];
      const guest = other & 31;
      const room = (allowances[draw++ & (DRAWS - 1)] + saving + costs[other] - fewer[table | (other & LAST_PAIR)]) | 0;
      let one = gameAt(home, guest, round);
      let two = gameAt(host, away, round);
      let left =
        (room - costs[one] - costs[two] - more[table | (one & LAST_PAIR)] - more[table | (two & LAST_PAIR)]) | 0;
      if (left >= 0 && sheet.trySwap(old, other, one, two, left)) return true;
      // And one of the six ways that turn two sides.
      const way = draw + (bits >>> 5);
      if ((way & 12) === 0) {
        one = way & 1 ? one : gameAt(guest, home, round);
        two = way & 1 ? gameAt(away, host, round) : two;
      } else {
        one = way & 1 ? gameAt(home, host, round) : gameAt(host, home, round);
        two = way & 2 ? gameAt(away, guest, round) : gameAt(guest, away, round);
      }
      left = (room - costs[one] - costs[two] - more[table | (one & LAST_PAIR)] - more[table | (two & LAST_PAIR)]) | 0;
      if (left >= hope && sheet.trySwap(old, other, one, two, left)) return true;
    }
    return sheet.tryFlip(old, allowances[draw & (DRAWS - 1)]);
  }

  /** Tries to put a cell on the other side, in exchange with each team that is there. */
  turn(cell: number, bits: number): boolean {
    const { sheet, allowances } = this;
    const { games, dues, patterns } = sheet;
    const { more, fewer } = dues;
    const { costs } = sheet.margins;
    const old = games[cell];
    let draw = bits >>> 10;
    const round = cell >> 5;
    const table = dues.tables[round];
    const team = cell & 31;
    const hosted = patterns.sides[cell] === 1;
    const opponent = opponentOf(old, team);
    const saving = this.saving(old);
    const across = (hosted ? ~patterns.hosts[round] : patterns.hosts[round]) & this.everyone & ~(1 << opponent);
    for (let set = rotated(across, bits & 31); set !== 0; set &= set - 1) {
      const partner = firstOf(set, bits & 31);
      const other = games[(round << 5) | partner];
      const theirs = opponentOf(other, partner);
      const room = (allowances[draw++ & (DRAWS - 1)] + saving + costs[other] - fewer[table | (other & LAST_PAIR)]) | 0;
      // The two take each other's games, or they meet.
      for (let meet = 0; meet < 2; meet++) {
        const first = meet ? team : opponent;
        const second = meet ? opponent : team;
        const one = hosted ? gameAt(partner, first, round) : gameAt(first, partner, round);
        const two = hosted ? gameAt(theirs, second, round) : gameAt(second, theirs, round);
        const left = room - costs[one] - costs[two] - more[table | (one & LAST_PAIR)] - more[table | (two & LAST_PAIR)];
        if (sheet.trySwap(old, other, one, two, left | 0)) return true;
      }
    }
    return sheet.tryFlip(old, allowances[draw & (DRAWS - 1)]);
  }
}
