import type { SqlDatabase } from '../../adapters/sql/database.js';
import { readMysql } from './mysql.js';
import { readPostgres } from './postgres.js';
import { readSqlite } from './sqlite.js';
import type { CatalogTable } from './types.js';

const readers = { sqlite: readSqlite, postgres: readPostgres, mysql: readMysql };

/** The tables and views of the connection's schema, by name, or only one of them. It only reads. */
export async function readCatalog(db: SqlDatabase, only?: string): Promise<CatalogTable[]> {
  const tables = await readers[db.engine](db, only);
  return tables.sort((a, b) => (a.name < b.name ? -1 : 1));
}
