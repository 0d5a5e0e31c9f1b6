import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findProgram, needs } from '../../../../test/needs.ts';

/** A database server or folder that lasts for one test file. */
export interface Databases {
  /** The settings of a new, empty database. */
  create(): Record<string, string>;
  /** Runs one of PostgreSQL's programs as the server's owner. */
  run(program: string, ...words: string[]): string;
  stop(): void;
}

function findPostgres(): string | undefined {
  // Debian keeps the server's programs off the path.
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian) : [];
  const initdb = findProgram('initdb') ?? versions.map((name) => join(debian, name, 'bin/initdb')).find(existsSync);
  return initdb && dirname(realpathSync(initdb));
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function hasPostgres(): boolean {
  return needs('PostgreSQL', findPostgres());
}

/** Starts a real PostgreSQL of the test's own, on a free loopback port. */
export async function startPostgres(): Promise<Databases & { control(action: 'start' | 'stop'): void }> {
  const folder = mkdtempSync(join(tmpdir(), 'jornada-postgres-'));
  // PostgreSQL refuses to run as root.
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  const owner = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (owner) chownSync(folder, owner.uid, owner.gid);
  const run = (program: string, ...words: string[]): string =>
    execFileSync(join(findPostgres() ?? '', program), words, { ...owner, cwd: folder, encoding: 'utf8' });

  const port = await freePort();
  const server = `postgres://jornada@127.0.0.1:${port}`;
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''`;
  const control = (action: string): string => run('pg_ctl', action, '--pgdata=data', '--log=log', '-o', options);
  run('initdb', '--pgdata=data', '--username=jornada', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync');
  control('start');
  return {
    run,
    control,
    create(): Record<string, string> {
      const name = randomUUID();
      run('createdb', `--maintenance-db=${server}/postgres`, name);
      return { DATABASE_URL: `${server}/${name}` };
    },
    stop(): void {
      run('pg_ctl', 'stop', '--pgdata=data', '--mode=immediate');
      rmSync(folder, { recursive: true });
    },
  };
}

export async function startSqlite(): Promise<Omit<Databases, 'run'>> {
  const folder = mkdtempSync(join(tmpdir(), 'jornada-sqlite-'));
  return {
    create: () => ({ JORNADA_DATA: join(folder, randomUUID()) }),
    stop: () => rmSync(folder, { recursive: true }),
  };
}

/** For `describe.each`: the same tests run on each of these. */
export function engines(): { name: string; start: typeof startSqlite }[] {
  return [
    { name: 'SQLite', start: startSqlite },
    ...(hasPostgres() ? [{ name: 'PostgreSQL', start: startPostgres }] : []),
  ];
}
