import { InputError } from '@jornada/core';

/** What went wrong, for the organizer. A place in a file is worth telling; the keys behind a form are not. */
export function describeFailure(error: unknown): string {
  if (error instanceof InputError && !error.place.file && !error.place.line) return `${error.problem} ${error.fix}`;
  return error instanceof Error ? error.message : String(error);
}
