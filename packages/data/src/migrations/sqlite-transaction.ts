import type { SqlDatabase } from '../adapters/sql/database.js';
import { whenFree } from '../adapters/sql/sqlite/when-free.js';
import { SetupError } from '../errors.js';
import { rows } from './statement.js';

/** As long as Kysely waits on the other engines. */
const LOCK_WAIT_MS = 60 * 60 * 1000;

/**
 * Does work as the file's only writer, all or nothing. Foreign keys are off meanwhile, or else
 * rebuilding a table would delete its children. They are checked before the commit instead.
 */
export function inSqliteTransaction<T>(
  { engine, kysely: pool }: SqlDatabase,
  work: (db: SqlDatabase) => Promise<T>,
): Promise<T> {
  return pool.connection().execute((kysely) => {
    const db = { engine, kysely };
    return withPragma(db, 'foreign_keys', 0, async () => {
      await withPragma(db, 'busy_timeout', 0, () => lock(db));
      try {
        const before = await orphans(db);
        const result = await work(db);
        refuseNewOrphans(before, await orphans(db));
        await rows(db, 'commit');
        return result;
      } catch (error) {
        // Some failures have ended the transaction already.
        await rows(db, 'rollback').catch(() => undefined);
        throw error;
      }
    });
  });
}

export async function withPragma<T>(
  db: SqlDatabase,
  name: string,
  value: number,
  work: () => Promise<T>,
): Promise<T> {
  const [row] = await rows(db, `pragma ${name}`);
  await rows(db, `pragma ${name} = ${value}`);
  try {
    return await work();
  } finally {
    await rows(db, `pragma ${name} = ${Number(Object.values(row!)[0])}`);
  }
}

/** SQLite's own waiting would block the event loop, in which the lock's holder may be running. */
function lock(db: SqlDatabase): Promise<void> {
  return whenFree(LOCK_WAIT_MS, () => rows(db, 'begin immediate'));
}

interface Orphans {
  readonly child: string;
  readonly parent: string;
  readonly count: number | bigint;
}

async function orphans(db: SqlDatabase): Promise<Orphans[]> {
  const found: Orphans[] = [];
  for (const { name } of await rows(db, `select name from sqlite_master where type = 'table'`)) {
    const query = `select "table" as child, parent, count(*) as count from pragma_foreign_key_check(?) group by 1, 2`;
    try {
      found.push(...(await rows<Orphans>(db, query, [name])));
    } catch (error) {
      // An adopted file may declare a foreign key that SQLite cannot check.
      if (!/foreign key mismatch/.test(String(error))) throw error;
    }
  }
  return found;
}

/** An adopted file may have had orphans all along, perhaps under another table name. */
function refuseNewOrphans(before: readonly Orphans[], after: readonly Orphans[]): void {
  const total = (list: readonly Orphans[]): number =>
    list.reduce((sum, { count }) => sum + Number(count), 0);
  if (total(after) <= total(before)) return;
  const { child, parent } = after.find(
    (now) =>
      Number(now.count) >
      total(before.filter((was) => was.child === now.child && was.parent === now.parent)),
  )!;
  throw new SetupError(
    `The migrations would leave rows of ${child} that refer to no row of ${parent}. SQLite does not cascade while it migrates: change those rows in the run step too. Nothing was changed.`,
  );
}
