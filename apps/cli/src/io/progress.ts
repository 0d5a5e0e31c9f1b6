import type { Progress, SolveOptions } from '@jornada/solver';
import { EXIT } from '../exit-codes.ts';
import type { EffortFlags } from '../flags.ts';
import { progressLine } from '../text/progress-line.ts';
import { tell } from './messages.ts';
import { isScreen } from './terminal.ts';

const REDRAW_MS = 150;
/** A package manager passes on the Ctrl-C that the terminal has already sent. */
const ECHO_MS = 500;
const ERASE_TO_END = '\u001b[K';

/** Runs a search under a progress bar. Ctrl-C stops it and keeps the best season; a second one quits. */
export async function withProgress<T>(flags: EffortFlags, search: (options: SolveOptions) => Promise<T>): Promise<T> {
  const { engine, seed, timeLimit } = flags;
  const stop = new AbortController();
  const started = performance.now();
  let stopped = 0;
  let latest: Progress | undefined;

  const draw = (line: string): void => {
    if (isScreen(process.stderr)) process.stderr.write(`\r${line}${ERASE_TO_END}`);
  };
  const redraw = setInterval(() => {
    const seconds = (performance.now() - started) / 1000;
    if (latest) draw(progressLine(latest, seconds, (process.stderr.columns || 80) - 1));
  }, REDRAW_MS);
  const interrupt = (): void => {
    if (stop.signal.aborted && performance.now() - stopped > ECHO_MS) {
      draw('');
      process.exit(EXIT.interrupted);
    }
    stopped ||= performance.now();
    stop.abort();
  };
  const onProgress = (progress: Progress): void => {
    latest = progress;
  };

  process.on('SIGINT', interrupt);
  try {
    return await search({ engine, seed, timeLimit, signal: stop.signal, onProgress });
  } finally {
    clearInterval(redraw);
    if (latest) draw('');
    // After a stop the listener stays, so that an echo cannot cut short the saving of the season.
    if (stop.signal.aborted) tell('Stopped early, with the best found so far.');
    else process.off('SIGINT', interrupt);
  }
}
