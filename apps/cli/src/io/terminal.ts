import { openSync } from 'node:fs';
import { ReadStream } from 'node:tty';

/** The stream is a screen that can be drawn on. */
export function isScreen(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

export function onTerminal(): boolean {
  return isScreen(process.stdout) && process.stdin.isTTY === true;
}

/** The keyboard, even when standard input was a pipe that held the season. */
export function openKeyboard(): NodeJS.ReadStream | undefined {
  if (process.stdin.isTTY) return process.stdin;
  try {
    return new ReadStream(openSync('/dev/tty', 'r'));
  } catch {
    return undefined;
  }
}

/** The width to wrap text at. Piped text is not wrapped, so that each message stays one line. */
export function textWidth(): number {
  return (process.stdout.isTTY && process.stdout.columns) || Number.POSITIVE_INFINITY;
}
