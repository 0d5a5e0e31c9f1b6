import type { Season } from '@jornada/core';

export const EXIT = { done: 0, broken: 1, badInput: 2, impossible: 3, fault: 70, interrupted: 130 } as const;

export function exitCodeOf({ status }: Season): number {
  if (status === 'impossible') return EXIT.impossible;
  return status === 'unsolved' ? EXIT.broken : EXIT.done;
}
