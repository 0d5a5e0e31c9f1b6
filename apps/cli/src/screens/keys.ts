import type { Key as InkKey } from 'ink';

export interface Key {
  /** The character, or a name such as `up`, `enter`, `ctrl-c` or `paste`. */
  name: string;
  /** What it types, if anything. */
  text?: string;
}

// Ink calls the Backspace key of most terminals "delete".
const NAMED: [keyof InkKey, string][] = [
  ['upArrow', 'up'],
  ['downArrow', 'down'],
  ['leftArrow', 'left'],
  ['rightArrow', 'right'],
  ['pageUp', 'page-up'],
  ['pageDown', 'page-down'],
  ['home', 'home'],
  ['end', 'end'],
  ['escape', 'escape'],
  ['backspace', 'backspace'],
  ['delete', 'backspace'],
];
const CONTROLS: Record<string, string> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\u007f': 'backspace',
};
const [PASTE_BEGINS, PASTE_ENDS] = ['[200~', '[201~'];

function keyOfCharacter(character: string): Key {
  if (character in CONTROLS) return { name: CONTROLS[character] };
  if (character < ' ') return { name: `ctrl-${String.fromCharCode(character.charCodeAt(0) + 96)}` };
  return { name: character, text: character };
}

/** Ink hands over quick typing as one string, and a paste in pieces between two marks. This gives single keys. */
export function createKeyReader(): (input: string, key: InkKey) => Key[] {
  let pasted: string | undefined;
  return (input, key) => {
    if (key.ctrl && input === 'c') return [{ name: 'ctrl-c' }];
    if (pasted !== undefined && input === PASTE_ENDS) {
      const text = pasted.replace(/\r\n?/g, '\n');
      pasted = undefined;
      return [{ name: 'paste', text }];
    }
    if (pasted !== undefined || input === PASTE_BEGINS) {
      pasted = pasted === undefined ? '' : pasted + (key.tab ? '\t' : input);
      return [];
    }
    if (key.tab) return [{ name: key.shift ? 'shift-tab' : 'tab' }];
    const named = NAMED.find(([flag]) => key[flag]);
    if (named) return [{ name: named[1] }];
    if (key.ctrl) return [{ name: `ctrl-${input}` }];
    return [...input.replace(/\r\n/g, '\r')].map(keyOfCharacter);
  };
}
