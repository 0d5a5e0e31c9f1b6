import { Box, render, Text, useInput } from 'ink';
import { type ReactElement, useState } from 'react';
import { inkInput, inkOutput } from './ink-streams.ts';
import { createKeyReader, type Key } from './keys.ts';
import type { Closable, Frame, Screen, Size } from './screen.ts';

const ENDINGS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const SMALLEST: Size = { columns: 30, rows: 9 };
const TOO_SMALL: Frame = { top: [], body: ['Make this window larger.'], bottom: [] };

function Lines({ lines, grow = false }: { lines: string[]; grow?: boolean }): ReactElement {
  return (
    <Box flexDirection="column" flexGrow={Number(grow)} flexShrink={Number(grow)} overflowY="hidden">
      {lines.map((line, row) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a line is known by its row on the screen
        <Box key={row} height={1} flexShrink={0}>
          <Text wrap="truncate">{line}</Text>
        </Box>
      ))}
    </Box>
  );
}

function Window({ frame, size, onKey }: { frame: Frame; size: Size; onKey: (key: Key) => void }): ReactElement {
  const [readKeys] = useState(createKeyReader);
  useInput((input, key) => readKeys(input, key).forEach(onKey));
  return (
    <Box flexDirection="column" width={size.columns} height={size.rows}>
      <Lines lines={frame.top} />
      <Lines lines={frame.body} grow />
      <Lines lines={frame.bottom} />
    </Box>
  );
}

/** Runs a screen on Ink, and gives its last state. A signal to end reaches it as Ctrl-C, so that it can save. */
export async function mount<State extends Closable>(
  screen: Screen<State>,
  stdin: NodeJS.ReadStream,
  stdout: NodeJS.WriteStream,
): Promise<State> {
  let state = screen.initial;
  let queue = Promise.resolve();
  let waiting = 0;
  let fail: (error: unknown) => void;
  let finish: () => void;
  const closed = new Promise<void>((resolve, reject) => {
    [finish, fail] = [resolve, reject];
  });

  // The last row stays free: given all of them, Ink clears the terminal at every frame.
  const measure = (): Size => ({ columns: stdout.columns || 80, rows: (stdout.rows || 24) - 1 });
  const view = (): ReactElement => {
    const size = measure();
    const fits = size.columns >= SMALLEST.columns && size.rows >= SMALLEST.rows;
    return <Window frame={fits ? screen.draw(state, size) : TOO_SMALL} size={size} onKey={press} />;
  };
  const redraw = (): void => ink.rerender(view());
  const press = (key: Key): void => {
    waiting++;
    queue = queue
      .then(async () => {
        if (!state.closed) state = await screen.update(state, key, measure());
        if (state.closed) finish();
        else if (--waiting === 0) redraw();
      })
      .catch(fail);
  };
  const interrupt = (): void => press({ name: 'ctrl-c' });

  // Frames follow keys, and a burst of keys draws once, so Ink need not ration them.
  const ink = render(view(), {
    stdin: inkInput(stdin),
    stdout: inkOutput(stdout),
    exitOnCtrlC: false,
    patchConsole: false,
    maxFps: 0,
  });
  stdout.prependListener('resize', redraw);
  stdin.on('end', interrupt);
  for (const signal of ENDINGS) process.on(signal, interrupt);
  try {
    await closed;
    return state;
  } finally {
    for (const signal of ENDINGS) process.off(signal, interrupt);
    stdin.off('end', interrupt);
    stdout.off('resize', redraw);
    ink.unmount();
  }
}
