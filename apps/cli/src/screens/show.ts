import type { Closable, Screen } from './screen.ts';

const OWN_SCREEN_AND_MARKED_PASTES = '\u001b[?1049h\u001b[H\u001b[?2004h';
const AS_IT_WAS = '\u001b[?2004l\u001b[?1049l\u001b[?25h';

export function loadInk(): Promise<typeof import('./mount.tsx')> {
  // Ink reads these as it loads, and where they are set it draws only the last frame, even on a terminal.
  Object.assign(process.env, { CI: 'false', CONTINUOUS_INTEGRATION: 'false' });
  // React's development build is several times slower.
  process.env.NODE_ENV ??= 'production';
  return import('./mount.tsx');
}

/** Gives the whole terminal to a screen until it closes, and then puts back what was there. */
export async function show<State extends Closable>(screen: Screen<State>, keyboard: NodeJS.ReadStream): Promise<State> {
  const { mount } = await loadInk();

  const restore = (): void => void process.stdout.write(AS_IT_WAS);
  // A terminal that has been closed refuses to leave raw mode.
  keyboard.on('error', () => {});
  process.stdout.write(OWN_SCREEN_AND_MARKED_PASTES);
  process.once('exit', restore);
  try {
    return await mount(screen, keyboard, process.stdout);
  } finally {
    process.off('exit', restore);
    restore();
  }
}
