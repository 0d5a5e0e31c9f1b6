import { checkSeason, minimumRounds, parseLeague, twoDivisions } from '@jornada/core';
import { RULE_NAMES, range } from '@jornada/core/display';
import { planGames } from '@jornada/core/internal';
import { afterEach, expect, test, vi } from 'vitest';
import { buildProblem } from '../problem/problem.ts';
import { dice, randomLeague, randomRules, rarerRules, seasonOf } from '../testing/random-leagues.ts';
import { Grid } from './grid.ts';
import { Counters } from './measures/counters.ts';
import { Tier } from './measures/measure.ts';
import { Meetings } from './measures/meetings.ts';
import { Mover } from './moves/mover.ts';
import { Score } from './score.ts';
import { Search } from './search.ts';
import { buildStart } from './start.ts';

afterEach(() => vi.restoreAllMocks());

function search(problem, task) {
  const running = new Search({ problem, seed: 1, lane: 0, moves: 2000, milliseconds: Infinity, ...task }, () => 0);
  Array.from(running.run());
  return running.finish();
}

function started(league, rounds, random) {
  const problem = buildProblem(league, planGames(league), rounds);
  const grid = new Grid(problem);
  const mover = new Mover(problem, grid, random);
  const building = buildStart(mover.board);
  let step = building.next();
  while (!step.done) step = building.next();
  return step.value && { grid, mover, score: new Score(problem, grid) };
}

test('the random rules cover every kind but those about slots', () => {
  const kinds = new Set(
    [...randomRules(dice(1), twoDivisions(4, 1, 1), 3), ...rarerRules(dice(1), twoDivisions(4, 1, 1), 3).rules].map(
      ({ rule }) => rule,
    ),
  );
  expect(
    [...kinds, 'not-same-time', 'time-window', 'same-time', 'rest', 'max-wait', 'day-games', 'slot-games'].sort(),
  ).toEqual([...RULE_NAMES].sort());
});

test('for every rule, the checker, a recount and the running total agree, and undo restores', () => {
  let walked = 0;
  for (const seed of range(60)) {
    const roll = dice(seed);
    const plain = randomLeague(roll);
    const rounds = minimumRounds(plain).rounds + roll.int(0, 2);
    const rarer = seed % 2 ? rarerRules(roll, plain, rounds) : undefined;
    const rules = [...randomRules(roll, plain, rounds), ...(rarer?.rules ?? [])].map((rule) => ({
      ...rule,
      weight: roll.one([undefined, 1, 2.5, 10]),
    }));
    // Travel would count with the breaks.
    const league = parseLeague({ ...plain, rules, ...(rarer && { travel: rarer.travel, fairness: false }) });
    const walk = started(league, rounds, roll.random);
    if (!walk) continue;
    walked++;
    const { grid, mover, score } = walk;
    score.reset();
    mover.tidiness = 0.5;
    for (const step of range(400)) {
      const before = grid.cells.slice();
      const kept = mover.propose() && score.judge(roll.one([0, 5, Infinity]));
      if (!kept) expect(grid.cells.every((code, cell) => code === before[cell])).toBe(true);
      if (step % 40) continue;
      score.verify();
      const { infeasibility, penalty, report, violations } = checkSeason(seasonOf(league, rounds, grid.games()));
      expect(
        violations.filter(({ index }) => index === undefined),
        `seed ${seed}`,
      ).toEqual([]);
      const totals = [Tier.musts, Tier.wishes, Tier.breaks].map((tier) => score.totals[tier]);
      expect(totals, `seed ${seed}`).toEqual([infeasibility, penalty, rarer ? 0 : report.breaks]);
    }
  }
  expect(walked).toBeGreaterThan(50);
});

const sharedGround = parseLeague({
  ...twoDivisions(6, 2, 1),
  rules: [{ rule: 'max-home', teams: ['Team 1', 'Team 4'], max: 1 }],
});
const problem = buildProblem(sharedGround, planGames(sharedGround), 7);

test('the assert mode is silent on a sound search', () => {
  expect(search(problem, { assert: true }).totals[Tier.musts]).toBe(0);
});

test('the assert mode catches a counter that forgets to undo', () => {
  vi.spyOn(Counters.prototype, 'undo').mockImplementation(() => {});
  expect(() => search(problem, { assert: true })).toThrow(/running total of musts is .*, but a recount gives/);
});

test('a seed gives one season, and another seed another', () => {
  const games = (seed) => search(problem, { seed, moves: 20_000 }).games;
  expect(games(1)).toEqual(games(1));
  expect(games(1)).not.toEqual(games(2));
});

test('300 teams get 8 games each in 9 rounds, and in 8', () => {
  const league = parseLeague({ teams: range(300).map((i) => `T${i}`), games: { perTeam: 8 } });
  for (const rounds of [9, 8]) {
    const { games } = search(buildProblem(league, planGames(league), rounds), { mustsOnly: true });
    expect(checkSeason(seasonOf(league, rounds, games)).violations).toEqual([]);
  }
});

test('a loose search counts its missing games truly, and returns a whole season', () => {
  let loose = 0;
  for (const seed of range(30)) {
    const roll = dice(seed);
    const plain =
      seed % 3
        ? randomLeague(roll, { most: 4 })
        : parseLeague({ teams: [...'ABCDEF'], games: { intra: 2 + (seed % 2) } });
    const { rounds } = minimumRounds(plain);
    const rules = roll
      .some(randomRules(roll, plain, rounds), 3, 5)
      .map((rule) => ({ ...rule, weight: roll.one([undefined, 2]) }));
    const league = parseLeague({ ...plain, order: 'mixed', rules: seed % 3 ? rules : [...rules, { rule: 'phased' }] });
    const weigh = vi.spyOn(Meetings.prototype, 'weigh').mockClear();
    const found = search(buildProblem(league, planGames(league), rounds), { seed, moves: 1000, assert: true });
    if (!found) continue;
    loose += Math.sign(weigh.mock.calls.length);
    const { infeasibility, penalty, violations } = checkSeason(seasonOf(league, rounds, found.games));
    expect(
      violations.filter(({ index }) => index === undefined),
      `seed ${seed}`,
    ).toEqual([]);
    expect([found.totals[Tier.musts], found.totals[Tier.wishes]], `seed ${seed}`).toEqual([infeasibility, penalty]);
  }
  expect(loose).toBeGreaterThan(10);
});

test("a lane returns another's season if that is better than its own", () => {
  const good = search(problem, { moves: 20_000 });
  const finishWith = (offer) => {
    const running = new Search({ problem, seed: 2, lane: 0, moves: 0, milliseconds: Infinity }, () => 0);
    Array.from(running.run());
    running.adopt(offer);
    return running.finish().games;
  };
  expect(finishWith({ ...good, totals: good.totals.map(() => 0) })).toEqual(good.games);
  expect(finishWith({ ...good, totals: good.totals.map(() => 1e9) })).not.toEqual(good.games);
});
