import { InputError } from '@jornada/core';
import { type ReactNode, useState } from 'react';
import { Button } from './button.tsx';
import { describeFailure } from './failure.ts';
import { Notice } from './notice.tsx';

type Formats = typeof import('@jornada/core/formats');
type DateOrder = 'day-first' | 'month-first';
type Reader = (formats: Formats, data: Uint8Array, options: { file: string; dateOrder?: DateOrder }) => unknown;

/** Hands a chosen file to a reader. `trouble` says what was wrong with it, and asks when its dates are ambiguous. */
export function useFileImport(read: Reader): { open: (file: File) => void; trouble: ReactNode } {
  const [failed, setFailed] = useState<{ file: File; error: unknown }>();

  async function open(file: File, dateOrder?: DateOrder): Promise<void> {
    setFailed(undefined);
    try {
      const formats = await import('@jornada/core/formats');
      // One byte over the limit is enough for the reader to refuse it.
      const data = new Uint8Array(await file.slice(0, formats.MAX_INPUT_BYTES + 1).arrayBuffer());
      await read(formats, data, { file: file.name, dateOrder });
    } catch (error) {
      setFailed({ file, error });
    }
  }

  if (!failed) return { open, trouble: null };
  const { file, error } = failed;
  if (error instanceof InputError && error.code === 'ambiguous' && /month/i.test(error.message)) {
    const choices = (
      <>
        <Button onClick={() => open(file, 'day-first')}>Day first</Button>
        <Button onClick={() => open(file, 'month-first')}>Month first</Button>
      </>
    );
    const question = (
      <Notice tone="warning" title="Which way round are the dates?" actions={choices}>
        {error.problem}
      </Notice>
    );
    return { open, trouble: question };
  }
  const trouble = (
    <Notice tone="bad" title="That file could not be used">
      {describeFailure(error)}
    </Notice>
  );
  return { open, trouble };
}
