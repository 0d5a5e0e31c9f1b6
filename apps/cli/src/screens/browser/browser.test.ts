import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSeason, parseLeague, twoDivisions } from '@jornada/core';
import { solve } from '@jornada/solver';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../../../test/scratch.ts';
import { KEY, pasted, sitAt } from '../../testing/keyboard.ts';
import { browser } from './browser.ts';

const folder = scratchFolder();
const EIGHT = buildSeason(twoDivisions(8, 3, 2));
const chosen = (frame) => frame.split('\n').find((line) => line.includes('›'));

describe('looking around', () => {
  test('arrows and hjkl step through the rounds, and stop at the ends', async () => {
    const { press } = sitAt(browser(EIGHT));
    expect(await press(KEY.left)).toContain('Round 1 of 17');
    expect(await press(KEY.right, 'lllh')).toContain('Round 4 of 17');
    expect(await press(KEY.end, 'l')).toContain('Round 17 of 17');
    expect(chosen(await press(KEY.home, 'jjk'))).toContain(EIGHT.fixtures[1].home);
  });

  test('g jumps to a round, and asks again for one that does not exist', async () => {
    const { press } = sitAt(browser(EIGHT));
    expect(await press('g99\r')).toContain('Give 1 to 17');
    expect(await press(KEY.backspace.repeat(2), '12\r')).toContain('Round 12 of 17');
  });

  test('a round lists its byes', async () => {
    const { press } = sitAt(browser(buildSeason(parseLeague({ teams: ['Alder', 'Birch', 'Cedar'] }))));
    expect(await press()).toMatch(/Bye +(Alder|Birch|Cedar)/);
  });

  test('a team is found without its accents, and its season is listed', async () => {
    const { press } = sitAt(browser(buildSeason(parseLeague({ teams: ['Alder', 'Atlético', 'Cedar'] }))));
    const frame = await press('/atletico\r');
    expect(frame).toMatch(/Atlético +1 home, 1 away, 1 bye, 0 breaks/);
    expect(frame.match(/\d +(home|away|bye)\b(?!,)/g)).toHaveLength(3);
  });

  test('the grid shows division games gathering at the end', async () => {
    const { press } = sitAt(browser(EIGHT));
    expect(await press('3')).toMatch(/Team 8 +([ha] +){8}([HA] *){9}\n/);
    expect(await press('jj\r')).toMatch(/Team 3 · /);
  });

  test('the summary has the proof, the report the breaks, and ? the keys', async () => {
    const { press } = sitAt(browser(EIGHT));
    expect(await press('7')).toMatch(/Optimal[\s\S]*261632/);
    expect(await press('6')).toMatch(/Breaks: \d+/);
    expect(await press('?')).toContain('Undo the last result');
    expect(await press(KEY.escape)).toMatch(/Breaks: \d+/);
  });

  test('dates are shown by venue, with the slots that are free', async () => {
    const venues = [{ name: 'Mill Lane', times: ['09:00', '10:30', '12:00'] }];
    const league = parseLeague({ teams: ['A', 'B', 'C', 'D'], calendar: { start: '2027-04-03' }, venues });
    const { press } = sitAt(browser(await solve(league)));
    expect(await press('4l')).toMatch(/Sat 10 Apr 2027 +Round 2, 2 games, 1 free slot[\s\S]*Mill Lane +09:00/);
    expect(await press('1g2027-04-11\r')).toMatch(/Round 3 of 3 +Sat 17 Apr 2027/);
  });

  test('every view of 200 teams with long and wide names fits, as the window changes', async () => {
    const names = ['東京ヴェルディ', 'Atlético ⚽', 'A name that goes on and on '.repeat(4), 'Bell\u0007\u001b[2J'];
    const teams = Array.from({ length: 200 }, (_, i) => `${names[i % 4]} ${i}`);
    const { press, resize } = sitAt(browser(buildSeason(parseLeague({ teams }))));
    for (const [columns, rows] of [
      [80, 24],
      [40, 12],
      [130, 40],
    ]) {
      await resize(columns, rows);
      for (const view of '1234567') {
        const frame = await press(view, KEY.pageDown, KEY.pageDown);
        const lines = frame.split('\n');
        expect(lines).toHaveLength(rows - 1);
        expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(columns);
        expect(lines.at(-1)).toContain('? keys');
        expect(frame).not.toContain('\u0007');
        if ('1235'.includes(view)) expect(chosen(frame)).toBeDefined();
      }
    }
  });
});

describe('results', () => {
  function opened(name) {
    const file = join(folder, name);
    writeFileSync(file, JSON.stringify(EIGHT));
    return { ...sitAt(browser(EIGHT, file), 160), file };
  }
  const fixturesIn = (file) => JSON.parse(readFileSync(file, 'utf8')).fixtures;

  test('scores typed one after another reach the standings and the file', async () => {
    const { press, file, closed } = opened('typed.json');
    expect(await press('\r0-7\r\rp\r\rhf\r')).toMatch(/unsaved[\s\S]*0–7[\s\S]*postponed[\s\S]*home forfeit/);
    expect(await press('5')).toMatch(new RegExp(`1 +${EIGHT.fixtures[0].away} +1 +1 +0 +0 +7 +0 +\\+7 +3`));
    await press('s\rq');
    await closed;
    expect(fixturesIn(file).slice(0, 3)).toMatchObject([
      { score: [0, 7] },
      { status: 'postponed' },
      { forfeit: 'home' },
    ]);
  });

  test('what is not a result is refused, and a paste is never taken for keys', async () => {
    const { press } = opened('refused.json');
    expect(await press('\rwon\r')).toContain('"won" is not a result');
    expect(await press(KEY.escape, pasted('lllq'))).toContain('Round 1 of 17');
  });

  test('a result can be cleared, and each step undone', async () => {
    const { press } = opened('undone.json');
    expect(await press('\r2-1\rkx')).not.toContain('2–1');
    expect(await press('u')).toContain('2–1');
    expect(await press('u')).not.toContain('unsaved');
  });

  test('quitting asks about unsaved results, and a page does not count as saving them', async () => {
    const { press, file, closed } = opened('asked.json');
    expect(await press('\r2-1\rq')).toContain('Some results are not saved');
    expect(await press(`y${join(folder, 'page.html')}\r`)).toContain('Some results are not saved');
    await press('y\r');
    await closed;
    expect(fixturesIn(file)[0].score).toEqual([2, 1]);
  });

  test('Ctrl-C keeps unsaved results in a file of their own', async () => {
    const { press, file, closed } = opened('interrupted.json');
    await press('\r2-1\r', KEY.interrupt);
    const [, rescued] = /in (.*\.unsaved\.json)/.exec((await closed).parting[0]);
    expect(fixturesIn(rescued)[0].score).toEqual([2, 1]);
    expect(fixturesIn(file)).toEqual(EIGHT.fixtures);
  });

  test('saving asks before it replaces what someone else wrote, and survives a bad name', async () => {
    const { press, file } = opened('shared.json');
    utimesSync(file, 1, 1);
    expect(await press('\r2-1\rs\r')).toContain('has changed since it was opened');
    expect(await press(`n${join(folder, 'nowhere', 'a.json')}\r`)).toMatch(/unsaved[\s\S]*no such file or folder/);
    expect(fixturesIn(file)).toEqual(EIGHT.fixtures);
  });
});
