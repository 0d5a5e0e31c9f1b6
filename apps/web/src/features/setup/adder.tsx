import { Plus } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '../ui/button.tsx';

interface Props {
  /** The boxes hold a whole item. */
  ready: boolean;
  onAdd: () => void;
  children: ReactNode;
}

/** Boxes for a list's next item. People fill them in and go straight on, so pressing any other button adds it too. */
export function Adder({ ready, onAdd, children }: Props): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    if (!ready) return;
    function addFirst({ target }: MouseEvent): void {
      const button = target instanceof Element && target.closest('button');
      // Without the flush, that button would act on the list as it was.
      if (button && !ref.current?.contains(button)) flushSync(onAdd);
    }
    addEventListener('click', addFirst, true);
    return () => removeEventListener('click', addFirst, true);
  }, [ready, onAdd]);
  return (
    <span ref={ref} className="adder">
      {children}
      <Button icon={Plus} disabled={!ready} onClick={onAdd}>
        Add
      </Button>
    </span>
  );
}
