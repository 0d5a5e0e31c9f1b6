import { type Season, standings } from '@jornada/core';
import { type ReactNode, useMemo } from 'react';
import { Section, WideTable } from '../ui/section.tsx';
import { StandingsRows } from './standings-rows.tsx';

export function StandingsTables({ season }: { season: Season }): ReactNode {
  const rows = useMemo(() => standings(season), [season]);
  const { divisions } = season.league;
  return (
    <Section title="Standings">
      {divisions.map((division) => (
        <div key={division.name}>
          {divisions.length > 1 && <h3>{division.name}</h3>}
          <WideTable label={`Table of ${division.name}`} look="standings">
            <StandingsRows division={division} rows={rows} />
          </WideTable>
        </div>
      ))}
    </Section>
  );
}
