import { expect, test } from 'vitest';
import { surprisesOf } from '../check/surprises.ts';
import { readLeague, writeSeason } from '../formats/index.ts';
import { checkSeason, parseLeague, rename, withoutTeam } from '../index.ts';

const distances = [
  ['A', 'B', 10],
  ['A', 'C', 30],
  ['B', 'C', 25],
];
const fixtures = ['BA', 'CA', 'BC'].map(([home, away], k) => ({ id: home + away, round: k + 1, home, away }));
const seasonOf = (keys) => ({ format: 1, league: parseLeague({ teams: [...'ABC'], ...keys }), rounds: 3, fixtures });
const reportOn = (keys) => checkSeason(seasonOf(keys)).report;
const located = (...locations) => locations.map((location, i) => ({ name: 'ABC'[i], location }));

test('a team goes home after each game, unless the league tours', () => {
  const travelled = (travel) => reportOn({ travel }).teams.map((team) => team.travel);
  expect(travelled({ distances })).toEqual([80, 0, 50]);
  expect(travelled({ distances, tours: true })).toEqual([65, 0, 50]);
  expect(travelled({ distances: [...distances, ['B', 'A', 12]] })).toEqual([82, 0, 50]);
});

test('locations give the distance as the crow flies', () => {
  const teams = ['51.5074, -0.1278', '48.8566° N, 2.3522° E', [51.5074, -0.1278]].map((location, i) => ({
    name: 'ABC'[i],
    location,
  }));
  expect(reportOn({ teams }).teams[0].travel).toBe(2 * 343.6);
  expect(reportOn({ teams, travel: { unit: 'miles' } }).travel).toEqual({ unit: 'miles', total: 854, spread: 427 });
});

test('a way with no distance is left out, and named', () => {
  expect(reportOn({ travel: { distances: distances.slice(1) } }).notes).toEqual([
    'Travel leaves out the ways that have no distance: A to B.',
  ]);
});

test.each([
  [{ travel: { distances: [['A', 'X', 1]] } }, /"X"/],
  [{ travel: { distances: [distances[0], distances[0]] } }, /listed twice/],
  [{ teams: ['A', { name: 'B', location: '151, 0' }] }, /not a location/],
  [{ teams: ['A', { name: 'B', location: { lat: 1, lon: 2 } }] }, /two numbers.*\[51.556, -0.28\]/],
  [{ teams: ['A', { name: 'B', location: '51°61′N 2°W' }] }, /not a location/],
  [{ travel: { unit: 'mi' } }, /Did you mean "miles"/],
  [{ rules: [{ rule: 'max-travel', max: 5 }] }, /no distances/],
])('%j is refused', (keys, words) => {
  expect(() => parseLeague({ teams: [...'ABC'], ...keys })).toThrow(words);
});

test('distances follow a renamed team, and leave with one that is removed', () => {
  const league = parseLeague({ teams: [...'ABC'], travel: { distances } });
  expect(rename({ league }, 'team', 'A', 'Z').league.travel.distances[0]).toEqual(['Z', 'B', 10]);
  expect(withoutTeam(league, 'A').travel.distances).toEqual([distances[2]]);
});

test('a location may be in degrees, minutes and seconds', () => {
  const { league } = seasonOf({ teams: located(`51°22'48.0"N 2°21'36.0"W`, '33° 30′ S, 0° E') });
  expect(league.divisions[0].teams.map(({ location }) => location)).toEqual([
    [51.38, -2.36],
    [-33.5, 0],
  ]);
});

test('a way that is written with keys is told its form', async () => {
  const file = 'teams: [A, B]\ntravel: { distances: [{ from: A, to: B, distance: 5 }] }';
  await expect(readLeague(file)).rejects.toThrow('Write it as [Alder, Birch, 12.5]');
});

test.each([
  [[-87.9, 43], ['C is far from everyone else. Should its location be 43, -87.9?']],
  [[43, 87.9], ['C is far from everyone else. Should its location be 43, -87.9?']],
  [[21.3, -157.8], []],
  [undefined, ['Travel leaves out the places that have no location: C.']],
])('a third team at %j gives the notes %j', (location, notes) => {
  expect(reportOn({ teams: located([41.9, -87.6], [42.3, -89.1], location) }).notes).toEqual(notes);
});

test('tours between neutral venues are remarked on', () => {
  const venues = [{ name: 'Park', times: ['10:00'], location: [51, 0] }];
  const keys = { teams: located([50, 0], [51, 0], [52, 0]), venues };
  const isRemarked = (tours) => reportOn({ ...keys, travel: { tours } }).notes.some((note) => /never home/.test(note));
  expect([true, false].map(isRemarked)).toEqual([true, false]);
});

test('a limit names the farthest traveller first, and the fixture list gives the total', async () => {
  const far = { distances: [...distances.slice(0, 2), ['B', 'C', 50]] };
  const { violations } = checkSeason(seasonOf({ travel: far, rules: [{ rule: 'max-travel', max: 5 }] }));
  expect(violations.map(({ message }) => message.slice(0, 13))).toEqual(['C travels 100', 'A travels 80,']);
  expect(await writeSeason({ ...seasonOf({ travel: far }), status: 'feasible' }, 'text')).toContain(
    'Travel: 180 in all, with 100 between the most and least travelled teams',
  );
});

test('rematches straight away are no even carry-over, and are warned of', () => {
  const rounds = ['AB CD', 'BA DC', 'AC BD', 'CA DB', 'AD BC', 'DA CB'];
  const season = {
    ...seasonOf({ teams: [...'ABCD'], games: { intra: 2 }, rules: [{ rule: 'carry-over', weight: 1 }] }),
    rounds: 6,
    fixtures: rounds.flatMap((games, k) =>
      games.split(' ').map((id) => ({ id, round: k + 1, home: id[0], away: id[1] })),
    ),
  };
  const { report, penalty } = checkSeason(season);
  expect([report.carryOver.value, report.carryOver.even, penalty]).toEqual([48, 12, 36]);
  expect(surprisesOf(season).join()).toContain('meet again before they have met everyone');
});
