import { NONE } from './model.ts';

/** How often each team gets each of some things, such as start times. Even shares have the least sum of squares. */
export class Shares {
  squares = 0;
  private readonly kinds: number;
  /** At `team * kinds + kind`. */
  private readonly counts: Int32Array;

  constructor(teams: number, kinds: number) {
    this.kinds = kinds;
    this.counts = new Int32Array(teams * kinds);
  }

  add(team: number, kind: number, change: number): void {
    if (kind === NONE) return;
    const at = team * this.kinds + kind;
    this.squares += change * (2 * this.counts[at] + change);
    this.counts[at] += change;
  }

  /** The team has some other kind at least twice fewer, so a trade would make its shares more even. */
  hasTooMany(team: number, kind: number): boolean {
    const first = team * this.kinds;
    for (let at = first; at < first + this.kinds; at++)
      if (this.counts[at] + 1 < this.counts[first + kind]) return true;
    return false;
  }

  /** The sum of squares if every team had every kind equally often, to within one. */
  floor(): number {
    let total = 0;
    for (let at = 0; at < this.counts.length; at += this.kinds) {
      const games = this.counts.subarray(at, at + this.kinds).reduce((a, b) => a + b, 0);
      const each = Math.floor(games / this.kinds);
      total += this.kinds * each * each + (games % this.kinds) * (2 * each + 1);
    }
    return total;
  }
}
