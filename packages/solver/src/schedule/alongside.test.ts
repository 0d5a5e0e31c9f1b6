import { parseLeague } from '@jornada/core';
import { range } from '@jornada/core/display';
import { afterEach, expect, test, vi } from 'vitest';
import { platform } from '#platform';
import { Search } from '../search/search.ts';
import { solve } from '../solve/solve.ts';
import { betterOf } from './alongside.ts';

afterEach(() => vi.restoreAllMocks());

const league = parseLeague({
  teams: range(7).map((i) => `T${i}`),
  games: { perTeam: 4 },
  rounds: 5,
  rules: [1, 2, 3].map((k) => ({ rule: 'meet', home: 'T0', away: `T${k}`, rounds: [2 * k - 1] })),
});
const found = (rounds, totals, shorter = 'moot') => ({
  kind: 'found',
  season: { rounds },
  totals,
  shorter: { kind: shorter },
});

test('a season beats none, a shorter one a longer, and then the better totals win', () => {
  const pairs = [
    [found(5, [0, 9]), { kind: 'not-found' }],
    [{ kind: 'impossible' }, { kind: 'not-found' }],
    [found(5, [0, 9]), found(6, [0, 0])],
    [found(5, [0, 1, 9]), found(5, [0, 2, 0])],
  ];
  for (const [better, worse] of pairs) {
    expect(betterOf(league, better, worse)).toBe(better);
    expect(betterOf(league, worse, better)).toBe(better);
  }
});

test("the better season keeps the other's proof of their length", () => {
  expect(betterOf(league, found(6, [0, 1], 'open'), found(6, [0, 2], 'ruled-out'))).toEqual(
    found(6, [0, 1], 'ruled-out'),
  );
});

test('a search by the clock that comes to nothing returns the season of the default effort', async () => {
  const usual = await solve(league, { seed: 3 });
  const { run } = platform;
  let ended = () => {};
  const defaultEnded = new Promise((resolve) => {
    ended = resolve;
  });
  // The timed lanes keep their start, and only once the default search has had its last word.
  vi.spyOn(platform, 'run').mockImplementation(async ({ kind, input }, watch) => {
    if (input.moves === Infinity) {
      const output = await run({ kind, input: { ...input, moves: 0, keepStart: true, mustsOnly: true } }, watch);
      await defaultEnded;
      return output;
    }
    const output = await run({ kind, input }, watch);
    if (!input.mustsOnly) setTimeout(ended, 50);
    return output;
  });
  const timed = await solve(league, { seed: 3, timeLimit: 1000 });
  expect(timed).toEqual(usual);
  expect(platform.run.mock.calls.some(([{ input }]) => input.moves === Infinity)).toBe(true);
});

test("each lane is told once of another's better season", async () => {
  const heard = [[], []];
  vi.spyOn(platform, 'lanes').mockReturnValue(2);
  vi.spyOn(platform, 'run').mockImplementation(async ({ input }, { onState }) => {
    const search = new Search({ ...input, moves: 1000 }, () => 0);
    Array.from(search.run());
    for (const cost of input.moves === Infinity ? [5 - input.lane, 6, 7] : []) {
      heard[input.lane].push(onState({ spent: 0, moves: 0, breaks: 0, offer: { totals: [0, 0, cost] } })?.totals[2]);
      await null;
    }
    return search.finish();
  });
  await solve(league, { timeLimit: 1000 });
  expect(heard).toEqual([
    [undefined, 4, undefined],
    [undefined, undefined, undefined],
  ]);
});
