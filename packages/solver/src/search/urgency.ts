/** The share of a stage by which no broken must is tolerated. */
const STRICT_FROM = 0.6;
/** The urgency grows e-fold this many times in a whole stage. */
const PACE = 15;
/** A valid season comes up only now and then, so it lowers the urgency this many times as fast. */
const RELIEF = 10;

/**
 * How heavily the musts weigh in a stage that is about something else. The walk does best when it may break a few on its
 * way, but it has to end on a season that keeps them all. So the number tolerated falls to none as the stage goes on, and
 * the urgency rises while the walk breaks more than that, and falls while it does not.
 */
export class Urgency {
  value = 1;
  private spent = 0;

  constructor(private readonly toleratedAtFirst: number) {}

  /** `broken` is the fewest since the last call. */
  follow(spent: number, broken: number): void {
    const tolerated = this.toleratedAtFirst * Math.max(0, 1 - spent / STRICT_FROM);
    const direction = broken > tolerated ? 1 : tolerated >= 1 ? -1 : -RELIEF;
    const value = this.value * Math.exp(PACE * direction * (spent - this.spent));
    this.value = Math.min(40, Math.max(0.3, value));
    this.spent = spent;
  }
}
