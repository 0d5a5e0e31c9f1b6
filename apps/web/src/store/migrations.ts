import { type Kysely, type Migration, Migrator } from 'kysely';
import type { Tables } from './database.ts';

// Add to the end, and never change one that has been released. Kysely runs them outside a transaction on SQLite,
// so each must be safe to run again after an interruption.
const MIGRATIONS: Record<string, Migration> = {
  '001-leagues-and-versions': {
    async up({ schema }): Promise<void> {
      await schema
        .createTable('leagues')
        .ifNotExists()
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('token_hash', 'text', (column) => column.notNull())
        .addColumn('version', 'integer', (column) => column.notNull())
        .addColumn('stamp', 'text', (column) => column.notNull())
        .execute();
      await schema
        .createTable('versions')
        .ifNotExists()
        .addColumn('league_id', 'text', (column) => column.notNull().references('leagues.id').onDelete('cascade'))
        .addColumn('version', 'integer', (column) => column.notNull())
        .addColumn('saved_at', 'text', (column) => column.notNull())
        .addColumn('former_names', 'text', (column) => column.notNull())
        .addColumn('season', 'text', (column) => column.notNull())
        .addPrimaryKeyConstraint('versions_key', ['league_id', 'version'])
        .execute();
    },
  },
};

/** Instances that start together on PostgreSQL take turns, under an advisory lock. */
export async function migrate(db: Kysely<Tables>): Promise<void> {
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateToLatest();
  if (error) throw error;
}
