import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { Notice } from './notice.tsx';
import { useTask } from './use-task.ts';

interface Props {
  title: string;
  /** The words on the button that goes ahead. */
  verb: string;
  /** The dialog closes when this succeeds, and shows why when it fails. */
  act: () => unknown;
  ready?: boolean;
  onClose: () => void;
  children: ReactNode;
}

export function Confirm({ title, verb, act, ready = true, onClose, children }: Props): ReactNode {
  const task = useTask();
  async function goAhead(): Promise<void> {
    await act();
    onClose();
  }
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button look="primary" disabled={!ready || task.busy} onClick={() => task.run(goAhead)}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      {children}
      {task.failure && <Notice tone="bad">{task.failure}</Notice>}
    </Dialog>
  );
}
