import { type Division, type Standing, standings } from '@jornada/core';
import { isPlayed } from '@jornada/core/internal';
import type { ReactNode } from 'react';
import { StandingCells, StandingHeads } from '../scores/standing-cells.tsx';
import { Section } from './frame.tsx';
import { linkTo, type View } from './view.ts';

interface DivisionProps {
  id: string;
  division: Division;
  /** The team whose page this is. */
  team?: string;
}

function TeamLink({ id, division, team, name }: DivisionProps & { name: string }): ReactNode {
  const withdrawn = division.teams.some((member) => member.name === name && member.withdrawn);
  return (
    <a href={linkTo(id, 'team', name)} aria-current={name === team ? 'page' : undefined}>
      <bdi>{name}</bdi>
      {withdrawn && <span className="muted small"> (withdrawn)</span>}
    </a>
  );
}

function Table({ rows, ...props }: DivisionProps & { rows: Standing[] }): ReactNode {
  return (
    <table className="standings">
      <thead>
        <tr>
          <th scope="col">
            <abbr title="Rank">#</abbr>
          </th>
          <th scope="col">Team</th>
          <StandingHeads />
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.team}>
            <td className="muted">{row.rank}</td>
            <th scope="row">
              <TeamLink {...props} name={row.team} />
            </th>
            <StandingCells row={row} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function TeamList(props: DivisionProps): ReactNode {
  return (
    <ul className="team-list">
      {props.division.teams.map(({ name }) => (
        <li key={name}>
          <TeamLink {...props} name={name} />
        </li>
      ))}
    </ul>
  );
}

export function tablesTitle({ season }: View): 'Standings' | 'Teams' {
  return season.fixtures.some(isPlayed) ? 'Standings' : 'Teams';
}

/** The standings, or before the first result just the teams. A team's page has only its own division. */
export function Tables({ view, team }: { view: View; team?: string }): ReactNode {
  const { id, season } = view;
  const { divisions } = season.league;
  const title = tablesTitle(view);
  const rows = standings(season);
  return (
    <Section id="teams" title={title} className={title === 'Teams' ? 'no-print' : ''}>
      {divisions
        .filter(({ teams }) => !team || teams.some(({ name }) => name === team))
        .map((division) => (
          <div key={division.name} className="card stack tight">
            {divisions.length > 1 && <h3>{division.name}</h3>}
            {title === 'Teams' ? (
              <TeamList id={id} division={division} team={team} />
            ) : (
              <Table
                id={id}
                division={division}
                team={team}
                rows={rows.filter((row) => row.division === division.name)}
              />
            )}
          </div>
        ))}
    </Section>
  );
}
