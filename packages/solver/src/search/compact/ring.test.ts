import { checkSeason, parseLeague } from '@jornada/core';
import { range } from '@jornada/core/display';
import { planGames } from '@jornada/core/internal';
import { expect, test } from 'vitest';
import { buildProblem } from '../../problem/problem.ts';
import { dice, seasonOf } from '../../testing/random-leagues.ts';
import { Search } from '../search.ts';
import { Casting } from './casting.ts';
import { modelOf } from './model.ts';
import { hasRing, Ring } from './ring.ts';

function leagueOf(teams, rules = [], intra = 2) {
  return parseLeague({
    teams: range(teams).map((i) => `T${i}`),
    games: { intra },
    rounds: intra * (teams - 1),
    fairness: false,
    rules: [{ rule: 'max-breaks', max: 0, together: true, weight: 10 }, ...rules],
  });
}

const problemOf = (league) => buildProblem(league, planGames(league), league.rounds);
const modelFor = (...league) => modelOf(problemOf(leagueOf(...league)));

/** For each team, as HAH…. A round without a game is a dash. */
function patternsOf({ teams, rounds }, games) {
  const sides = range(teams).map(() => Array(rounds).fill('-'));
  for (const [home, away, round] of games) [sides[home][round], sides[away][round]] = ['H', 'A'];
  return sides.map((own) => own.join(''));
}

const breaksOf = (pattern) => range(pattern.length).filter((round) => pattern[round] === pattern[round - 1]);

test('only a double round robin in any order has a ring', () => {
  const models = [
    modelFor(8),
    modelFor(8, [], 1),
    modelFor(8, [{ rule: 'phased' }]),
    modelFor(8, [{ rule: 'rematch-gap', min: 3 }]),
  ];
  expect(models.map(hasRing)).toEqual([true, false, false, false]);
});

test.each([4, 8, 10, 20, 32])('a ring of %i teams has room and the fewest breaks, and a slide turns one round', (n) => {
  const model = modelFor(n);
  const ring = new Ring(model, 0.4);
  expect([ring.hasRoom(), patternsOf(model, ring.games()).flatMap(breaksOf).length]).toEqual([true, n - 2]);
  for (const [place, step] of range(n).map((i) => [i >> 1, i % 2 ? 1 : -1])) {
    const before = patternsOf(model, ring.games());
    const round = ring.slide(place, step);
    const turned = patternsOf(model, ring.games()).flatMap((pattern, team) =>
      range(model.rounds).flatMap((k) => (pattern[k] === before[team][k] ? [] : [[team, k]])),
    );
    expect(turned).toEqual([place, place + n / 2].map((team) => [team, round]));
    expect(before.join('')).not.toContain('-');
    ring.slide(place, -step);
  }
});

test('breaks that crowd together leave no room', () => {
  const ring = new Ring(modelFor(8), 0);
  ring.slide(1, -1);
  expect(ring.hasRoom()).toBe(false);
});

test("casting slides a team's break to the round that it asks for", () => {
  // Its breaks start at 3, 7 and 11.
  for (const round of [4, 5, 8]) {
    const model = modelFor(12, [{ rule: 'no-away', teams: ['T3'], rounds: [round, round + 1] }]);
    const casting = new Casting(model, ({ weight = 100 }) => weight, dice(round).random);
    const patterns = patternsOf(model, casting.cast(new Ring(model, 0), 3000, 30, 1));
    expect([breaksOf(patterns[3]), patterns.flatMap(breaksOf).length, casting.cost()]).toEqual([[round], 10, 100]);
  }
});

test('the search fills a ring, around games that are fixed', () => {
  const fixed = [1, 2, 3].map((k) => ({ rule: 'meet', home: `T${k}`, away: `T${k + 4}`, rounds: [5 * k] }));
  const league = leagueOf(10, fixed);
  const search = new Search(
    { problem: problemOf(league), seed: 1, lane: 0, moves: 150_000, milliseconds: Infinity },
    () => 0,
  );
  Array.from(search.run());
  const { valid, report } = checkSeason(seasonOf(league, league.rounds, search.finish().games));
  expect([valid, report.breaks]).toEqual([true, 8]);
});
