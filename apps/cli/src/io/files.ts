import { randomUUID } from 'node:crypto';
import { constants, createReadStream, type Stats, statSync } from 'node:fs';
import { access, open, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { InputError } from '@jornada/core';
import { MAX_INPUT_BYTES } from '@jornada/core/formats';

export const STANDARD_STREAM = '-';

const CAUSES: Record<string, [problem: string, fix: string]> = {
  ENOENT: ['There is no such file or folder.', 'Check the name.'],
  ENOTDIR: ['Part of this path is not a folder.', 'Check the name.'],
  EISDIR: ['This is a folder.', 'Name a file.'],
  EACCES: ['Permission is denied.', 'Check who may read and write it.'],
  EROFS: ['This disk is read-only.', 'Choose another folder.'],
  ENOSPC: ['The disk is full.', 'Make room, or choose another disk.'],
};

function fileFault(file: string, verb: 'read' | 'written', error: unknown): InputError {
  const { code = 'unknown error' } = error as NodeJS.ErrnoException;
  const [problem, fix] = CAUSES[code] ?? [`It could not be ${verb} (${code}).`, 'Try another file.'];
  return new InputError({ code: 'unreadable', problem, fix, place: { file } });
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

export function isSameFile(one: string, other: string): boolean {
  const [a, b] = [statOf(one), statOf(other)];
  return a !== undefined && b !== undefined && a.isFile() && a.dev === b.dev && a.ino === b.ino;
}

/** Stops just past the readers' limit, so that they refuse an endless stream and it never fills the memory. */
export async function readBytes(file: string): Promise<Uint8Array> {
  if (file === STANDARD_STREAM && process.stdin.readableEnded) {
    const problem = 'Standard input can be read only once.';
    throw new InputError({ code: 'bad-value', problem, fix: 'Give - for one file, and name the other.' });
  }
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === STANDARD_STREAM ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_INPUT_BYTES) break;
    }
  } catch (error) {
    throw fileFault(file, 'read', error);
  }
  return Buffer.concat(chunks);
}

/** Fails now if writing would fail later, so that no long search is wasted. */
export async function checkWritable(file: string): Promise<void> {
  const existing = statOf(file);
  if (existing?.isDirectory()) throw fileFault(file, 'written', { code: 'EISDIR' });
  await access(existing ? file : dirname(file), constants.W_OK).catch((error) => {
    throw fileFault(file, 'written', error);
  });
}

async function replaceFile(file: string, contents: string | Uint8Array, mode?: number): Promise<void> {
  const draft = join(dirname(file), `.jornada-${randomUUID()}`);
  const handle = await open(draft, 'wx');
  try {
    if (mode !== undefined) await handle.chmod(mode);
    await handle.writeFile(contents);
    await handle.sync();
    await handle.close();
    await rename(draft, file);
  } finally {
    await handle.close();
    await rm(draft, { force: true });
  }
}

/** The file has its old contents or all of the new ones, whatever happens. A link, a pipe or a device stays one. */
export async function writeWhole(file: string, contents: string | Uint8Array): Promise<void> {
  await checkWritable(file);
  const existing = statOf(file);
  try {
    if (existing && !existing.isFile()) await writeFile(file, contents);
    else await replaceFile(existing ? await realpath(file) : file, contents, existing?.mode);
  } catch (error) {
    throw fileFault(file, 'written', error);
  }
}

/** A name for a new file, from the league's name: `riverside-softball.yaml`, then `riverside-softball-2.yaml`. */
export function freshName(title: string, ending: string, folder = '.'): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['league'];
  const stem = [...words.join('-')].slice(0, 40).join('');
  for (let copy = 1; ; copy++) {
    const name = join(folder, `${stem}${copy > 1 ? `-${copy}` : ''}${ending}`);
    if (!statOf(name)) return name;
  }
}

/** A name typed on a screen has not been through a shell. */
export function expandHome(file: string): string {
  return file.startsWith('~/') ? join(homedir(), file.slice(2)) : file;
}
