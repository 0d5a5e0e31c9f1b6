import { standings } from '@jornada/core';
import { writeStandings } from '@jornada/core/formats';
import { EXIT } from '../exit-codes.ts';
import type { OutputFlags, ReadFlags } from '../flags.ts';
import { loadSeason } from '../io/input.ts';
import { report } from '../io/output.ts';

export async function run(path: string, flags: ReadFlags & OutputFlags): Promise<number> {
  const season = await loadSeason(path, flags);
  await report(flags, [path, flags.league], standings(season), async () => [(await writeStandings(season)).trimEnd()]);
  return EXIT.done;
}
