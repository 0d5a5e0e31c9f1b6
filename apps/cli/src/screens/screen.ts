import type { Key } from './keys.ts';

export interface Size {
  columns: number;
  rows: number;
}

/** What is on the screen, as lines of safe text. The body takes whatever room the others leave. */
export interface Frame {
  top: string[];
  body: string[];
  bottom: string[];
}

export interface Closable {
  closed?: boolean;
}

/** A full-screen dialogue. Keys reach `update` one at a time, each after the last one's work is done. */
export interface Screen<State extends Closable> {
  initial: State;
  update: (state: State, key: Key, size: Size) => State | Promise<State>;
  draw: (state: State, size: Size) => Frame;
}
