import { InputError, type League, type Season } from '@jornada/core';
import { SEASON_FORMATS } from '@jornada/core/formats';
import { EXIT, exitCodeOf } from '../exit-codes.ts';
import type { EffortFlags, LeagueFlags, OutputFlags } from '../flags.ts';
import { STANDARD_STREAM, statOf } from '../io/files.ts';
import { leagueOf, loadContents } from '../io/input.ts';
import { tell } from '../io/messages.ts';
import { chooseTarget } from '../io/output.ts';
import { withProgress } from '../io/progress.ts';
import { protectResults } from '../io/protect-results.ts';
import { deliverSeason } from '../io/season-output.ts';
import { isScreen, openKeyboard } from '../io/terminal.ts';
import { show } from '../screens/show.ts';

async function schedule(league: League, flags: EffortFlags): Promise<Season> {
  const { solve } = await import('@jornada/solver');
  return withProgress(flags, (options) => solve(league, options));
}

export async function run(path: string | undefined, flags: LeagueFlags & EffortFlags & OutputFlags): Promise<number> {
  const target = await chooseTarget(flags, SEASON_FORMATS, [path, flags.league]);
  const contents = await loadContents(path, flags);
  await protectResults(target.file, contents.kind === 'season' ? contents.season : undefined);
  if (contents.kind === 'season' && flags.rounds !== undefined) {
    const problem = '--rounds is for a league, and this is a season.';
    throw new InputError({ code: 'bad-value', problem, fix: 'Leave it out, or use jornada schedule.' });
  }
  const season = contents.kind === 'season' ? contents.season : await schedule(leagueOf(contents, flags), flags);
  const code = contents.kind === 'season' ? EXIT.done : exitCodeOf(season);

  const printing = (flags.format ?? flags.output) !== undefined || season.fixtures.length === 0;
  const keyboard = !printing && isScreen(process.stdout) ? openKeyboard() : undefined;
  if (!keyboard) {
    await deliverSeason(season, target);
    return code;
  }

  const { browser } = await import('../screens/browser/browser.ts');
  const saved = contents.source === 'season-file' && path !== STANDARD_STREAM && path && statOf(path)?.isFile();
  const { parting = [], rescued } = await show(browser(season, saved ? path : undefined), keyboard);
  tell(...parting);
  return rescued ? EXIT.interrupted : code;
}
