import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, scratchFolder } from '../../../../test/scratch.ts';

/** A folder to run the built program in. Words are split at spaces. */
export function workplace() {
  const folder = scratchFolder();
  const jornada = (words: string, input = '') => {
    const options = { cwd: folder, input, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words.split(' ').filter(Boolean)], options);
    return { code: status, stdout, stderr };
  };
  return {
    folder,
    jornada,
    json: (words: string, input = '') => JSON.parse(jornada(`${words} --format json`, input).stdout),
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    write: (name: string, contents: string | object) =>
      writeFileSync(join(folder, name), typeof contents === 'string' ? contents : JSON.stringify(contents)),
  };
}
