// What a newcomer to the libraries may pass, from JavaScript, where no compiler stops it.

import { expect, test } from 'vitest';
import {
  readLeague,
  readResults,
  readSeason,
  writeLeague,
  writeSeason,
  writeStandings,
} from '../packages/core/dist/formats/index.js';
import { buildSeason, checkSeason, parseLeague, parseSeason, standings } from '../packages/core/dist/index.js';
import { reschedule, solve } from '../packages/solver/dist/index.js';

const league = { teams: ['Alder', 'Birch'], calendar: { start: '2027-04-03' } };
const season = buildSeason(league);
const withFixture = (change) => ({ ...season, fixtures: [{ ...season.fixtures[0], ...change }] });

async function expectRefusal(call, words) {
  await expect((async () => call())()).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(words),
  });
}

test.each([
  ['parseLeague', parseLeague],
  ['buildSeason', buildSeason],
  ['solve', solve],
  ['writeLeague', (value) => writeLeague(value, 'json')],
])('%s says what it was given in place of a league', async (_, take) => {
  await expectRefusal(() => take(null), 'Found null where a league belongs');
  await expectRefusal(() => take(['Alder', 'Birch']), 'Found a list where a league belongs');
  await expectRefusal(() => take(season), 'Give its league');
  await expectRefusal(() => take(Promise.resolve(league)), 'Await it first');
  await expectRefusal(() => take({ teams: new Set(league.teams) }), 'teams: Found a Set');
  await expectRefusal(() => take({ ...league, rounds: 3n }), 'rounds: Found 3n');
});

test.each([
  ['parseSeason', parseSeason],
  ['checkSeason', checkSeason],
  ['standings', standings],
  ['reschedule', reschedule],
  ['writeSeason', (value) => writeSeason(value, 'ics')],
  ['writeStandings', writeStandings],
  ['readResults', (value) => readResults('Alder 1-0 Birch', value)],
])('%s says what it was given in place of a season', async (_, take) => {
  await expectRefusal(() => take(undefined), 'Found undefined where a season belongs');
  await expectRefusal(() => take(league), 'Schedule it first');
  await expectRefusal(() => take(Promise.resolve(season)), 'Await it first');
  await expectRefusal(() => take({ ...season, rounds: -1 }), 'rounds: -1');
  await expectRefusal(() => take({ ...season, fixtures: [null] }), 'fixtures[0]');
  await expectRefusal(() => take(withFixture({ score: ['10', '9'] })), 'fixtures[0].score[0]');
  await expectRefusal(() => take(withFixture({ date: 'tomorrow' })), 'fixtures[0].date');
});

test.each([
  [() => solve(league, { timelimit: 1 }), 'Did you mean "timeLimit"?'],
  [() => solve(league, 5), 'Found 5 where options belong'],
  [() => solve(league, { signal: new AbortController() }), 'signal: It cannot be an AbortController'],
  [() => solve(league, { onProgress: true }), 'onProgress: It cannot be true'],
  [() => reschedule(season, league), 'There is no option "teams"'],
  [() => readLeague('league.yaml'), 'is the name of a file'],
  [() => readLeague(new ArrayBuffer(4)), 'Found an ArrayBuffer'],
  [() => readSeason('Alder v Birch', { dateOrder: 'dmy' }), 'Use "day-first" or "month-first"'],
  [() => writeSeason(season), 'There is no format undefined'],
  [() => writeSeason(season, 'csv', 'Alder'), 'Found "Alder" where options belong'],
  [() => writeSeason(season, 'ics', { updated: '2027-01-01' }), 'Give a valid Date'],
])('mistaken call %# is refused with the fix', expectRefusal);

test('a league or a season may leave out its defaults, and null is no option', async () => {
  const written = { league, fixtures: [{ round: 1, home: 'Alder', away: 'Birch', date: '2027-04-03', score: [1, 2] }] };
  expect(checkSeason(written).valid).toBe(true);
  expect(standings(written).map(({ team }) => team)).toEqual(['Birch', 'Alder']);
  expect(await readLeague(await writeLeague(league, 'yaml'), null)).toEqual(season.league);
  expect((await readSeason('Alder v Birch', { league })).league).toEqual(season.league);
  expect((await solve(league, { signal: null })).status).toBe('optimal');
});
