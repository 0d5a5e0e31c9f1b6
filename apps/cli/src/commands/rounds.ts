import { type League, minimumRounds } from '@jornada/core';
import { calendarLength, countRounds, planGames, plural } from '@jornada/core/internal';
import { EXIT } from '../exit-codes.ts';
import type { LeagueFlags, OutputFlags } from '../flags.ts';
import { leagueOf, loadContents } from '../io/input.ts';
import { report } from '../io/output.ts';
import { paragraph, section } from '../text/layout.ts';
import { style } from '../text/style.ts';

/** What counting already shows to stand in the way of a season of that length. */
function obstacles(league: League, rounds: number): string[] {
  const [strongest] = countRounds(league, planGames(league));
  const dates = calendarLength(league);
  return [
    ...(strongest.rounds === Infinity ? [`No season keeps the musts. ${strongest.reason}`] : []),
    ...((league.rounds ?? rounds) < rounds ? [`The league allows only ${league.rounds}.`] : []),
    ...(dates < rounds ? [`The calendar has dates for only ${dates}.`] : []),
  ];
}

export async function run(path: string | undefined, flags: LeagueFlags & OutputFlags): Promise<number> {
  const league = leagueOf(await loadContents(path, flags), flags);
  const fewest = minimumRounds(league);
  const others = fewest.bounds.filter(({ reason }) => reason !== fewest.reason);
  await report(flags, [path], fewest, (width) => [
    style.bold(`At least ${plural(fewest.rounds, 'round')}.`),
    ...paragraph(fewest.reason, width),
    ...obstacles(league, fewest.rounds).flatMap((text) => paragraph(text, width).map((line) => style.red(line))),
    ...section(
      'Other bounds',
      others.flatMap(({ rounds, reason }) => paragraph(reason, width, `${String(rounds).padStart(4)}  `)),
    ),
  ]);
  return EXIT.done;
}
