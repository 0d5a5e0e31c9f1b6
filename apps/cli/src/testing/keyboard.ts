import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';
import type { Closable, Screen } from '../screens/screen.ts';
import { loadInk } from '../screens/show.ts';

const { mount } = await loadInk();

export const KEY = {
  up: '\u001b[A',
  down: '\u001b[B',
  right: '\u001b[C',
  left: '\u001b[D',
  home: '\u001b[H',
  end: '\u001b[F',
  pageDown: '\u001b[6~',
  escape: '\u001b',
  backspace: '\u007f',
  delete: '\u001b[3~',
  interrupt: '\u0003',
};

export function pasted(text: string): string {
  return `\u001b[200~${text.replaceAll('\n', '\r')}\u001b[201~`;
}

/** Runs a screen on Ink, with streams in place of a terminal: bytes go in, and frames come out. */
export function sitAt<State extends Closable>(screen: Screen<State>, columns = 80, rows = 24) {
  let frame = '';
  let work: unknown;
  const nothing = () => {};
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: nothing, ref: nothing, unref: nothing });
  const stdout = Object.assign(new PassThrough(), { isTTY: true, columns, rows });
  stdout.on('data', (chunk) => {
    const text = stripVTControlCharacters(String(chunk));
    if (text.trim()) frame = text.trimEnd();
  });
  const update: Screen<State>['update'] = (...given) => {
    const next = screen.update(...given);
    work = next;
    return next;
  };
  const closed = mount({ ...screen, update }, stdin as never, stdout as never);
  onTestFinished(async () => {
    stdin.end();
    await closed;
  });

  const settle = async () => {
    for (let quiet = 0; quiet < 5; quiet++) {
      const awaited = work;
      await awaited;
      await setImmediate();
      if (work !== awaited) quiet = 0;
    }
    return frame;
  };
  return {
    closed,
    /** Gives the frame that the keys leave. */
    async press(...chunks: string[]) {
      await settle();
      for (const chunk of chunks) {
        stdin.write(chunk);
        await settle();
      }
      return frame;
    },
    resize(width: number, height: number) {
      Object.assign(stdout, { columns: width, rows: height }).emit('resize');
      return settle();
    },
  };
}
