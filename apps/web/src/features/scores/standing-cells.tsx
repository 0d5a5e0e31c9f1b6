// The columns of a league table. Each cell has its column's key as a class, so that a narrow table can hide some.

import type { Standing } from '@jornada/core';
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

export function StandingHeads(): ReactNode {
  return COLUMNS.map(([key, short, long]) => (
    <th key={key} scope="col" className={`number ${key}`}>
      <abbr title={long}>{short}</abbr>
    </th>
  ));
}

export function StandingCells({ row }: { row: Standing }): ReactNode {
  return COLUMNS.map(([key]) => (
    <td key={key} className={`number ${key}`}>
      {`${key === 'difference' && row[key] > 0 ? '+' : ''}${row[key]}`.replace('-', '−')}
    </td>
  ));
}
