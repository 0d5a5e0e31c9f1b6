#!/usr/bin/env node
import { InputError } from '@jornada/core';
import { CommanderError } from 'commander';
import { EXIT } from './exit-codes.ts';
import { tell } from './io/messages.ts';
import { runProgram } from './program.ts';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, closes the pipe.
    if (error.code === 'EPIPE' || stream === process.stderr) return;
    tell(`jornada: The output could not be written (${error.message}).`);
    process.exitCode = EXIT.badInput;
  });
}

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError) {
    const { code, problem, place } = error;
    const fix = error.fix.includes('day-first') ? 'Add --date-order day-first, or month-first.' : error.fix;
    tell(`jornada: ${new InputError({ code, problem, fix, place }).message}`);
    return EXIT.badInput;
  }
  tell('jornada: Something went wrong in Jornada itself. Please report it, with the input and these lines.');
  console.error(error);
  return EXIT.fault;
}

try {
  await runProgram(process.argv.slice(2));
} catch (error) {
  process.exitCode = explain(error);
}
