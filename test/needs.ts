import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** True when a test's need is met. Otherwise the test skips, saying so, except in a full run, where it fails. */
export function needs(what: string, present: unknown): boolean {
  if (present) return true;
  if (process.env.JORNADA_FULL_TESTS) throw new Error(`These tests need ${what}.`);
  console.warn(`Skipping tests that need ${what}.`);
  return false;
}

/** A path in the folder of outside data that lies beside the checkout. */
export function shared(path = ''): string {
  return fileURLToPath(new URL(`../../shared/${path}`, import.meta.url));
}

export function hasShared(): boolean {
  return needs('../shared', existsSync(shared('cases')));
}

export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
