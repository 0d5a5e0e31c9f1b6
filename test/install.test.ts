// Jornada as a stranger gets it: installed outside the checkout, from git and from tarballs.

import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { needs } from './needs.ts';
import { ROOT, run, scratchFolder } from './scratch.ts';

const { packageManager, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline', '--engine-strict'];
const USE_CORE = `
  import { buildSeason, checkSeason, twoDivisions } from '@jornada/core';
  const season = buildSeason(twoDivisions(8, 3, 2));
  console.log([season.rounds, season.objective, checkSeason(season).valid].join(' '));`;
const CORE_SAYS = '17 261632 true';

const scratch = scratchFolder();
const tarball = (name) => join(scratch, `${name}-${version}.tgz`);
const node = async (folder, code) => (await run(folder, 'node', '--input-type=module', '-e', code)).trim();

function project(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}');
  return folder;
}

/** Between them, these need GLPK, the search's workers and the spreadsheet libraries. */
async function expectWorkingCommand(folder) {
  const jornada = (line) => run(folder, 'node_modules/.bin/jornada', ...line.split(' '));
  const proved = JSON.parse(await jornada('schedule -n 6 -r 2 -s 3 --engine glpk --format json'));
  expect(proved).toMatchObject({ status: 'optimal', rounds: 13, objective: '8064' });
  writeFileSync(
    join(folder, 'four.yaml'),
    'teams: [A, B, C, D]\nrules: [{rule: unavailable, teams: [A], rounds: [1]}]',
  );
  await jornada('schedule four.yaml --time-limit 1 -o season.xlsx');
  expect(JSON.parse(await jornada('check season.xlsx --format json')).valid).toBe(true);
}

const wanted = needs('a package registry (set JORNADA_FULL_TESTS to use it)', process.env.JORNADA_FULL_TESTS);

describe.runIf(wanted)('from git', () => {
  const repository = join(scratch, 'repository');
  const address = `git+${pathToFileURL(repository)}`;

  // A repository of the files as they are now, committed or not.
  beforeAll(async () => {
    const unwanted = /^(\.git|\.next|\.turbo|node_modules|dist|standalone)$/;
    cpSync(ROOT, repository, { recursive: true, filter: (path) => !unwanted.test(basename(path)) });
    await run(repository, 'git', 'init');
    await run(repository, 'git', 'add', '.');
    await run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
  });

  test.concurrent('npm installs a working command, without the website', { timeout: 400_000 }, async () => {
    const folder = project('command-from-git');
    await run(folder, 'npm', ...INSTALL, address);
    await expectWorkingCommand(folder);
    const installed = readdirSync(join(folder, 'node_modules'), { recursive: true }).map((path) => basename(path));
    expect(installed).toContain('ink');
    expect(installed.filter((name) => ['next', 'typescript', 'kysely'].includes(name))).toEqual([]);
  });

  test.concurrent('pnpm installs core alone', { timeout: 400_000 }, async () => {
    const folder = project('core-from-git');
    const commit = (await run(repository, 'git', 'rev-parse', 'HEAD')).trim();
    const core = `${address}#${commit}&path:packages/core`;
    await run(folder, 'npx', '--yes', packageManager, 'add', `--allow-build=@jornada/core@${core}`, core);
    expect(await node(folder, USE_CORE)).toBe(CORE_SAYS);
  });
});

describe.runIf(wanted)('from tarballs', () => {
  let core: string;

  beforeAll(async () => {
    // The packages are built already, and other tests are reading them.
    const pack = ['--filter', 'jornada...', '--config.ignore-scripts=true', 'pack', '--pack-destination', scratch];
    await run(ROOT, 'npx', '--yes', packageManager, ...pack);
    core = project('core');
    await run(core, 'npm', ...INSTALL, tarball('jornada-core'));
  });

  test.each(['jornada-core', 'jornada-solver', 'jornada'])('publint finds no fault in %s', async (name) => {
    const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball(name))).buffer } });
    const faults = messages.filter(({ type }) => type !== 'suggestion');
    expect(faults.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('the three together give the command and the solver, with its types', async () => {
    const folder = project('all');
    await run(folder, 'npm', ...INSTALL, ...['jornada-core', 'jornada-solver', 'jornada'].map(tarball));
    await expectWorkingCommand(folder);
    const code = `
      import { twoDivisions } from '@jornada/core';
      import { solve } from '@jornada/solver';
      console.log((await solve(twoDivisions(6, 2, 3), { engine: 'glpk' })).objective);`;
    expect(await node(folder, code)).toBe('8064');
    expect(await typeCheck(folder, code, 'nodenext', 'nodenext')).toBe('');
    const stdin = { contents: code, resolveDir: folder };
    const page = await build({ stdin, bundle: true, platform: 'browser', format: 'esm', write: false, metafile: true });
    expect(Object.keys(page.metafile.inputs).join()).toContain('platform/browser.js');
  });

  test('core works in plain Node, and brings no GLPK or React', async () => {
    expect(await node(core, USE_CORE)).toBe(CORE_SAYS);
    expect(['glpk.js', 'react'].filter((name) => existsSync(join(core, 'node_modules', name)))).toEqual([]);
  });

  test.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'esnext'],
  ])('core’s types work under %s resolution', async (resolution, module) => {
    const code = `${USE_CORE}
      import { writeSeason } from '@jornada/core/formats';
      export const text: string = await writeSeason(season, 'csv');
      // @ts-expect-error The types are real, and not any.
      export const wrong: number = season.objective;`;
    expect(await typeCheck(core, code, resolution, module)).toBe('');
  });

  test('core bundles for a browser and runs there, and its main entry takes in no file library', async () => {
    // For a browser, esbuild refuses any import of a Node module.
    const bundle = (contents) =>
      build({ stdin: { contents, resolveDir: core }, bundle: true, platform: 'browser', write: false, metafile: true });
    const main = await bundle(USE_CORE);
    expect(Object.keys(main.metafile.inputs).join()).not.toMatch(/excel|xml|yaml|papaparse|fflate|glpk|react/);

    const formats = await bundle(`${USE_CORE}
      import { readSeason, writeSeason } from '@jornada/core/formats';
      globalThis.again = writeSeason(season, 'csv').then((csv) => readSeason(csv, { file: 'season.csv' }));`);
    const logged = [];
    const page = { console: { log: (line) => logged.push(line) }, TextEncoder, TextDecoder, structuredClone };
    runInNewContext(formats.outputFiles[0].text, page);
    expect([logged, (await page.again).objective]).toEqual([[CORE_SAYS], '261632']);
  });
});

function typeCheck(folder, code, moduleResolution, module) {
  const compilerOptions = { strict: true, noEmit: true, target: 'es2022', types: [], moduleResolution, module };
  writeFileSync(join(folder, 'use.ts'), code);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['use.ts'] }));
  return run(folder, 'node', join(ROOT, 'node_modules/typescript/bin/tsc'));
}
