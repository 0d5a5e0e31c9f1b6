import type { Season } from '@jornada/core';
import type { Kysely } from 'kysely';
import { connect, type Location, type Tables } from './database.ts';
import { migrate } from './migrations.ts';
import { createId, createToken, hashToken, isId } from './tokens.ts';

export const VERSIONS_KEPT = 200;

/** Where a league stands. It is quick to read, and a write that starts from an outdated one fails. */
export interface Head {
  id: string;
  version: number;
  /** Random for each save. Version numbers alone would repeat after a backup is restored. */
  stamp: string;
  tokenHash: string;
}

export interface Content {
  season: Season;
  /** Pairs of a name that a team once had and the name it has now. */
  formerNames: [string, string][];
}

export interface Version {
  version: number;
  savedAt: string;
}

function versionRow({ id, version }: Head, { season, formerNames }: Content): Tables['versions'] {
  return {
    league_id: id,
    version,
    saved_at: new Date().toISOString(),
    season: JSON.stringify(season),
    former_names: JSON.stringify(formerNames),
  };
}

/** Published leagues. Every write has been committed by the time its promise resolves. */
export class Store {
  readonly #db: Kysely<Tables>;

  private constructor(db: Kysely<Tables>) {
    this.#db = db;
  }

  static async open(location: Location): Promise<Store> {
    const db = connect(location);
    await migrate(db).catch(async (error) => {
      await db.destroy();
      throw error;
    });
    return new Store(db);
  }

  async create(season: Season): Promise<{ head: Head; token: string }> {
    const token = createToken();
    const head = { id: createId(), version: 1, stamp: createId(), tokenHash: hashToken(token) };
    const { tokenHash, ...columns } = head;
    await this.#db.transaction().execute(async (db) => {
      await db
        .insertInto('leagues')
        .values({ ...columns, token_hash: tokenHash })
        .execute();
      await db
        .insertInto('versions')
        .values(versionRow(head, { season, formerNames: [] }))
        .execute();
    });
    return { head, token };
  }

  async head(id: string): Promise<Head | undefined> {
    if (!isId(id)) return undefined;
    return this.#db
      .selectFrom('leagues')
      .select(['id', 'version', 'stamp', 'token_hash as tokenHash'])
      .where('id', '=', id)
      .executeTakeFirst();
  }

  async read({ id, version }: Pick<Head, 'id' | 'version'>): Promise<(Content & Version) | undefined> {
    const row = await this.#db
      .selectFrom('versions')
      .select(['saved_at', 'season', 'former_names'])
      .where((row) => row.and({ league_id: id, version }))
      .executeTakeFirst();
    if (!row) return undefined;
    return {
      version,
      savedAt: row.saved_at,
      season: JSON.parse(row.season),
      formerNames: JSON.parse(row.former_names),
    };
  }

  /** The newest first. */
  versions(id: string): Promise<Version[]> {
    return this.#db
      .selectFrom('versions')
      .select(['version', 'saved_at as savedAt'])
      .where('league_id', '=', id)
      .orderBy('version', 'desc')
      .execute();
  }

  /** The new head, or nothing when `from` is outdated. The update compares and sets, so of rival saves one wins. */
  save(from: Head, content: Content): Promise<Head | undefined> {
    const { id, stamp, tokenHash } = from;
    const head = { ...from, version: from.version + 1, stamp: createId() };
    return this.#db.transaction().execute(async (db) => {
      const { numUpdatedRows } = await db
        .updateTable('leagues')
        .set({ version: head.version, stamp: head.stamp })
        .where((row) => row.and({ id, stamp, token_hash: tokenHash }))
        .executeTakeFirst();
      if (!numUpdatedRows) return undefined;
      await db.insertInto('versions').values(versionRow(head, content)).execute();
      await db
        .deleteFrom('versions')
        .where('league_id', '=', id)
        .where('version', '<=', head.version - VERSIONS_KEPT)
        .execute();
      return head;
    });
  }

  /** The new token, or nothing when the old one has been replaced already. */
  async replaceToken({ id, tokenHash }: Head): Promise<string | undefined> {
    const token = createToken();
    const { numUpdatedRows } = await this.#db
      .updateTable('leagues')
      .set({ token_hash: hashToken(token) })
      .where((row) => row.and({ id, token_hash: tokenHash }))
      .executeTakeFirst();
    return numUpdatedRows ? token : undefined;
  }

  /** Takes every version with it. False when the token has been replaced meanwhile. */
  async delete({ id, tokenHash }: Head): Promise<boolean> {
    const { numDeletedRows } = await this.#db
      .deleteFrom('leagues')
      .where((row) => row.and({ id, token_hash: tokenHash }))
      .executeTakeFirst();
    return numDeletedRows > 0;
  }

  /** Throws unless the database answers. */
  async ping(): Promise<void> {
    await this.#db.selectFrom('leagues').select('id').limit(1).execute();
  }

  close(): Promise<void> {
    return this.#db.destroy();
  }
}
