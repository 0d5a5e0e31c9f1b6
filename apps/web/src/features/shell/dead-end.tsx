import type { ReactNode } from 'react';

interface DeadEndProps {
  title: string;
  advice: string;
  /** The ways out. */
  children: ReactNode;
}

/** A page that cannot show what was asked for. */
export function DeadEnd({ title, advice, children }: DeadEndProps): ReactNode {
  return (
    <main className="page narrow">
      <div className="empty">
        <h1>{title}</h1>
        <p>{advice}</p>
        <div className="row">{children}</div>
      </div>
    </main>
  );
}
