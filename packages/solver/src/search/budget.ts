/** Counts the moves of one search, and knows the time. */
export interface Meter {
  moves: number;
  /** Milliseconds. */
  now(): number;
}

/** So many moves and so many milliseconds from when it is made, whichever runs out first. Either may be Infinity. */
export class Budget {
  private readonly firstMove: number;
  private readonly start: number;

  constructor(
    readonly meter: Meter,
    private readonly moves: number,
    private readonly time: number,
  ) {
    this.firstMove = meter.moves;
    this.start = meter.now();
  }

  /** From 0 to 1. */
  spent(): number {
    if (this.moves <= 0 || this.time <= 0) return 1;
    return Math.min(
      1,
      Math.max((this.meter.moves - this.firstMove) / this.moves, (this.meter.now() - this.start) / this.time),
    );
  }

  /** A share of what is left, and at most `most` moves. */
  part(share: number, most = Infinity): Budget {
    const moves = share * (this.moves - (this.meter.moves - this.firstMove));
    return new Budget(this.meter, Math.min(moves, most), share * (this.time - (this.meter.now() - this.start)));
  }
}
