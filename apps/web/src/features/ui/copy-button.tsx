import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from './button.tsx';

/** Browsers keep the clipboard API from pages served over plain HTTP, so there the text is selected and copied. */
async function copy(text: string, beside: HTMLElement | null): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const box = Object.assign(document.createElement('textarea'), { value: text, className: 'visually-hidden' });
  beside?.after(box);
  box.select();
  const copied = document.execCommand('copy');
  box.remove();
  beside?.focus();
  if (!copied) throw new Error('The browser refused to copy.');
}

export function CopyButton({ text, children }: { text: string; children: ReactNode }): ReactNode {
  const ref = useRef<HTMLButtonElement>(null);
  const [outcome, setOutcome] = useState<'Copied' | 'Copy it by hand'>();
  function show(result: typeof outcome): void {
    setOutcome(result);
    setTimeout(() => setOutcome(undefined), 2500);
  }
  return (
    <Button
      ref={ref}
      icon={outcome === 'Copied' ? Check : Copy}
      aria-live="polite"
      onClick={() =>
        copy(text, ref.current).then(
          () => show('Copied'),
          () => show('Copy it by hand'),
        )
      }
    >
      {outcome ?? children}
    </Button>
  );
}
