import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CLI = join(ROOT, 'apps/cli/dist/main.js');

export interface Exit {
  code: number | string;
  stdout: string;
  stderr: string;
}

/** An empty folder outside the checkout, removed when the calling file's tests end. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'jornada-test-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a program as a user's shell would: without what the package manager tells its scripts, the registry apart. */
export function attempt(cwd: string, program: string, args: string[], extra: NodeJS.ProcessEnv = {}): Promise<Exit> {
  const isOurs = (name: string): boolean =>
    /^(p?npm_|NODE_(ENV|PATH)$|FORCE_COLOR$)/.test(name) && !/registry|proxy/.test(name);
  const env = { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name))), ...extra };
  return new Promise((resolve) => {
    const child = execFile(program, args, { cwd, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? String(error.signal)) : 0, stdout, stderr }),
    );
    child.stdin?.end();
  });
}

/** What a program prints. It throws if the program fails. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await attempt(cwd, program, args);
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${code}:\n${stdout}\n${stderr}`);
  return stdout;
}
