import { CompiledQuery } from 'kysely';
import { connectSql } from '../../src/adapters/sql/connect.js';
import { readCatalog } from '../../src/migrations/catalog/read.js';
import { newMigration, prepareDatabase } from '../../src/migrations/index.js';
import { migration } from '../../src/migrations/public.js';
import { resolveModels } from '../../src/model/describe.js';
import { type Engine, scratchDatabase } from '../support/services.js';

const cleanups = [];
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

/** An empty database, with a list of migrations that grows as the models change. */
export async function workbench(engine: Engine) {
  const { url, drop } = await scratchDatabase(engine);
  cleanups.push(drop);
  const connect = async () => {
    const db = await connectSql(url);
    cleanups.push(() => db.close());
    return db;
  };
  const db = await connect();
  const migrations = {};
  const start = (models, on = db) =>
    prepareDatabase(on, { models: resolveModels(models), migrations, apply: true });
  const write = (models, options = {}) => {
    const made = newMigration({
      name: 'change',
      models: resolveModels(models),
      migrations,
      ...options,
    });
    migrations[made.name] = migration(made.steps);
    return made;
  };
  /** Takes names in double quotes on every engine. */
  const sql = async (text: string) => {
    const spelled =
      engine === 'mysql'
        ? text.replace(/'[^']*'|"/g, (found) => (found === '"' ? '`' : found))
        : text;
    // better-sqlite3's errors belong to the first test file that loaded it, and Jest misses them.
    const { rows } = await db.kysely.executeQuery(CompiledQuery.raw(spelled)).catch((error) => {
      throw new Error(error.message);
    });
    return rows;
  };
  return {
    url,
    db,
    migrations,
    connect,
    start,
    write,
    sql,
    evolve: (models, options = {}) => (write(models, options), start(models)),
    /** Each row as its values joined by `|`, whatever types the driver gives them. */
    lines: async (text: string) =>
      (await sql(text)).map((row) => Object.values(row).map(String).join('|')),
    table: async (name: string) => (await readCatalog(db, name))[0],
    tables: async () => (await readCatalog(db)).filter(({ name }) => !name.startsWith('mosspole_')),
  };
}
