import { useState } from 'react';
import { describeFailure } from './failure.ts';

export interface Task {
  busy: boolean;
  failure?: string;
  run: (work: () => unknown) => Promise<void>;
}

/** Runs work that may fail, and remembers why it did. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, 'run'>>({ busy: false });
  async function run(work: () => unknown): Promise<void> {
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, failure: describeFailure(error) });
    }
  }
  return { ...state, run };
}
