import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLeague } from '@jornada/core/formats';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../../test/scratch.ts';
import { KEY, pasted, sitAt } from '../../testing/keyboard.ts';
import { setup } from './setup.ts';

const folder = scratchFolder();

test('pasted names become a league file with divisions, games, dates and venues', async () => {
  const { press, closed } = sitAt(setup());
  await press(pasted('Alder\nBirch\n\nCedar\nElm\nFir\nNo'), '\r\r', 'Riverside\r', 'North, South\r');
  expect(await press('3\r2\r\r')).toContain('6 teams in 2 divisions · 39 games · 13 rounds');
  expect(await press('2027-04-03\r\r\r2027-04-17\r')).toContain('ending Sat 3 Jul 2027');
  await press('Field 1: 9:00, 10:30\rMill Lane 6:30 pm\r\r75\rEurope/Madrid\r', `${join(folder, 'riverside')}\r`);

  const league = await readLeague(readFileSync((await closed).file));
  expect(league).toMatchObject({
    name: 'Riverside',
    divisions: [{ name: 'North' }, { name: 'South', teams: [{ name: 'Elm' }, { name: 'Fir' }, { name: 'No' }] }],
    games: { intra: 2, inter: 3 },
    calendar: { start: '2027-04-03', days: ['sat'], skip: ['2027-04-17'], duration: 75, timeZone: 'Europe/Madrid' },
    venues: [
      { name: 'Field 1', times: ['09:00', '10:30'] },
      { name: 'Mill Lane', times: ['18:30'] },
    ],
  });
});

test('dates are typed as people write them, for rounds of a week with doubleheaders', async () => {
  const { press, closed } = sitAt(setup());
  await press('Alder\rBirch\rCedar\r\r\r\r\r');
  expect(await press('4/5/2027\r')).toContain('could be Tue 4 May 2027 or Mon 5 Apr 2027');
  await press('\u0015April 5, 2027\rTue and Thu\r');
  expect(await press('maybe\r')).toContain('"maybe" is not yes or no');
  await press('\u0015no\r2\rApril 13, 2027, 20 April 2027 to 22/4/2027, 2027-05-04\r');
  await press('Hall 6pm and 7pm\r\r\r\r', `${join(folder, 'weekly')}\r`);
  expect(await readLeague(readFileSync((await closed).file))).toMatchObject({
    calendar: {
      start: '2027-04-05',
      days: ['tue', 'thu'],
      span: 'week',
      gamesPerDay: 2,
      skip: ['2027-04-13', { from: '2027-04-20', to: '2027-04-22' }, '2027-05-04'],
    },
    venues: [{ name: 'Hall', times: ['18:00', '19:00'] }],
  });
});

test('columns from a spreadsheet give the divisions', async () => {
  const { press } = sitAt(setup());
  const frame = await press(pasted('Team\tDivision\nAlder\tNorth\nBirch\tNorth\nElm\tSouth\nFir\tSouth\n'), '\r\r');
  expect(frame).toMatch(/another division[\s\S]*North: Alder and Birch/);
});

test('a bad answer is explained and kept for mending', async () => {
  const { press } = sitAt(setup());
  expect(await press('\r')).toContain('no teams yet');
  expect(await press('Alder\rBirch\rAlder\r\r')).toMatch(/Birch[\s\S]*"Alder"/);
  expect(await press(KEY.backspace, 's\r\r\rtwice\r')).toContain('"twice" is not a whole number');
});

test('Delete takes the character after the cursor, and Backspace the one before', async () => {
  const { press } = sitAt(setup());
  expect(await press('Alxyder', ...Array(4).fill(KEY.left), KEY.delete)).toContain('Alx▏der');
  expect(await press(KEY.backspace)).toContain('Al▏der');
});

test('going back and forward again loses no answer', async () => {
  const { press } = sitAt(setup());
  expect(await press('Alder\rBirch\r\rRiverside\r4', KEY.escape, KEY.escape)).toMatch(
    /Which teams[\s\S]*Alder\n +Birch/,
  );
  expect(await press('\r')).toContain('Riverside');
  expect(await press('\r\r')).toContain('4 games');
});

test('an existing file is never replaced', async () => {
  const file = join(folder, 'taken.yaml');
  writeFileSync(file, 'mine');
  const { press, closed } = sitAt(setup(), 160);
  expect(await press(`Alder\rBirch\r\r\r\r\r\r\r${file}\r`)).toContain('exists');
  await press(KEY.interrupt);
  expect((await closed).file).toBeUndefined();
  expect(readFileSync(file, 'utf8')).toBe('mine');
});
