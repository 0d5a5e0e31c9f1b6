import { NONE } from './model.ts';
import type { Timetable } from './timetable.ts';

/** Enough for the longest chain that is likely to be accepted. */
const LONGEST_CHAIN = 40;

/** The one move of the search: a game takes another slot, and the games in its way make room. It can be undone. */
export class Mover {
  private readonly table: Timetable;
  private readonly random: () => number;
  /** The games moved so far, and the slots that they came from. */
  private readonly moved = new Int32Array(2 * LONGEST_CHAIN);
  private readonly origins = new Int32Array(2 * LONGEST_CHAIN);
  private length = 0;

  constructor(table: Timetable, random: () => number) {
    this.table = table;
    this.random = random;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  /**
   * Sends the game to a random slot. With `chain`, a game that now overlaps a moved game of its team goes to the start
   * time that the other left, and so on: a Kempe chain between two start times.
   */
  move(game: number, chain: boolean): void {
    const { table } = this;
    this.length = 0;
    table.work++;
    this.displace(game, this.pick(table.model.games[game].options));
    for (let i = 0; chain && i < this.length && this.length < LONGEST_CHAIN && table.clashes > 0; i++) {
      const other = table.clashOf(this.moved[i]);
      if (other === NONE || this.origins[i] === NONE || this.hasMoved(other)) continue;
      const target = this.slotLike(other, this.origins[i]);
      if (target === NONE || target === table.slotOf[other]) return;
      this.displace(other, target);
      // Its other team may have a clash too.
      i--;
    }
  }

  undo(): void {
    for (let i = 0; i < this.length; i++) this.table.put(this.moved[i], NONE);
    for (let i = 0; i < this.length; i++) this.table.put(this.moved[i], this.origins[i]);
    this.length = 0;
  }

  private hasMoved(game: number): boolean {
    for (let i = 0; i < this.length; i++) if (this.moved[i] === game) return true;
    return false;
  }

  private lift(game: number): void {
    this.moved[this.length] = game;
    this.origins[this.length++] = this.table.slotOf[game];
    this.table.put(game, NONE);
  }

  /** The game in the way takes the slot that was left. If that is not at its ground, it displaces another in turn. */
  private displace(first: number, target: number): void {
    const { table } = this;
    const { games, slots } = table.model;
    const left = table.slotOf[first];
    if (left === target) return;
    this.lift(first);
    for (let game = first, slot = target; slot !== NONE; ) {
      const holder = table.gameIn[slot];
      if (holder !== NONE && (this.length >= LONGEST_CHAIN || this.hasMoved(holder))) return;
      if (holder !== NONE) this.lift(holder);
      table.put(game, slot);
      if (holder === NONE) return;
      const { ground, options } = games[holder];
      game = holder;
      slot = left !== NONE && (ground === NONE || ground === slots[left].venue) ? left : this.pick(options);
    }
  }

  /** A slot for the game that starts when `like` does: if it can, one that is free or whose game must move too. */
  private slotLike(game: number, like: number): number {
    const { model, gameIn } = this.table;
    const { options } = model.games[game];
    const { day, minute } = model.slots[like];
    const offset = Math.floor(this.random() * options.length);
    let found = NONE;
    this.table.work += options.length >> 2;
    for (let i = 0; i < options.length; i++) {
      const slot = options[(i + offset) % options.length];
      if (model.slots[slot].minute !== minute || model.slots[slot].day !== day) continue;
      if (gameIn[slot] === NONE) return slot;
      if (this.hasMoved(gameIn[slot])) continue;
      if (this.table.clashOf(gameIn[slot]) !== NONE) return slot;
      if (found === NONE) found = slot;
    }
    return found;
  }
}
