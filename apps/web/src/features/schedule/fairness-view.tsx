import './fairness.css';
import type { League, Report, TeamReport } from '@jornada/core';
import { distancePhrase, roundsPhrase, sum } from '@jornada/core/display';
import type { CSSProperties, ReactNode } from 'react';
import { verdictOn } from '../draft/draft.ts';
import { placed } from '../ui/lists.ts';
import { Section, WideTable } from '../ui/section.tsx';
import { usePage } from '../ui/use-page.tsx';
import { useBoard } from './board.ts';
import { SideKey } from './grid-view.tsx';

const SIDES: Record<string, string> = { H: 'home', A: 'away' };
const MARKS_ON_A_PAGE = 4000;

type Travel = NonNullable<Report['travel']>;

function far(distance: number, { unit }: Travel): string {
  return distancePhrase(Math.round(distance), unit);
}

function Figures({ league, report }: { league: League; report: Report }): ReactNode {
  const { shortestRematchGap: gap, travel, carryOver } = report;
  const isScored = carryOver && league.rules.some(({ rule }) => rule === 'carry-over');
  const score = isScored ? `. It scores ${carryOver.value}, and an even spread ${carryOver.even}` : '';
  const figures = [
    ['Longest run', report.longestStreak, 'games in a row at home, or away'],
    ['Back to back', report.breaks, 'times in all that a team is at home, or away, twice running'],
    gap !== undefined && ['Closest rematch', gap, `${gap === 1 ? 'round' : 'rounds'} in between`],
    gap !== undefined && ['Early rematches', report.earlyRematches, 'before a team has met everyone else'],
    report.timeSpread !== undefined && [
      'Start times',
      report.timeSpread,
      'more games at any one start time than another team has, at most',
    ],
    report.startSpread !== undefined && [
      'Average starts',
      Math.round(report.startSpread),
      'minutes between a division’s earliest and latest teams',
    ],
    report.lateRun !== undefined && ['Late games', report.lateRun, 'in a row at the last start, at most'],
    report.venueSpread !== undefined && [
      'Venues',
      report.venueSpread,
      'more games at a team’s most used venue than at its least, at most',
    ],
    report.longestWait !== undefined && ['Longest wait', report.longestWait, 'minutes between two games on one day'],
    travel !== undefined && ['Travel', far(travel.total, travel), 'for all teams together'],
    travel !== undefined && [
      'Travel gap',
      far(travel.spread, travel),
      'between the most and least travelled teams of a division',
    ],
    carryOver !== undefined && [
      'Carry-over',
      carryOver.times,
      `${carryOver.times === 1 ? 'time' : 'times'} at most that one team meets another’s last opponent: ${carryOver.to}, after ${carryOver.from}${score}`,
    ],
  ].filter((figure) => figure !== false);
  return (
    <dl className="figures">
      {figures.map(([label, value, about]) => (
        <div key={label} className="card">
          <dt>{label}</dt>
          <dd className="figure">{value}</dd>
          <dd className="muted small">{about}</dd>
        </div>
      ))}
    </dl>
  );
}

function Strips({ teams }: { teams: TeamReport[] }): ReactNode {
  const waits = teams.some((team) => team.waits > 0);
  return (
    <Section title="Home and away" about="Each team’s season, round by round." aside={<SideKey />}>
      <WideTable label="Home and away by team" look="strips">
        <thead>
          <tr>
            <th scope="col">Team</th>
            <th scope="col">Season</th>
            {['Home', 'Away', 'Byes', 'Back to back', 'Longest run', ...(waits ? ['Idle waits'] : [])].map(
              (heading) => (
                <th key={heading} scope="col" className="number">
                  {heading}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {teams.map((team) => (
            <tr key={team.team}>
              <th scope="row">{team.team}</th>
              <td>
                <span
                  className="strip"
                  role="img"
                  aria-label={[...team.pattern].map((s) => SIDES[s] ?? 'bye').join(', ')}
                >
                  {placed([...team.pattern]).map(([letter, index]) => (
                    <i key={index} className={SIDES[letter]} />
                  ))}
                </span>
              </td>
              {placed([team.home, team.away, team.byes, team.breaks, team.longestStreak]).map(([count, index]) => (
                <td key={index} className="number">
                  {count}
                </td>
              ))}
              {waits && (
                <td className="number">
                  {team.waits} ({team.waitMinutes} min)
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </WideTable>
    </Section>
  );
}

function Shares({ title, teams, of }: { title: string; teams: TeamReport[]; of: 'times' | 'venues' }): ReactNode {
  const counts = teams.map((team) => new Map(Object.entries(team[of])));
  const kinds = [...new Set(counts.flatMap((count) => [...count.keys()]))].sort();
  if (kinds.length < 2) return null;
  const colour = (kind: string): CSSProperties =>
    ({ '--hue': 85 + (215 * kinds.indexOf(kind)) / Math.max(kinds.length - 1, 2) }) as CSSProperties;
  const most = Math.max(...counts.map((count) => sum(count.values())));
  return (
    <Section title={title}>
      <p className="row muted small">
        {kinds.map((kind) => (
          <span key={kind} className="share-key" style={colour(kind)}>
            {kind}
          </span>
        ))}
      </p>
      <dl className="shares">
        {placed(teams).map(([{ team }, index]) => (
          <div key={team}>
            <dt>{team}</dt>
            <dd>
              {kinds.map((kind) => {
                const count = counts[index].get(kind);
                if (!count) return null;
                return (
                  <span key={kind} title={kind} style={{ ...colour(kind), width: `${(100 * count) / most}%` }}>
                    {count}
                    <span className="visually-hidden"> at {kind}</span>
                  </span>
                );
              })}
            </dd>
          </div>
        ))}
      </dl>
    </Section>
  );
}

function Journeys({ teams, travel }: { teams: TeamReport[]; travel: Travel }): ReactNode {
  const most = Math.max(1, ...teams.map((team) => team.travel ?? 0));
  return (
    <Section
      title="Travel"
      about="Each team’s whole season. A team far from the others tends to travel most in any schedule."
    >
      <dl className="shares journeys">
        {teams.map(({ team, travel: distance }) => (
          <div key={team}>
            <dt>{team}</dt>
            <dd>
              <span style={{ width: `${(100 * (distance ?? 0)) / most}%` }} />
            </dd>
            <dd className="small">{distance === undefined ? 'Unknown' : far(distance, travel)}</dd>
          </div>
        ))}
      </dl>
    </Section>
  );
}

export function FairnessView(): ReactNode {
  const { season, teams: shown } = useBoard();
  const members = new Set(shown);
  const { report, objective } = verdictOn(season);
  const { bounds, emptyRounds } = report;
  const [teams, more] = usePage(
    report.teams.filter(({ team }) => members.has(team)),
    Math.ceil(MARKS_ON_A_PAGE / season.rounds),
    'teams',
  );
  return (
    <>
      <Figures league={season.league} report={report} />
      <Strips teams={teams} />
      <div className="share-cards">
        <Shares title="Start times" teams={teams} of="times" />
        <Shares title="Venues" teams={teams} of="venues" />
        {report.travel && <Journeys teams={teams} travel={report.travel} />}
      </div>
      {more}
      <Section title="Why it takes this long">
        <ul className="reasons">
          {!season.reason?.includes(bounds.reason) && <li>{bounds.reason}</li>}
          {season.reason && <li>{season.reason}</li>}
          {bounds.objective !== undefined && (
            <li>
              The order of games scores <strong>{String(objective)}</strong>, out of at most {bounds.objective}.
            </li>
          )}
          {emptyRounds.length > 0 && <li>There are no games in {roundsPhrase(emptyRounds)}.</li>}
        </ul>
      </Section>
    </>
  );
}
