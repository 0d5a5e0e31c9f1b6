// The terminal as Ink is shown it, with two escape sequences kept from passing.

const ERASE_HISTORY = '\u001b[3J';
const DELETE_KEY = '\u001b[3~';
const CTRL_D = '\u0004';

function withMethod<Stream extends object>(stream: Stream, name: keyof Stream, method: unknown): Stream {
  return new Proxy(stream, {
    get(target, key) {
      const member = key === name ? method : Reflect.get(target, key);
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
}

/** Ink reports Delete and Backspace as one key, so Delete reaches it as Ctrl-D. */
export function inkInput(stdin: NodeJS.ReadStream): NodeJS.ReadStream {
  return withMethod(stdin, 'read', (): string | null => stdin.read()?.replaceAll(DELETE_KEY, CTRL_D) ?? null);
}

/** When the window gets shorter than its last frame, Ink erases the terminal's history along with the screen. */
export function inkOutput(stdout: NodeJS.WriteStream): NodeJS.WriteStream {
  const write = (text: string, done?: () => void): boolean => stdout.write(text.replaceAll(ERASE_HISTORY, ''), done);
  return withMethod(stdout, 'write', write);
}
