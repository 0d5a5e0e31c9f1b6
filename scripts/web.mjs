// Builds the site if anything has changed, then serves it from this process, so that a signal reaches the server.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

process.env.TURBO_TELEMETRY_DISABLED = '1';

const turbo = fileURLToPath(import.meta.resolve('turbo/bin/turbo'));
const words = ['run', 'build', '--filter=@jornada/web', '--output-logs=errors-only'];
console.log('Building the site. The first time takes a minute or two.');
const { status } = spawnSync(process.execPath, [turbo, ...words], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

await import('../apps/web/dist/server.js');
