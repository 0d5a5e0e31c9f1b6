import { FileUp } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button } from './button.tsx';

interface Props {
  onFile: (file: File) => void;
  look?: string;
  children: ReactNode;
}

export function FileButton({ onFile, look, children }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={FileUp} look={look} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Otherwise choosing the same file again, once mended, would do nothing.
          target.value = '';
          if (file) onFile(file);
        }}
      />
    </>
  );
}
