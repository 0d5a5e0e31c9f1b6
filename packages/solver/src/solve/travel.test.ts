import { checkSeason, parseLeague } from '@jornada/core';
import { range } from '@jornada/core/display';
import { solve } from '@jornada/solver';
import { expect, test } from 'vitest';
import { everySeason } from '../testing/random-leagues.ts';

const reportOf = async (league) => {
  const season = await solve(league);
  const { valid, penalty, report } = checkSeason(season);
  expect(valid, season.reason).toBe(true);
  return { ...report, penalty, fixtures: season.fixtures };
};
/** Two towns a degree of latitude apart, with their teams listed turn about. */
const twoTowns = (count) =>
  range(count).map((i) => ({ name: `${'NS'[i % 2]}${i}`, location: [50 + (i % 2), i / 100] }));
const isLocal = ({ home, away }) => home[0] === away[0];

test('top-up opponents are chosen near', async () => {
  const { fixtures } = await reportOf({ teams: twoTowns(8), games: { perTeam: 3 } });
  expect(fixtures.filter(isLocal)).toHaveLength(12);
});

test('long trips are shared evenly', async () => {
  const { teams } = await reportOf({ teams: twoTowns(8) });
  expect(teams.map(({ travel }) => Math.round(travel / 222))).toEqual(Array(8).fill(2));
});

test('neutral venues are chosen near', async () => {
  const teams = twoTowns(8);
  const { fixtures } = await reportOf({
    divisions: [...'NS'].map((name) => ({ name, teams: teams.filter((team) => team.name[0] === name) })),
    calendar: { start: '2027-04-03' },
    venues: [...'NS'].map((town, i) => ({ name: `${town} park`, times: ['10:00', '11:00'], location: [50 + i, 0] })),
  });
  expect(fixtures.filter(({ home, venue }) => home[0] !== venue[0])).toEqual([]);
});

test('a tour is as short as brute force can make it', async () => {
  const teams = [...'ABCD'];
  const distances = teams.flatMap((from, i) => teams.slice(i + 1).map((to, j) => [from, to, 10 * (j + 1) + 7 * i]));
  const league = parseLeague({
    teams,
    rounds: 3,
    travel: { tours: true, distances },
    rules: [{ rule: 'max-travel', max: 0, weight: 1 }],
  });
  const { penalty, travel } = await reportOf(league);
  expect([penalty, travel.total]).toEqual(
    Array(2).fill(Math.min(...everySeason(league).map(({ result }) => result.penalty))),
  );
});

test.each([8, 16])('%i teams that ask for little carry-over get the least there is', async (count) => {
  const teams = range(count).map((i) => `T${i}`);
  const { carryOver } = await reportOf({ teams, fairness: false, rules: [{ rule: 'carry-over', weight: 1 }] });
  expect(carryOver).toMatchObject({ value: count * (count - 1), times: 1 });
});

test('three passes can repeat one order', async () => {
  const rules = [{ rule: 'return-after', rounds: range(10).map((k) => k + 1), after: 5 }];
  const { fixtures } = await reportOf({ teams: [...'ABCDEF'], games: { intra: 3 }, rules });
  const games = (round) => fixtures.flatMap((game) => (game.round === round ? game.home + game.away : [])).sort();
  expect(games(11)).toEqual(games(1));
});

test('a limit on travel that cannot be kept is not blamed on the slots', async () => {
  const stop = new AbortController();
  const { status, suggestions } = await solve(
    {
      teams: twoTowns(4),
      calendar: { start: '2027-04-03' },
      venues: [{ name: 'Park', times: ['10:00', '11:00'], location: [50, 0] }],
      rounds: 3,
      rules: [{ rule: 'max-travel', max: 5 }],
    },
    { signal: stop.signal, onProgress: ({ best }) => best?.infeasibility && stop.abort() },
  );
  expect([status, suggestions.filter((line) => /Relax rule 1|Make room/.test(line)).length]).toEqual(['unsolved', 1]);
});
