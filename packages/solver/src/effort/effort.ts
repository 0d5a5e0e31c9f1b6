import { Clock } from './clock.ts';
import { type EffortOptions, validateEffort } from './options.ts';
import { Reporter } from './reporter.ts';

const OVERRUN_MILLISECONDS = 100;

/** What the caller allows a solve to spend, and where it hears of progress. */
export class Effort {
  readonly engine: 'auto' | 'glpk';
  readonly clock: Clock;
  readonly reporter: Reporter;
  /** Ends every search at once, with its reason for an error. */
  readonly drop?: AbortSignal;
  private seed: number;

  constructor(private readonly options: EffortOptions) {
    validateEffort(options);
    this.engine = options.engine ?? 'auto';
    this.seed = options.seed ?? 1;
    this.clock = new Clock(options.timeLimit, options.signal);
    this.reporter = new Reporter(this.clock, options.onProgress);
  }

  /** Gives the work this share of the time that is left. If it runs over, it is stopped as the caller would stop it. */
  async within<Result>(share: number, work: (own: Effort) => Promise<Result>): Promise<Result> {
    const { clock, options } = this;
    if (!clock.timeLimit) return work(this);
    const timeLimit = Math.max(0.001, share * clock.secondsLeft());
    return clock.watching(undefined, async (own) => {
      const timer = setTimeout(() => own.abort(), Math.min(2 ** 31 - 1, 1000 * timeLimit + OVERRUN_MILLISECONDS));
      const effort = new Effort({ ...options, seed: this.nextSeed(), timeLimit, signal: own.signal });
      return work(effort).finally(() => clearTimeout(timer));
    });
  }

  /**
   * For work that may be done without. It aims to end so many seconds `early`. If it runs so many `late`, it is dropped
   * wherever it stands, since even stopping takes time in a large league.
   */
  async ifInTime<Result>(
    { early, late }: { early: number; late: number },
    work: (own: Effort) => Promise<Result>,
  ): Promise<Result | undefined> {
    const left = this.clock.secondsLeft();
    if (!this.clock.timeLimit) return work(this);
    const dropper = new AbortController();
    const timer = setTimeout(() => dropper.abort(), Math.min(2 ** 31 - 1, 1000 * (left + late)));
    try {
      return await this.within(Math.max(0.5, 1 - early / left), (own) =>
        work(Object.assign(own, { drop: dropper.signal })),
      );
    } catch (error) {
      if (dropper.signal.aborted && error === dropper.signal.reason) return undefined;
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Does the work silently, as it would be done without a time limit. It has no result once it is dropped. */
  async asUsual<Result>(drop: AbortSignal, work: (own: Effort) => Promise<Result>): Promise<Result | undefined> {
    const { engine, seed } = this.options;
    try {
      const result = await work(Object.assign(new Effort({ engine, seed, signal: drop }), { drop }));
      return drop.aborted ? undefined : result;
    } catch (error) {
      if (drop.aborted && error === drop.reason) return undefined;
      throw error;
    }
  }

  /** Each search gets a seed of its own. */
  nextSeed(): number {
    this.seed += 7919;
    return this.seed - 7919;
  }
}
