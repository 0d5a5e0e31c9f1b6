import type { Division, Standing } from '@jornada/core';
import type { ReactNode } from 'react';

const COLUMNS = [
  ['played', 'P', 'Played'],
  ['won', 'W', 'Won'],
  ['drawn', 'D', 'Drawn'],
  ['lost', 'L', 'Lost'],
  ['scored', 'F', 'Scored'],
  ['conceded', 'A', 'Conceded'],
  ['difference', '+/−', 'Difference'],
  ['points', 'Pts', 'Points'],
] as const;

interface Props {
  division: Division;
  /** The whole league's. */
  rows: Standing[];
  showTeam?: (team: string) => ReactNode;
}

/** The inside of a division's table. Its cells name their columns, so that a narrow table can hide some. */
export function StandingsRows({ division, rows, showTeam = (team) => team }: Props): ReactNode {
  const withdrawn = new Set(division.teams.flatMap((team) => (team.withdrawn ? team.name : [])));
  return (
    <>
      <thead>
        <tr>
          <th scope="col">
            <abbr title="Rank">#</abbr>
          </th>
          <th scope="col">Team</th>
          {COLUMNS.map(([key, short, long]) => (
            <th key={key} scope="col" className="number" data-column={key}>
              <abbr title={long}>{short}</abbr>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows
          .filter((row) => row.division === division.name)
          .map((row) => (
            <tr key={row.team}>
              <td className="muted">{row.rank}</td>
              <th scope="row">
                {showTeam(row.team)}
                {withdrawn.has(row.team) && <span className="muted small"> (withdrawn)</span>}
              </th>
              {COLUMNS.map(([key]) => (
                <td key={key} className="number" data-column={key}>
                  {`${key === 'difference' && row[key] > 0 ? '+' : ''}${row[key]}`.replace('-', '−')}
                </td>
              ))}
            </tr>
          ))}
      </tbody>
    </>
  );
}
