import { expect, test } from 'vitest';
import { latestResult, nextGame } from './upcoming.ts';
import { dateAt } from './view.ts';

const games = [
  { round: 1, date: '2027-04-03', score: [1, 0] },
  { round: 2, date: '2027-04-10' },
  { round: 3, date: '2027-04-17', status: 'postponed' },
  { round: 4, date: '2027-04-24' },
];

test.each([
  ['2027-04-01', 2],
  ['2027-04-10', 2],
  ['2027-04-11', 4],
  ['2027-04-25', undefined],
])('on %s the next game is that of round %s', (today, round) => {
  expect(nextGame(games, today)?.round).toBe(round);
});

test('without dates, the next game is the first with no result', () => {
  const undated = [{ round: 1, score: [0, 0] }, { round: 2, forfeit: 'home' }, { round: 3 }];
  expect([latestResult(undated).round, nextGame(undated, '2027-04-01').round]).toEqual([2, 3]);
});

test("an evening game is still today's when the day has ended in Greenwich", () => {
  const season = { league: { calendar: { timeZone: 'America/Chicago' } } };
  expect(dateAt(new Date('2027-04-04T01:00Z'), season)).toBe('2027-04-03');
});
