import { countBits } from './atoms.ts';
import type { Model } from './model.ts';

/** Room for any count of home games, with a margin on both sides. */
const WIDTH = 256;
const NONE_HOSTED = 96;

/** A wish that no team be far ahead of another in home games. It starts with every cell away. */
export class Leads {
  private total = 0;
  /** For each team and marked round: the place in `reached` of its home games so far. */
  private readonly places: Int32Array;
  /** For each marked round and count: the set of teams that have hosted at least so many. */
  private readonly reached: Int32Array;
  /** For each round: the first mark that is not before it. */
  private readonly firstMarks: Int32Array;
  private readonly marks: number;
  private readonly listed: number;
  private readonly max: number;

  constructor(
    { teams, rounds: marked, max }: Model['balances'][number],
    model: Model,
    private readonly price: number,
  ) {
    this.marks = marked.length;
    this.max = Math.min(max, model.rounds);
    this.listed = teams.reduce((set, team) => set | (1 << team), 0);
    this.places = new Int32Array(model.teams * this.marks).map((_, i) => (i % this.marks) * WIDTH + NONE_HOSTED);
    this.reached = new Int32Array(this.marks * WIDTH).map((_, i) => (i % WIDTH <= NONE_HOSTED ? this.listed : 0));
    this.firstMarks = new Int32Array(model.rounds + 1).map((_, round) => marked.filter((k) => k + 1 < round).length);
  }

  /** Over all other teams, how far the widest gap to this one is too wide. */
  private excessOf(team: number): number {
    const { places, reached, marks, listed } = this;
    let excess = 0;
    for (let gap = this.max + 1; ; gap++) {
      let apart = 0;
      for (let i = team * marks, end = i + marks; i < end; i++)
        apart |= reached[places[i] + gap] | ~reached[places[i] - gap + 1];
      if ((apart & listed) === 0) return excess;
      excess += countBits(apart & listed);
    }
  }

  /** The team's cell in that round turns to that side. Returns what it adds to the cost. */
  turn(team: number, round: number, side: number): number {
    const { places, reached, marks } = this;
    const bit = this.listed & (1 << team);
    if (bit === 0) return 0;
    const before = this.total > 0 ? this.excessOf(team) : 0;
    for (let i = team * marks + this.firstMarks[round], end = (team + 1) * marks; i < end; i++) {
      reached[places[i] + side] ^= bit;
      places[i] += 2 * side - 1;
    }
    const change = this.excessOf(team) - before;
    this.total += change;
    return change * this.price;
  }
}
