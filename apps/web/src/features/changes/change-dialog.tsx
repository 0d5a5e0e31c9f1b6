import { InputError, type Season } from '@jornada/core';
import { type ReactNode, useState } from 'react';
import { readSetUp } from '../draft/draft.ts';
import { roundOptions } from '../schedule/wording.ts';
import { proposeRepair } from '../solving/solving.ts';
import { Confirm } from '../ui/confirm.tsx';
import { Field, Select } from '../ui/fields.tsx';
import type { Happening } from './happenings.ts';

export interface FormProps {
  title: string;
  season: Season;
  /** The round in progress. */
  now: number;
  onClose: () => void;
}

interface Props extends FormProps {
  /** Nothing until the form is filled in. */
  happening: Happening | undefined;
  children: ReactNode;
}

export function ChangeDialog({ title, season, now, happening, onClose, children }: Props): ReactNode {
  const [chosen, setChosen] = useState<number>();
  const fromRound = chosen ?? happening?.fromRound ?? now;
  function propose(): void {
    const league = happening && readSetUp(happening.league);
    if (league instanceof InputError) throw league;
    void proposeRepair({ ...happening, fromRound });
  }
  return (
    <Confirm
      title={title}
      verb="Show what would change"
      ready={happening !== undefined}
      act={propose}
      onClose={onClose}
    >
      {children}
      <Field label="Games may move from" hint="Earlier, played and locked games stay as they are.">
        <Select
          value={String(fromRound)}
          options={roundOptions(season)}
          onChange={(round) => setChosen(Number(round))}
        />
      </Field>
    </Confirm>
  );
}
