import { existsSync } from 'node:fs';
import type { SqlDatabase } from '../adapters/sql/database.js';
import { engineOf, sqlitePath } from '../adapters/sql/url.js';

/** Opens the database at a URL for some work, and closes it. */
export async function withDatabase<T>(
  url: string,
  work: (db: SqlDatabase) => Promise<T>,
): Promise<T> {
  const { connectSql } = await import('../adapters/sql/connect.js');
  const db = await connectSql(url);
  return work(db).finally(() => db.close());
}

/** Opening a SQLite file makes it, which a command that only reads must not do. */
export function isMissingFile(url: string): boolean {
  return engineOf(url) === 'sqlite' && !existsSync(sqlitePath(url));
}
