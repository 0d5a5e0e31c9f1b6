import type { League } from '@jornada/core';
import type { ReactNode } from 'react';
import { editLeague } from '../draft/store.ts';
import { Button } from '../ui/button.tsx';
import { Field, TextInput } from '../ui/fields.tsx';
import { showSection } from '../workspace/place.ts';
import { CalendarSection } from './calendar-section.tsx';
import { EffortSection } from './effort-section.tsx';
import { GamesSection } from './games-section.tsx';
import { PointsSection } from './points-section.tsx';
import { TeamsSection } from './teams-section.tsx';
import { VenuesSection } from './venues-section.tsx';
import { WithOutlook } from './with-outlook.tsx';

const PARTS = ['Games', 'Calendar', 'Venues', 'Standings'];

export function SetUpTab({ league }: { league: League }): ReactNode {
  return (
    <WithOutlook>
      <div className="card stack">
        <Field label="League name">
          <TextInput id="league-name" value={league.name} onChange={(name = '') => editLeague({ name })} />
        </Field>
        <nav className="row jumps" aria-label="Parts of the set-up">
          {PARTS.map((part) => (
            <Button key={part} look="small" onClick={() => showSection('set-up', part)}>
              {part}
            </Button>
          ))}
        </nav>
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
