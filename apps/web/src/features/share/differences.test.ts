import { expect, it } from 'vitest';
import { seasonOf } from '../../testing/client.ts';
import { differences } from './differences.ts';

it('tells which games an earlier version moves, brings back and takes out', () => {
  const season = seasonOf();
  const [a, b, c, d] = season.fixtures;
  const now = { ...season, fixtures: [a, { ...b, round: 3, date: '2077-04-17' }, d] };
  const pair = ({ home, away }) => `${home} v ${away}`;
  expect(differences(now, { ...season, fixtures: [a, b, c] })).toEqual([
    { kind: 'moved', message: `${pair(b)} (Round 3 · Sat 17 Apr) becomes ${pair(b)} (Round 1 · Sat 3 Apr).` },
    { kind: 'added', message: `${pair(c)} (Round 2 · Sat 10 Apr) comes back.` },
    { kind: 'dropped', message: `${pair(d)} (Round 2 · Sat 10 Apr) is taken out.` },
  ]);
  expect(differences(season, season)).toEqual([]);
});
