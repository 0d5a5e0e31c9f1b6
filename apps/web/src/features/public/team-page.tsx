import {
  describeResult,
  divisionsByTeam,
  formatDate,
  gamesOf,
  isPlayed,
  plural,
  type RoundView,
  roundsOf,
  type TeamGame,
} from '@jornada/core/internal';
import type { ReactNode } from 'react';
import type { Rendering } from './cache.ts';
import { renderDocument } from './document.tsx';
import { Frame, Phrases, Section } from './frame.tsx';
import { dayOf, inLine, spanOf } from './phrases.ts';
import { winnerOf } from './round-card.tsx';
import { Tables, tablesTitle } from './tables.tsx';
import { calendarShortcut, TakeAway } from './take-away.tsx';
import { nextGame } from './upcoming.ts';
import { dateAt, linkTo, type View } from './view.ts';

function Outcome({ game: { fixture, side } }: { game: TeamGame }): ReactNode {
  if (fixture?.status) return <span className="badge warning">{describeResult(fixture)}</span>;
  if (!fixture || !isPlayed(fixture)) return null;
  const winner = winnerOf(fixture);
  const [word, tone] = winner ? (winner === side ? ['Won', 'good'] : ['Lost', 'bad']) : ['Drew', ''];
  const ownFirst = side === 'home' ? fixture.score : fixture.score?.toReversed();
  return <span className={`badge ${tone}`}>{`${word} ${fixture.forfeit ? 'by forfeit' : ownFirst?.join('–')}`}</span>;
}

function GameRow({ id, game, round }: { id: string; game: TeamGame; round: RoundView }): ReactNode {
  const { fixture, side, opponent } = game;
  const date = fixture ? fixture.date : round.dates[0];
  return (
    <tr className={fixture?.status && 'off'}>
      <th scope="row" className="muted">
        {game.round}
      </th>
      <td>
        <div className="opponent">
          <span className={`side ${side ?? ''}`}>{side ? (side === 'home' ? 'Home' : 'Away') : 'Bye'}</span>{' '}
          {opponent && (
            <a href={linkTo(id, 'team', opponent)}>
              <bdi>{opponent}</bdi>
            </a>
          )}{' '}
          <span className="muted particulars">
            <Phrases text={inLine(date && dayOf(date), fixture?.time, fixture?.venue)} />
          </span>
        </div>
      </td>
      <td className="number">
        <Outcome game={game} />
      </td>
    </tr>
  );
}

function NextGame({ game: { round, fixture, side, opponent } }: { game: TeamGame }): ReactNode {
  return (
    <section className="card next-game stack tight no-print" aria-labelledby="next-title">
      <h2 id="next-title" className="eyebrow">
        Next game · Round {round}
      </h2>
      <p className="headline">
        {side === 'home' ? 'At home to ' : 'Away to '}
        <bdi>{opponent}</bdi>
      </p>
      {fixture?.date && <p>{inLine(formatDate(fixture.date), fixture.time, fixture.venue)}</p>}
    </section>
  );
}

export function renderTeamPage(view: View, team: string): Promise<Rendering> {
  const { id, season } = view;
  const { league } = season;
  const rounds = roundsOf(season);
  const games = gamesOf(season, team);
  const fixtures = games.flatMap(({ fixture }) => fixture ?? []);
  const upcoming = nextGame(fixtures, dateAt(new Date(), season));
  const next = upcoming && games.find(({ fixture }) => fixture === upcoming);
  const division = league.divisions.length > 1 && divisionsByTeam(season).get(team);
  const summary = inLine(division, plural(fixtures.length, 'game'), spanOf(fixtures));

  return renderDocument(
    inLine(team, league.name),
    `Schedule and results. ${summary}`,
    <Frame
      view={view}
      eyebrow={<a href={`/l/${id}`}>{league.name}</a>}
      title={team}
      summary={summary}
      shortcuts={[['teams', tablesTitle(view)], ...calendarShortcut(view)]}
      side={
        <>
          <Tables view={view} team={team} />
          <TakeAway view={view} team={team} />
        </>
      }
    >
      {next && <NextGame game={next} />}
      <Section id="schedule" title="Games">
        <div className="card">
          <table className="team-games">
            <thead>
              <tr>
                <th scope="col">
                  <abbr title="Round">Rd</abbr>
                </th>
                <th scope="col">Game</th>
                <th scope="col" className="number">
                  Result
                </th>
              </tr>
            </thead>
            <tbody>
              {games.map((game) => (
                <GameRow key={game.fixture?.id ?? game.round} id={id} game={game} round={rounds[game.round - 1]} />
              ))}
            </tbody>
          </table>
        </div>
      </Section>
    </Frame>,
  );
}
