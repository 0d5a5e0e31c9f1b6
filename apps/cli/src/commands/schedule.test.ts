import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI } from '../../../../test/scratch.ts';
import { workplace } from '../testing/command.ts';

const { folder, jornada, json, read, write } = workplace();
const TEAMS = ['Alder', 'Birch', 'Cedar', 'Dogwood', 'Elm', 'Fir', 'Ginkgo', 'Hazel'];

describe('schedule', () => {
  test.each([
    ['-n 8 -r 3 -s 2', 17, '261632'],
    ['-n 6 -r 2 -s 3 --engine glpk', 13, '8064'],
    ['-n 4 -r 3 -s 1 --rounds 6', 6, '56'],
    ['-n 30 -r 4 -s 2', 86, '541598767187353869798604800'],
  ])('%s is optimal in %i rounds, with the objective %s', (words, rounds, objective) => {
    expect(json(`schedule ${words}`)).toMatchObject({ status: 'optimal', rounds, objective });
  });

  test('piped, it and browse print plain text and nothing beside it', () => {
    const printed = jornada('schedule -n 8 -r 3 -s 2');
    expect(printed).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('Round 1 of 17') });
    expect(printed.stdout).not.toContain('\u001b');
    expect(jornada('browse -n 8 -r 3 -s 2')).toEqual(printed);
  });

  test('standard input may hold a team list, to which -r and -s apply, or AMPL data', () => {
    const list = 'Team,Division\nA,North\nB,North\nC,North\nD,South\nE,South\nF,South\n';
    expect(json('schedule - -r 2 -s 3', list).objective).toBe('8064');
    expect(json('schedule -', 'param n := 6; param r := 2; param s := 3;').objective).toBe('8064');
  });

  test('a season that is too short is impossible, with the arithmetic', () => {
    const { code, stdout } = jornada('schedule -n 8 -r 3 -s 2 --rounds 16');
    expect(code).toBe(3);
    expect(stdout).toMatch(/impossible[\s\S]*17/);
  });

  test('an impossible league names the rule at fault, and writes no empty spreadsheet', () => {
    const rules = [
      { rule: 'rematch-gap', min: 2 },
      { rule: 'max-home', teams: TEAMS.slice(0, 3), max: 1 },
    ];
    write('ground.json', { teams: TEAMS, games: { intra: 2 }, rounds: 14, rules });
    const { code, stderr } = jornada('schedule ground.json -o ground.csv');
    expect(code).toBe(3);
    expect(stderr).toMatch(/Impossible[\s\S]*Rule 2: .*Alder, Birch and Cedar[\s\S]*What to try/);
    expect(existsSync(join(folder, 'ground.csv'))).toBe(false);
    expect(json('schedule ground.json')).toMatchObject({ status: 'impossible', conflict: [1] });
  });

  test('the lp format is the integer program', () => {
    expect(jornada('schedule -n 4 -r 1 -s 1 --format lp').stdout).toMatch(/Subject To[\s\S]*End/i);
  });
});

describe('output', () => {
  test('the extension picks the format, and --format overrides it', () => {
    expect(jornada('schedule -n 4 -s 1 -o a.CSV')).toMatchObject({ code: 0, stdout: '' });
    expect(read('a.CSV')).toContain('Round,Date');
    jornada('schedule -n 4 -s 1 -o a.out --format json');
    expect(JSON.parse(read('a.out')).rounds).toBe(3);
  });

  test('a file is replaced whole, through its link and with its permissions', () => {
    write('real.json', 'old');
    chmodSync(join(folder, 'real.json'), 0o600);
    symlinkSync('real.json', join(folder, 'link.json'));
    jornada('schedule -n 4 -s 1 -o link.json');
    expect(JSON.parse(read('real.json')).rounds).toBe(3);
    expect(lstatSync(join(folder, 'link.json')).isSymbolicLink()).toBe(true);
    expect(statSync(join(folder, 'real.json')).mode & 0o777).toBe(0o600);
  });

  test('a write that runs out of room leaves the old file, and no other', () => {
    write('kept.json', 'old');
    const before = readdirSync(folder);
    const script = `ulimit -f 1; exec node "${CLI}" schedule -n 8 -r 3 -s 2 -o kept.json`;
    expect(spawnSync('sh', ['-c', script], { cwd: folder }).status).toBe(2);
    expect(read('kept.json')).toBe('old');
    expect(readdirSync(folder)).toEqual(before);
  });

  test('a closed pipe is no error', async () => {
    const child = spawn(process.execPath, [CLI, 'schedule', '-n', '100', '-r', '2', '-s', '2']);
    child.stdout.once('data', () => child.stdout.destroy());
    const [said, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect({ said, code }).toEqual({ said: [], code: 0 });
  });

  test('a command that prints loads neither Ink nor GLPK', () => {
    write(
      'trace.mjs',
      `import { appendFileSync } from 'node:fs';
       export const load = (url, context, next) => (appendFileSync('loaded.txt', url + '\\n'), next(url, context));`,
    );
    spawnSync(process.execPath, ['--loader', './trace.mjs', CLI, 'browse', '-n', '8', '-s', '2'], { cwd: folder });
    expect(read('loaded.txt')).toContain('commands/browse.js');
    expect(read('loaded.txt')).not.toMatch(/node_modules\/(ink|react|glpk\.js)\//);
  });
});

describe('rounds', () => {
  test('it gives the fewest rounds and the reason', () => {
    const { rounds, reason } = json('rounds -n 6 -r 7 -s 2');
    expect(rounds).toBe(21);
    expect(jornada('rounds -n 6 -r 7 -s 2').stdout).toContain(`21 rounds.\n${reason}`);
  });

  test('it says when the dates are too few, or no length would do', () => {
    const teams = ['Alder', 'Birch', 'Cedar', 'Dogwood'];
    const rounds = (keys) => jornada('rounds -', JSON.stringify({ teams, ...keys })).stdout;
    expect(rounds({ calendar: { dates: ['2027-04-03', '2027-04-10'] } })).toContain('dates for only 2');
    expect(rounds({ rules: [{ rule: 'max-games', max: 0 }] })).toContain('No season keeps the musts');
  });
});
