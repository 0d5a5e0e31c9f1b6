import { parseLeague } from '@jornada/core';
import { expect, test } from 'vitest';
import { pastePlaces } from './places.ts';

const work = {
  league: parseLeague({ teams: ['Alder', 'Birch', '1860'], venues: [{ name: 'Mill Lane', times: ['10:00'] }] }),
};

test('locations come in one cell or two, under a heading or not', () => {
  const { work: after, remark } = pastePlaces(work, 'Name\tLat\tLon\nalder\t51.5\t-0.2\nMill Lane\t52° N, 1° W');
  expect([after.league.divisions[0].teams[0].location, after.league.venues[0].location]).toEqual([
    [51.5, -0.2],
    [52, -1],
  ]);
  expect(remark).toBe('Took 2 locations.');
});

test.each([
  ['a list', 'Alder, Birch, 12\nAlder, 1860, 7.5 km'],
  ['a square table', '\tAlder\tBirch\t1860\nAlder\t0\t12\t7,5\nBirch\t\t-\t'],
])('distances come as %s', (_, text) => {
  expect(pastePlaces(work, text).work.league.travel.distances).toEqual([
    ['Alder', 'Birch', 12],
    ['Alder', '1860', 7.5],
  ]);
});

test.each([
  ['Alder\t51.5, -0.2\nBrich\t52, 0', /Line 2.*"Brich".*Birch/],
  ['\tAlder\tBrich\nAlder\t0\t4', /Line 1.*"Brich"/],
  ['Alder\tBirch\t4 km\nAlder\t1860\t9 min', /counted in km, and these are in minutes/],
  ['Alder\t151.5\t0', /not a location/],
  ['Alder\tBirch\t1,200', /no mark for thousands/],
])('%j is refused whole', (text, words) => {
  expect(() => pastePlaces(work, text)).toThrow(words);
});

test('headings say which number is which, and what is left out is said', () => {
  const text = 'Team\tGround\tLongitude\tLatitude\nAlder\tThe Rec\t-2,59\t51,45\nBirch\tPark\t\t';
  const { work: after, remark } = pastePlaces(work, text);
  expect(after.league.divisions[0].teams.map(({ location }) => location)).toEqual([
    [51.45, -2.59],
    undefined,
    undefined,
  ]);
  expect(remark).toBe('Took 1 location. Nothing was given for Birch. Left out: "Ground".');
});

test.each(['From\tTo\tMiles\nAlder\tBirch\t10', 'Alder\tBirch\t10 mi', 'Miles\tAlder\tBirch\nAlder\t0\t10'])(
  'the unit of %j becomes that of a league with none, and is converted for another',
  (text) => {
    const fresh = pastePlaces(work, text);
    expect(fresh.work.league.travel).toEqual({ unit: 'miles', distances: [['Alder', 'Birch', 10]] });
    expect(fresh.remark).toBe('Took 1 distance. Travel is now counted in miles.');
    const metric = pastePlaces(pastePlaces(work, 'Alder\t1860\t5').work, text);
    expect(metric.work.league.travel.distances[1]).toEqual(['Alder', 'Birch', 16.1]);
    expect(metric.remark).toBe('Took 1 distance. Turned miles into km.');
  },
);

test('a corrected distance serves both ways, unless they differed', () => {
  const table = pastePlaces(work, '\tAlder\tBirch\t1860\nAlder\t0\t12\t7\nBirch\t12\n1860\t9').work;
  expect(pastePlaces(table, 'Alder\tBirch\t15\nAlder\t1860\t8').work.league.travel.distances).toEqual([
    ['Alder', 'Birch', 15],
    ['Alder', '1860', 8],
    ['1860', 'Alder', 9],
  ]);
});
