import type { Engine, SqlDatabase } from '../adapters/sql/database.js';
import { sqlitePath } from '../adapters/sql/url.js';
import { SetupError } from '../errors.js';
import { isMissingFile, withDatabase } from '../migrations/at-url.js';
import { readCatalog } from '../migrations/catalog/read.js';
import type { CatalogTable } from '../migrations/catalog/types.js';
import { rows } from '../migrations/statement.js';
import { HISTORY_TABLE } from '../migrations/status.js';
import { didYouMean } from '../suggestion.js';
import { compareText } from '../values/text.js';
import { nameModels } from './models.js';
import { type MappedTable, mapTable } from './table.js';
import type { Pulled, PullOptions } from './types.js';

/** Reading a view runs its functions, so the database itself is told to refuse any write. */
const READ_ONLY: Record<Engine, string> = {
  sqlite: 'pragma query_only = on',
  postgres: 'set session characteristics as transaction read only',
  mysql: 'set session transaction read only',
};

/** The records of Mosspole's migrations and of other tools'. */
const BOOKKEEPING = new RegExp(
  `^(${HISTORY_TABLE}|kysely_migration|knex_migrations|_prisma_migrations|schema_migrations|ar_internal_metadata|django_migrations|alembic_version|flyway_schema_history)(_lock|_progress)?$`,
);

export async function pull(url: string, options: PullOptions): Promise<Pulled> {
  if (isMissingFile(url)) throw new SetupError(`There is no database at ${sqlitePath(url)}.`);
  return withDatabase(url, ({ engine, kysely: pool }) =>
    pool.connection().execute((kysely) => readModels({ engine, kysely }, options)),
  );
}

async function readModels(db: SqlDatabase, options: PullOptions): Promise<Pulled> {
  await rows(db, READ_ONLY[db.engine]);
  const notes: string[] = [];
  const mapped: MappedTable[] = [];
  const catalog = await readCatalog(db);
  for (const table of chosen(catalog, options, notes)) {
    const result = await mapTable(db, table, options.keys?.get(table.name), notes);
    if (result) mapped.push(result);
  }
  if (db.engine === 'postgres') notes.push(...(await otherSchemas(db)));
  const skipped = catalog.map(({ name }) => name).filter((name) => options.skip?.includes(name));
  return { models: nameModels(mapped, options, notes), skipped, notes: notes.sort(byPlace) };
}

function chosen(
  catalog: CatalogTable[],
  { tables, skip, keys }: PullOptions,
  notes: string[],
): CatalogTable[] {
  const names = catalog.map(({ name }) => name);
  for (const name of [...(tables ?? []), ...(keys?.keys() ?? [])]) {
    if (names.includes(name)) continue;
    throw new SetupError(`The database has no table or view "${name}".${didYouMean(name, names)}`);
  }
  return catalog.filter(({ name }) => {
    if (skip?.includes(name)) return false;
    if (tables) return tables.includes(name);
    if (!BOOKKEEPING.test(name)) return true;
    if (!name.startsWith(HISTORY_TABLE))
      notes.push(`${name}: left out, as a migration tool's own table.`);
    return false;
  });
}

async function otherSchemas(db: SqlDatabase): Promise<string[]> {
  const found = await rows<{ name: string }>(
    db,
    `select distinct table_schema::text as name from information_schema.tables
     where table_schema not in ('pg_catalog', 'information_schema') and table_schema is distinct from current_schema()`,
  );
  return found.map(
    ({ name }) =>
      `${name}: this schema is left out. A store uses one: choose it with ?options=-csearch_path=NAME in the URL.`,
  );
}

function byPlace(a: string, b: string): number {
  return compareText(a.split(':')[0]!, b.split(':')[0]!);
}
