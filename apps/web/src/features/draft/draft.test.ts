import { checkSeason, parseLeague } from '@jornada/core';
import { flipHost, setResult } from '@jornada/core/internal';
import { describe, expect, it } from 'vitest';
import { seasonOf } from '../../testing/client.ts';
import { roundInProgress } from '../changes/happenings.ts';
import { examplesFrom } from '../start/examples.ts';
import { quickLeague } from '../start/quick-league.ts';
import { isCurrent, readSetUp } from './draft.ts';
import { withoutDivision, withoutTeam, withoutVenue } from './remove.ts';
import { rename } from './rename.ts';
import { lostResults, mergeResults } from './results.ts';

const season = seasonOf();
const [first, second] = season.fixtures;
const withScore = (start, { id }, ...score) => setResult(start, id, { score });

describe('the set-up', () => {
  const league = parseLeague({
    divisions: [
      { name: 'North', teams: [{ name: 'Alder', venue: 'Mill Lane' }, 'Birch', 'Cedar'] },
      { name: 'South', teams: ['Elm', 'Fir'] },
    ],
    games: { extra: [['Alder', 'Elm']] },
    venues: [{ name: 'Mill Lane', times: ['10:00'] }],
    rules: [
      { rule: 'unavailable', teams: ['Alder'], rounds: [1] },
      { rule: 'avoid', teams: ['Alder', 'Birch'], rounds: [2] },
      { rule: 'meet', home: 'Elm', away: 'Alder', rounds: [3] },
      { rule: 'max-home', teams: ['Alder', 'Cedar', 'South'], max: 2 },
    ],
  });

  it('drops the rules that were only about a removed team, and never widens one to everybody', () => {
    const { rules, games } = readSetUp(withoutTeam(league, 'Alder'));
    expect(rules).toEqual([{ rule: 'max-home', teams: ['Cedar', 'South'], max: 2 }]);
    expect(games.extra).toBeUndefined();
  });

  it('keeps the teams of a removed division or venue', () => {
    expect(readSetUp(withoutDivision(league, 1)).divisions.map(({ teams }) => teams.length)).toEqual([5]);
    expect(readSetUp(withoutVenue(league, 'Mill Lane')).divisions[0].teams[0]).toEqual({ name: 'Alder' });
  });

  it('renames a team in every rule', () => {
    const renamed = rename({ league }, 'team', 'Alder', '__proto__').league;
    expect(JSON.stringify(readSetUp(renamed))).toBe(JSON.stringify(league).replaceAll('Alder', '__proto__'));
  });

  it('needs no new schedule after a renaming', () => {
    const work = rename({ league: season.league, season: withScore(season, first, 2, 1) }, 'team', first.home, 'Aspen');
    expect(isCurrent(work)).toBe(true);
    expect(checkSeason(work.season).valid).toBe(true);
    expect(work.season.fixtures[0]).toMatchObject({ id: first.id, home: 'Aspen', score: [2, 1] });
  });

  it('cuts seven pasted teams into divisions of three, two and two', () => {
    const cut = quickLeague(parseLeague({ teams: [...'ABCDEFG'] }), { divisions: 3, intra: 2, inter: 1 });
    expect(cut.divisions.map(({ teams }) => teams.map(({ name }) => name).join(''))).toEqual(['ABC', 'DE', 'FG']);
  });

  it.each(examplesFrom('2077-04-03'))('accepts the example $league.name', ({ league: example }) => {
    expect(parseLeague(example).name).toBe(example.name);
  });
});

describe('two organizers at once', () => {
  it('keep both their scores', () => {
    const { fixtures, left } = mergeResults(withScore(season, first, 1, 0), withScore(season, second, 2, 2), season);
    expect(fixtures.slice(0, 2).map(({ score }) => score)).toEqual([
      [1, 0],
      [2, 2],
    ]);
    expect(left).toEqual([]);
  });

  it('are told when they differ over one game', () => {
    const { fixtures, left } = mergeResults(withScore(season, first, 1, 0), withScore(season, first, 0, 1), season);
    expect([fixtures[0].score, left[0].score]).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });

  it('never give a win to the loser when one of them flipped the host', () => {
    const theirs = withScore(season, first, 3, 0);
    const mine = flipHost(season, first.id);
    const { fixtures } = mergeResults(mine, theirs, season);
    expect(fixtures.find(({ id }) => id === first.id)).toMatchObject({ home: first.home, score: [3, 0] });
    expect(lostResults(theirs, mine)).toHaveLength(1);
    expect(lostResults(theirs, { ...mine, fixtures })).toEqual([]);
  });
});

describe('the round in progress', () => {
  const half = withScore(season, first, 1, 0);

  it.each([
    ['is the first before opening day', season, '2077-01-01', 1],
    ['is the one with a game still to play', half, '2077-01-01', 1],
    ['follows a finished round', withScore(half, second, 1, 0), '2077-04-03', 2],
    ['includes today', season, '2077-04-17', 3],
    ['is never in the past, though no scores were entered', season, '2077-04-18', 4],
    ['is the last once the season is over', season, '2078-01-01', 6],
  ])('%s', (_name, given, today, expected) => {
    expect(roundInProgress(given, today)).toBe(expected);
  });
});
