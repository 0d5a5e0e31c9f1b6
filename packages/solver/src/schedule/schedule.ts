// From a league and what it starts from to a checked season: length, search, slots, verdict.

import type { League, Season } from '@jornada/core';
import { isFree, LIMITS } from '@jornada/core/display';
import { calendarLength } from '@jornada/core/internal';
import type { Effort } from '../effort/effort.ts';
import { searchRounds } from '../effort/search-rounds.ts';
import type { Frame } from '../problem/frame.ts';
import { ruledOutFrom } from '../proofs/proof.ts';
import { provesOrder } from '../proofs/prove-order.ts';
import { Prover, withRules } from '../proofs/prover.ts';
import { FEW_GAMES } from '../timetable/budget.ts';
import { type Attempt, isValid } from './attempt.ts';
import { conclude } from './conclude.ts';
import { fewestChanges } from './fewest-changes.ts';
import { arrangeFreely } from './free.ts';
import { LengthSearch, type Lengths } from './lengths.ts';
import type { Ending, Impossible, NotFound, Outcome, Shorter } from './outcome.ts';
import { gamesIn, Placer } from './placer.ts';
import { brokenMusts } from './reasons.ts';
import { withoutSearch } from './without-search.ts';

/** The same league with a slot for every game. */
function withoutVenues(league: League): League {
  const divisions = league.divisions.map((division) => ({
    ...division,
    venues: undefined,
    teams: division.teams.map((team) => ({ ...team, venue: undefined })),
  }));
  return { ...league, divisions, venues: undefined };
}

class Scheduler {
  private readonly prover: Prover;
  private readonly placer: Placer;

  constructor(
    private readonly league: League,
    private readonly frame: Frame,
    private readonly effort: Effort,
  ) {
    this.prover = new Prover(frame, effort);
    this.placer = new Placer(league, frame, effort);
  }

  private endingOf(attempt: Attempt | undefined): Ending {
    return this.effort.clock.cancelled ? 'cancelled' : attempt?.glpk && `glpk-${attempt.glpk}`;
  }

  private async shorter(rounds: number, { proofs, failed }: Lengths): Promise<Shorter> {
    const { league, frame, prover } = this;
    if (league.rounds || rounds <= frame.least) return { kind: 'moot' };
    if (ruledOutFrom(proofs, frame.least) < rounds - 1) {
      if (!failed || ruledOutFrom(proofs, rounds - 1) >= rounds - 1) return { kind: 'open' };
      const tried = failed.found && this.placer.check(failed.problem.rounds, failed.found.games, failed.timetable);
      return { kind: 'open', broken: tried ? brokenMusts(tried.check) : [] };
    }
    const counted = await prover.countedConflict(league, rounds - 1);
    return {
      kind: 'ruled-out',
      rules: counted ?? (await prover.conflict(league, rounds - 1)).rules,
      counted: Boolean(counted),
    };
  }

  private async notFound(best: Attempt | undefined, rounds: number): Promise<NotFound> {
    const { league, frame, effort } = this;
    let { found } = best ?? {};
    let length = best?.problem.rounds ?? rounds;
    // When the games did not even fit, the best attempt is a season that is too long.
    for (let tries = 0; !found && !best?.glpk && tries < 4 && length < LIMITS.rounds; tries++) {
      length = Math.min(LIMITS.rounds, length + 2 ** tries);
      found = await searchRounds(effort, frame.problem(league, length), { share: 0.1, brief: true, mustsOnly: true });
    }
    const ending = this.endingOf(best);
    if (!found) return { kind: 'not-found', rounds, ending };
    const { placer } = this;
    const timetable =
      best?.timetable ??
      (placer.isNeeded
        ? await placer.search(frame.problem(league, length), found.games, { share: 0.1, brief: true, mustsOnly: true })
        : undefined);
    return { kind: 'not-found', rounds, ending, best: placer.check(length, found.games, timetable) };
  }

  private async impossible(rounds: number): Promise<Impossible> {
    const { league, prover } = this;
    const conflict = await prover.conflict(league, rounds);
    const atFault = withRules(league, conflict.rules);
    const counted = prover.byCounting(atFault, rounds);
    const lacksSlots = Boolean(
      league.venues && !conflict.rules.length && !prover.byCounting(withoutVenues(atFault), rounds),
    );
    return {
      kind: 'impossible',
      rounds,
      conflict,
      counted,
      enough: counted && prover.byCounting(league, rounds)?.rounds,
      lacksSlots,
      lacksStaff: counted && !prover.byCounting({ ...atFault, referees: undefined, duty: undefined }, rounds),
    };
  }

  private async finish(best: Attempt, lengths: Lengths): Promise<Outcome> {
    const { frame, effort, placer } = this;
    const { clock } = effort;
    const { problem, glpk } = best;
    const shorter = await this.shorter(problem.rounds, lengths);
    const beforeTimetable = clock.timeLimit ? 0.4 : 0.7;
    const share = placer.isNeeded ? beforeTimetable : clock.timeLimit && problem.published.length ? 0.85 : 1;
    const options = { share, start: best.found?.games, keepStart: Boolean(glpk), partial: placer.isNeeded };
    const searched = best.finished || clock.cancelled ? best.found : await searchRounds(effort, problem, options);
    const { games, leastChanges } = await fewestChanges(problem, searched, effort);
    // The fair rounds are a start for the timetable. The one that showed this length to be enough is there to fall back on.
    const timetable =
      best.timetable && !clock.cancelled
        ? await placer.search(
            problem,
            games,
            { share: clock.timeLimit || games.length > FEW_GAMES ? 1 : 2.4 },
            best.timetable,
          )
        : best.timetable;
    const checked = placer.check(problem.rounds, games, timetable);
    if (!checked.check.valid)
      return { kind: 'not-found', rounds: problem.rounds, best: checked, ending: this.endingOf(best) };
    const { report, objective, penalty } = checked.check;
    const belowBound = (report.bounds.objective ?? String(objective)) !== String(objective) && penalty === 0;
    const orderProved =
      belowBound &&
      glpk === 'solved' &&
      !frame.given &&
      (await provesOrder(problem, timetable ? gamesIn(timetable) : games, effort));
    const totals = (timetable ?? searched)?.totals ?? [];
    return { kind: 'found', ...checked, totals, shorter, orderProved, leastChanges, ending: this.endingOf(best) };
  }

  async runFree(): Promise<Outcome> {
    const { league, frame, prover, effort } = this;
    const rounds = league.rounds ?? Infinity;
    if (prover.byCounting(league, rounds)) return this.impossible(rounds);
    const best = await arrangeFreely(league, frame, effort);
    const ending = this.endingOf(undefined);
    if (best?.check.valid)
      return { kind: 'found', ...best, shorter: { kind: 'moot' }, orderProved: false, leastChanges: 0, ending };
    return { kind: 'not-found', rounds: frame.shortest, best, ending };
  }

  async run(): Promise<Outcome> {
    const { league, frame, prover, effort } = this;
    const most = league.rounds ?? Math.min(calendarLength(league), LIMITS.rounds);
    const first = league.rounds ?? Math.min(frame.shortest, most);
    const lengths = await new LengthSearch(league, frame, prover, effort, this.placer).run(first, most);
    const { best, proofs } = lengths;
    if (best && isValid(best)) return this.finish(best, lengths);
    const ruledOut = ruledOutFrom(proofs, first);
    if (ruledOut < most) return this.notFound(best, first);
    return this.impossible(ruledOut === Infinity && !league.rounds ? Infinity : most);
  }
}

/** The season, and the facts that its status rests on. */
export interface Scheduled {
  season: Season;
  outcome: Outcome;
}

export async function schedule(league: League, frame: Frame, effort: Effort): Promise<Scheduled> {
  const scheduler = new Scheduler(league, frame, effort);
  const outcome = withoutSearch(league, frame) ?? (await (isFree(league) ? scheduler.runFree() : scheduler.run()));
  return { season: conclude(league, frame, outcome), outcome };
}
