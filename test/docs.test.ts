// The manual's samples, run as a reader would run them.

import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { readLeague } from '../packages/core/src/formats/index.ts';
import { attempt, CLI, ROOT, run, scratchFolder } from './scratch.ts';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
  ...['packages/core', 'packages/solver', 'apps/cli', 'examples', 'bench'].map((folder) => `${folder}/README.md`),
].filter((page) => existsSync(join(ROOT, page)));

const scratch = scratchFolder();

beforeAll(() => {
  mkdirSync(join(scratch, 'node_modules/@jornada'), { recursive: true });
  for (const name of ['core', 'solver']) {
    symlinkSync(join(ROOT, 'packages', name), join(scratch, 'node_modules/@jornada', name));
  }
  writeFileSync(join(scratch, 'jornada'), `#!/bin/sh\nexec node "${CLI}" "$@"\n`, { mode: 0o755 });
});

function samples(text, language) {
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(({ 1: code, index }) => ({
    code,
    line: text.slice(0, index).split('\n').length,
  }));
}

/** The files that a command reads: those it names, other than after `-o` or `>`. */
function inputsOf(command) {
  return command.replace(/(-o|--output|>) *\S+/g, '').match(/\S+\.(ya?ml|json|csv|tsv|txt|xlsx|xml|dat)\b/g) ?? [];
}

test('every script is also strict TypeScript', () => {
  const files = PAGES.flatMap((page) =>
    samples(readFileSync(join(ROOT, page), 'utf8'), 'js').map(({ code, line }) => {
      const file = join(scratch, `${page.replaceAll('/', '-')}-${line}.mts`);
      writeFileSync(file, code);
      return file;
    }),
  );
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe('');
});

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const folder = join(scratch, page.replaceAll('/', '-'));

  beforeAll(() => {
    for (const files of ['examples', 'test/format-1'])
      cpSync(join(ROOT, files), join(folder, files), { recursive: true });
  });

  test('its links lead to files that exist', () => {
    const prose = text.replace(/^```.*?^```|`[^`\n]*`/gms, '');
    const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });

  test.each(samples(text, 'js'))('the script at line $line logs what it says', async ({ code, line }) => {
    writeFileSync(join(folder, `${line}.mjs`), code);
    const logged = (await run(folder, 'node', `${line}.mjs`)).split('\n');
    const promised = [...code.matchAll(/\/\/ => (.*)/g)].map(([, output]) => output);
    expect(logged).toEqual(expect.arrayContaining(promised));
  });

  const leagues = samples(text, 'yaml').filter(({ code }) => /^(teams|divisions):/m.test(code));
  test.each(leagues)('the league at line $line is valid', async ({ code }) => {
    await expect(readLeague(code, { file: 'league.yaml' })).resolves.toHaveProperty('divisions');
  });

  const commands = samples(text, 'console').flatMap(({ code }) => code.match(/(?<=^(\$ )?)jornada .*/gm) ?? []);
  test.for(commands)('%s', async (command, { skip }) => {
    skip(!inputsOf(command).every((file) => existsSync(join(folder, file))), 'it reads a file of the reader’s own');
    // A sample may ask for minutes of search, and a second shows that it runs.
    const brief = command.replace(/--time-limit \d+/, '--time-limit 1');
    const { code, stderr } = await attempt(folder, 'sh', ['-c', brief], {
      PATH: scratch + delimiter + process.env.PATH,
    });
    // A broken must or an impossible league may be the sample's point. Bad input or a crash is not.
    expect([0, 1, 3], stderr).toContain(code);
    expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
  });
});
