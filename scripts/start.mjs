// `pnpm start`: builds the command line if it is stale, and runs it from the folder where the user stands.

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const FIRST_LOOK = ['browse', '-n', '8', '-r', '3', '-s', '2'];
const main = new URL('../apps/cli/dist/main.js', import.meta.url);
const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');

const note = (text) => process.stderr.isTTY && process.stderr.write(`\r\u001b[K${text}`);
note('Building Jornada…');
const build = spawnSync(process.execPath, [turbo, 'run', 'build', '--filter=jornada', '--output-logs=errors-only'], {
  cwd: new URL('..', import.meta.url),
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  stdio: ['ignore', 'pipe', 'pipe'],
  encoding: 'utf8',
});
note('');

if (build.status === 0) {
  const words = process.argv.slice(process.argv[2] === '--' ? 3 : 2);
  process.argv = [process.execPath, fileURLToPath(main), ...(words.length > 0 ? words : FIRST_LOOK)];
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(main.href);
} else {
  console.error(`Jornada could not be built.\n${build.error ?? build.stdout + build.stderr}`);
  process.exitCode = 70;
}
