import { type Season, type Standing, standings } from '@jornada/core';
import { groupBy } from '@jornada/core/internal';
import { type ReactNode, useMemo } from 'react';
import { Section, WideTable } from '../ui/section.tsx';

const COLUMNS: [key: keyof Standing, short: string, long: string][] = [
  ['played', 'P', 'Played'],
  ['won', 'W', 'Won'],
  ['drawn', 'D', 'Drawn'],
  ['lost', 'L', 'Lost'],
  ['scored', 'F', 'Scored'],
  ['conceded', 'A', 'Conceded'],
  ['difference', '+/−', 'Difference'],
  ['points', 'Pts', 'Points'],
];

export function StandingsTables({ season }: { season: Season }): ReactNode {
  const tables = useMemo(() => [...groupBy(standings(season), (row) => row.division)], [season]);
  return (
    <Section title="Standings">
      {tables.map(([division, rows]) => (
        <WideTable key={division} label={`Table of ${division}`} look="league-table">
          <thead>
            <tr>
              <th scope="col" colSpan={2}>
                {tables.length > 1 ? division : 'Team'}
              </th>
              {COLUMNS.map(([key, short, long]) => (
                <th key={key} scope="col" className={`number ${key}`}>
                  <abbr title={long}>{short}</abbr>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.team}>
                <td className="muted">{row.rank}</td>
                <th scope="row">{row.team}</th>
                {COLUMNS.map(([key]) => (
                  <td key={key} className={`number ${key}`}>
                    {row[key]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </WideTable>
      ))}
    </Section>
  );
}
