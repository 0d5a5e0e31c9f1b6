// The leagues in ../shared/cases, at the default effort and with a time limit, beside the breaks expected of them.

import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkSeason, type Season } from '@jornada/core';
import { solve } from '@jornada/solver';
import { shared } from '../test/needs.ts';
import { printHeader, printRow, timed } from './table.ts';

const { values } = parseArgs({
  options: { seconds: { type: 'string', default: '10' }, seed: { type: 'string', default: '1' } },
});
const seed = Number(values.seed);

function read(name: string): ReturnType<typeof JSON.parse> {
  return JSON.parse(readFileSync(shared(`cases/${name}.json`), 'utf8'));
}

/** The season's breaks, and whatever else it fails to match. */
function judged(season: Season, { breaks: _breaks, ...expected }: Record<string, unknown>): string {
  const { report } = checkSeason(season);
  const lastDate = season.fixtures.at(-1)?.date;
  const found: Record<string, unknown> = {
    ...season,
    streak: report.longestStreak,
    timeSpread: report.timeSpread,
    lastDate,
  };
  const missed = Object.keys(expected).filter((key) => String(found[key]) !== String(expected[key]));
  return [season.fixtures.length ? report.breaks : '', ...missed.map((key) => `misses ${key}`)].join(', ');
}

printHeader('League', 'Status', 'Seconds', 'Breaks', `Breaks at ${values.seconds} s`, 'Expected at most');
for (const [name, expected] of Object.entries<{ breaks?: number }>(read('expected'))) {
  const [usual, seconds] = await timed(() => solve(read(name), { seed }));
  const longer = await solve(read(name), { seed, timeLimit: Number(values.seconds) });
  printRow(
    name,
    usual.status,
    seconds.toFixed(1),
    judged(usual, expected),
    judged(longer, expected),
    expected.breaks ?? '',
  );
}
