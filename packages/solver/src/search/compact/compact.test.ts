import { checkSeason, parseLeague } from '@jornada/core';
import { range } from '@jornada/core/display';
import { planGames } from '@jornada/core/internal';
import { afterEach, expect, test, vi } from 'vitest';
import { buildProblem } from '../../problem/problem.ts';
import { dice, everySeason, randomRules, rarerRules, seasonOf } from '../../testing/random-leagues.ts';
import { Tier } from '../measures/measure.ts';
import { Search } from '../search.ts';
import { Campaign } from './campaign.ts';
import { Casting } from './casting.ts';
import { isCompact, modelOf } from './model.ts';
import { Sheet } from './sheet.ts';
import { skeletonOf } from './skeletons.ts';
import { Walker } from './walker.ts';
import { Weights } from './weights.ts';

afterEach(() => vi.restoreAllMocks());

function roundRobin(teams, intra, rest = {}) {
  return parseLeague({
    teams: range(teams).map((i) => `T${i}`),
    games: { intra },
    rounds: intra * (teams - 1),
    fairness: false,
    ...rest,
  });
}

const problemOf = (league) => buildProblem(league, planGames(league), league.rounds);
const checked = (league, games) => checkSeason(seasonOf(league, league.rounds, games));

function search(league, task) {
  const usual = { problem: problemOf(league), seed: 1, lane: 0, moves: 30_000, milliseconds: Infinity };
  const running = new Search({ ...usual, ...task }, () => 0);
  Array.from(running.run());
  return running.finish();
}

/** A round robin with every kind of rule that the compact search takes. A rule's weight is one of `weights`. */
function randomCompact(seed, weights, teams = 2 * dice(seed).int(2, 4)) {
  const roll = dice(seed);
  const intra = seed % 4 ? 2 : 1;
  const plain = roundRobin(teams, intra);
  const rarer = rarerRules(roll, plain, plain.rounds);
  const all = [
    ...randomRules(roll, plain, plain.rounds),
    ...rarer.rules,
    { rule: 'max-breaks', max: roll.int(0, 20), together: true },
    { rule: 'max-travel', max: 0 },
  ];
  // Whole distances, since the checker rounds each team's total.
  const travel = { tours: true, distances: rarer.travel.distances.map(([from, to, way]) => [from, to, 2 * way]) };
  const rules = all
    .map((rule) => ({ ...rule, weight: roll.one(weights) }))
    .filter((rule) => isCompact(problemOf(roundRobin(teams, intra, { travel, rules: [rule] }))));
  const phased = seed % 2 ? [{ rule: 'phased' }] : [];
  return { roll, league: roundRobin(teams, intra, { travel, rules: [...rules, ...phased] }) };
}

/** A sheet after a hot walk, in which its weights have changed. */
function walked(league, { random }) {
  const model = modelOf(problemOf(league));
  const sheet = new Sheet(model, (weight) => 2 * weight, skeletonOf(model, 0));
  const [walker, weights] = [new Walker(sheet, random), new Weights(sheet)];
  walker.sweeps.heat(60);
  for (const batch of range(30)) {
    weights.setLevels(5 + batch, 20, 1);
    weights.follow(walker.walk(20));
  }
  return sheet;
}

test('after any walk, a season on the sheet costs what the checker says, and breaks musts when it does', () => {
  const verdicts = new Set();
  for (const seed of range(24)) {
    const { roll, league } = randomCompact(seed, [1, 2.5, 10]);
    const sheet = walked(league, roll);
    const games = skeletonOf(sheet.model, 1);
    sheet.load(games);
    expect([sheet.dues.missing.size, sheet.cost() / 2], `seed ${seed}`).toEqual([0, checked(league, games).penalty]);

    for (const { weight, ...must } of roll.some(league.rules, 4, 4)) {
      const strict = parseLeague({ ...league, rules: [must] });
      if (!isCompact(problemOf(strict)) || must.rule === 'phased') continue;
      const model = modelOf(problemOf(strict));
      const { valid } = checked(strict, games);
      expect(new Sheet(model, Math.round, games).broken() === 0, `seed ${seed}, ${must.rule}`).toBe(valid);
      verdicts.add(valid);
    }
  }
  expect(verdicts.size).toBe(2);
});

test("a margin is what changing one team's game would add", () => {
  let changes = 0;
  for (const seed of range(12)) {
    const roll = dice(seed);
    const teams = range(6).map((i) => `T${i}`);
    const rules = range(8).map(() => ({
      rule: 'team-games',
      teams: ['T0'],
      against: roll.some(teams.slice(1), 2, 4),
      rounds: roll.some([1, 2, 3, 4, 5, 6], 3, 5),
      ...roll.one([{ max: 1 }, { min: 2 }, { min: 1, max: 2 }]),
      weight: roll.one([undefined, 3]),
    }));
    const { margins, games } = walked(roundRobin(6, 2, { rules }), roll);
    for (const old of range(6).map((k) => games[(k + 1) << 5])) {
      const game = ((old >> 10) << 10) | roll.int(1, 5);
      const [before, margin] = [margins.total, margins.costs[game] - margins.costs[old]];
      margins.add(game);
      margins.remove(old);
      expect(margins.total - before, `seed ${seed}`).toBe(margin);
      margins.add(old);
      margins.remove(game);
      changes += Math.abs(Math.sign(margin));
    }
  }
  expect(changes).toBeGreaterThan(20);
});

test('the search reaches the optimum of brute force, by the score of the checker', () => {
  const runs = vi.spyOn(Campaign.prototype, 'run');
  for (const seed of [0, 4, 8, 12]) {
    const { league } = randomCompact(seed, [1, 3, 10], 4);
    const { games, totals } = search(league, { moves: 10_000 });
    const least = Math.min(...everySeason(league).map(({ result }) => result.penalty));
    expect([checked(league, games).penalty, totals[Tier.wishes]], `seed ${seed}`).toEqual([least, least]);
  }
  expect(runs).toHaveBeenCalledTimes(4);
});

test('musts that clash still give a whole season, and a seed gives one season', () => {
  const rules = ['no-home', 'no-away'].map((rule) => ({ rule, teams: ['T0'], rounds: [2] }));
  const league = roundRobin(8, 2, { rules: [...rules, { rule: 'max-streak', max: 2 }] });
  const { games } = search(league);
  expect([games.length, checked(league, games).infeasibility]).toEqual([56, 1]);
  expect(search(league).games).toEqual(games);
});

test('a league with fairness gets the compact search only with a time limit', () => {
  const runs = vi.spyOn(Campaign.prototype, 'run');
  const rules = [{ rule: 'no-home', teams: ['T0', 'T1', 'T2', 'T3'], rounds: [1], weight: 1 }];
  const problem = problemOf(roundRobin(6, 2, { rules, fairness: true }));
  search(roundRobin(6, 2), { problem, moves: 3000 });
  expect(runs).not.toHaveBeenCalled();
  let clock = 0;
  const timed = new Search({ problem, seed: 1, lane: 0, moves: Infinity, milliseconds: 60 }, () => clock);
  for (const _ of timed.run()) clock++;
  expect([runs.mock.calls.length, ...timed.finish().totals.slice(0, 3)]).toEqual([1, 0, 0, 1]);
});

test.each([
  ['byes', { ...roundRobin(5, 2), rounds: 10 }],
  ['a spare round', { ...roundRobin(6, 2), rounds: 11 }],
  ['three meetings', roundRobin(6, 3)],
  ['34 teams', roundRobin(34, 1)],
  ['a mirror', roundRobin(6, 2, { rules: [{ rule: 'mirrored' }] })],
])('a league with %s is not compact', (_, league) => {
  expect(isCompact(problemOf(league))).toBe(false);
});

test.each([
  [1, [], (n) => n - 2],
  [2, [], (n) => n - 2],
  [2, [{ rule: 'phased' }], (n) => 2 * n - 4],
  [2, [{ rule: 'phased' }, { rule: 'rematch-gap', min: 3 }], (n) => 2 * n],
])('every skeleton of %i meetings and %j is valid, and the best has its few breaks', (intra, rules, fewest) => {
  for (const teams of [6, 12]) {
    const league = roundRobin(teams, intra, { rules });
    const results = range(teams - 1).map((first) => checked(league, skeletonOf(modelOf(problemOf(league)), first)));
    expect(results.filter(({ valid }) => !valid)).toEqual([]);
    expect(Math.min(...results.map(({ report }) => report.breaks))).toBe(fewest(teams));
  }
});

test('casting gives teams the patterns that they ask for', () => {
  const rules = [
    { rule: 'no-home', teams: ['T0', 'T1', 'T2'], rounds: [1] },
    { rule: 'no-away', teams: ['T3'], rounds: [1, 2] },
  ];
  const league = roundRobin(8, 1, { rules });
  const model = modelOf(problemOf(league));
  const casting = new Casting(model, () => 10, dice(1).random);
  const casts = range(7).map((first) => [casting.cast(skeletonOf(model, first), 300, 5, 1), casting.cost()]);
  for (const [games, cost] of casts) expect(10 * checked(league, games).infeasibility).toBe(cost);
  expect(casts.map(([, cost]) => cost)).toContain(0);
});
