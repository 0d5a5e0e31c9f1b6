import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Dialect, Kysely, PostgresDialect, SqliteDialect, type SqliteStatement } from 'kysely';
import Sqlite from 'libsql';
import { LRUCache } from 'lru-cache';
import pg from 'pg';

export interface Tables {
  leagues: { id: string; token_hash: string; version: number; stamp: string };
  /** `season` and `former_names` are JSON text: PostgreSQL's jsonb would reorder keys and refuse some strings. */
  versions: { league_id: string; version: number; saved_at: string; season: string; former_names: string };
}

/** A PostgreSQL database, or the folder that holds the SQLite file. */
export type Location = { url: string } | { folder: string };

function sqlite(folder: string): Dialect {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = new Sqlite(join(folder, 'jornada.db'));
  // With `synchronous = full` a commit returns only once it is on the disk.
  file.exec(`pragma busy_timeout = 5000; pragma journal_mode = wal; pragma synchronous = full;
    pragma foreign_keys = on; pragma secure_delete = on`);
  // Kysely prepares every query anew, and a statement's native memory waits for the garbage collector.
  const statements = new LRUCache<string, SqliteStatement>({
    max: 100,
    memoMethod: (sql) => file.prepare(sql) as SqliteStatement,
  });
  return new SqliteDialect({
    database: {
      prepare: (sql) => statements.memo(sql),
      close: () => {
        file.exec('pragma wal_checkpoint(truncate)');
        file.close();
      },
    },
  });
}

function postgres(url: string): Dialect {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 5000, query_timeout: 60_000 });
  // An `error` event with no listener would end the process whenever the database restarts. The pool reports
  // idle connections, and one that is in use fails its query.
  pool.on('error', (error) => console.error(`A connection to PostgreSQL was lost: ${error.message}`));
  pool.on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}

export function connect(location: Location): Kysely<Tables> {
  return new Kysely({ dialect: 'url' in location ? postgres(location.url) : sqlite(location.folder) });
}
