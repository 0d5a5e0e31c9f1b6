// Builds standalone/: the command line with every package that it needs, at the versions in the lockfile.
// It is what an install from git delivers, since npm can neither build a pnpm workspace nor link its packages.

import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const SOURCES = ['pnpm-lock.yaml', 'pnpm-workspace.yaml', 'package.json', 'tsconfig.base.json', 'packages', 'apps/cli'];
const BUILT = new Set(['node_modules', 'dist', '.turbo']);

/** npm hands its own settings to scripts. Those of a global install would send this build elsewhere. */
function buildEnvironment() {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|prefix|dry.run)$/i.test(name)),
  );
}

function build() {
  const { packageManager, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  // A copy keeps pnpm away from whatever is installed here, and leaves the website out.
  const cwd = mkdtempSync(join(tmpdir(), 'jornada-'));
  const tools = `--package ${packageManager} --package "typescript@${devDependencies.typescript}"`;
  const pnpm = (command) =>
    execSync(`npx --yes ${tools} -- pnpm ${command}`, { cwd, env: buildEnvironment(), stdio: ['ignore', 2, 2] });
  try {
    for (const source of SOURCES) {
      cpSync(source, join(cwd, source), { recursive: true, filter: (path) => !BUILT.has(basename(path)) });
    }
    // Without checking types, the compiler needs nothing installed.
    pnpm('--recursive --config.verify-deps-before-run=false run build --noCheck --declaration false --types null');
    // Flat, because a tarball holds no links.
    const layout = '--config.node-linker=hoisted --config.inject-workspace-packages=true';
    pnpm(`--filter jornada ${layout} deploy --prod --ignore-scripts standalone`);
    rmSync('standalone', { recursive: true, force: true });
    cpSync(join(cwd, 'standalone'), 'standalone', { recursive: true, filter: (path) => basename(path) !== '.bin' });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

// From git, npm runs `prepare` twice and never `prepack`. pnpm runs `prepack`, and `prepare` on every install.
const isNpm = /npm-cli/.test(process.env.npm_execpath ?? '');
if (!process.argv.includes('--for-npm') || (isNpm && !existsSync('standalone'))) build();
