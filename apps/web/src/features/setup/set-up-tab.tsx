import type { League } from '@jornada/core';
import type { ReactNode } from 'react';
import { editLeague } from '../draft/store.ts';
import { Field, TextInput } from '../ui/fields.tsx';
import { CalendarSection } from './calendar-section.tsx';
import { EffortSection } from './effort-section.tsx';
import { GamesSection } from './games-section.tsx';
import { PointsSection } from './points-section.tsx';
import { TeamsSection } from './teams-section.tsx';
import { VenuesSection } from './venues-section.tsx';
import { WithOutlook } from './with-outlook.tsx';

export function SetUpTab({ league }: { league: League }): ReactNode {
  return (
    <WithOutlook>
      <div className="card">
        <Field label="League name">
          <TextInput value={league.name} onChange={(name = '') => editLeague({ name })} />
        </Field>
      </div>
      <TeamsSection league={league} />
      <GamesSection league={league} />
      <CalendarSection league={league} />
      <VenuesSection league={league} />
      <PointsSection league={league} />
      <EffortSection />
    </WithOutlook>
  );
}
