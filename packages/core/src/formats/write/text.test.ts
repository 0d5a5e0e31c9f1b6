import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { HOSTILE_NAMES, seasonInProgress, seasonOf, springSeason } from '../../testing/sample-seasons.ts';
import { writeSeason, writeStandings } from './write.ts';

const threeTeams = seasonOf(
  ['Alder', 'Birch', 'Elm'],
  [
    { round: 1, home: 'Alder', away: 'Birch' },
    { round: 2, home: 'Elm', away: 'Alder' },
    { round: 4, home: 'Birch', away: 'Elm' },
  ],
);

test('plain text gives each round with its byes, and then the summary', async () => {
  expect(await writeSeason({ ...threeTeams, reason: 'Three rounds would do.' }, 'text')).toBe(`Riverside
3 teams, 4 rounds, 3 games

Round 1 of 4
  Alder  v  Birch
  Bye: Elm

Round 2 of 4
    Elm  v  Alder
  Bye: Birch

Round 3 of 4
  No games

Round 4 of 4
  Birch  v  Elm
  Bye: Alder

Status: feasible
Rounds: 4
Objective: 0
Three rounds would do.
`);
});

test('results and standings appear once there are any', async () => {
  expect(await writeSeason(springSeason(), 'text')).not.toContain('Standings');
  const text = await writeSeason(seasonInProgress(), 'text');
  expect(text).toContain(`Round 1 of 3 · Sat 13 Mar 2027
  09:00    Alder  2–1  Cedar    Field 1  Cross-division
  12:30  Dogwood   v   Birch    Field 1  Cross-division  Birch forfeited
`);
  expect(text).toContain(await writeStandings(seasonInProgress()));
  expect(text).toContain(`Standings · South
  #  Team     P  W  D  L  For  Against  Diff  Pts
  1  Dogwood  1  1  0  0    3        0    +3    3
`);
});

test('a team’s season shows its byes, and its own score first', async () => {
  expect(await writeSeason(threeTeams, 'text', { team: 'Elm' })).toMatch(/1 +Bye\n +2 {2}Home {2}Alder\n/);
  expect(await writeSeason(seasonInProgress(), 'text', { team: 'Cedar' })).toMatch(/Away +Alder +Field 1 +Lost 1–2/);
});

test('wide and accented names line up', async () => {
  const text = await writeSeason(springSeason(HOSTILE_NAMES.with(0, 'Jose\u0301')), 'text');
  const widths = text.match(/^.*Field 1/gm).map((line) => stringWidth(line));
  expect(widths).toEqual(Array(6).fill(widths[0]));
});

test('an impossible league gives its reason, its rules and what to try', async () => {
  const league = {
    ...threeTeams.league,
    rules: [{ rule: 'phased' }, { rule: 'unavailable', teams: ['Elm'], rounds: [1, 2, 3] }],
  };
  const verdict = {
    status: 'impossible',
    reason: 'Elm can never play.',
    conflict: [1],
    suggestions: ['Free a round.'],
  };
  const season = { ...threeTeams, ...verdict, league, fixtures: [] };
  expect(await writeSeason(season, 'text')).toMatch(
    /^Riverside\n\nStatus: impossible\nElm can never play\.\n\nThe rules at fault:\n {2}- .*Elm.*\n\nWhat to try:\n {2}- Free a round\.\n$/,
  );
  await expect(writeSeason(season, 'csv')).rejects.toThrow('This league is impossible');
});

test('an unsolved season is marked as a draft and lists what it breaks', async () => {
  const league = { ...threeTeams.league, rules: [{ rule: 'unavailable', teams: ['Elm'], rounds: [2] }] };
  const text = await writeSeason({ ...threeTeams, league, status: 'unsolved' }, 'text');
  expect(text).toMatch(/Draft.*What this attempt breaks:\n {2}- [^\n]*Elm/s);
});

test('a search that made no attempt gives only its reason', async () => {
  const season = { ...threeTeams, status: 'unsolved', reason: 'Time ran out.', fixtures: [] };
  expect(await writeSeason(season, 'text')).toBe('Riverside\n\nStatus: unsolved\nTime ran out.\n');
});
