import type { SqlDatabase } from '../adapters/sql/database.js';
import { SetupError } from '../errors.js';
import { inOrder, replay } from './snapshot.js';
import type { Migrations } from './steps.js';

/** The migrations that have run. Kysely's migrator keeps it. */
export const HISTORY_TABLE = 'mosspole_migration';
export const LOCK_TABLE = 'mosspole_migration_lock';
/** How far a migration has come on MySQL, which cannot undo one. */
export const PROGRESS_TABLE = 'mosspole_migration_progress';

export interface MigrationStatus {
  readonly name: string;
  /**
   * `adopted` is pending, but only describes tables that exist, so nothing has to run. `partial`
   * stopped midway on MySQL. `unknown` is in the database and not in the code.
   */
  readonly state: 'applied' | 'adopted' | 'pending' | 'partial' | 'unknown';
  readonly appliedAt?: string;
  /** The number of steps that are done, for a `partial` one. */
  readonly done?: number;
}

/** Each migration of the code or the database, in order. It only reads. */
export async function migrationStatus(
  db: SqlDatabase,
  migrations: Migrations,
): Promise<MigrationStatus[]> {
  const tables = await tableNames(db);
  const rowsOf = async (table: string): Promise<Map<string, Record<string, unknown>>> => {
    const rows = tables.has(table) ? await db.kysely.selectFrom(table).selectAll().execute() : [];
    return new Map(rows.map((row) => [String(row.name), row]));
  };
  const [history, progress] = [await rowsOf(HISTORY_TABLE), await rowsOf(PROGRESS_TABLE)];

  const list: MigrationStatus[] = [];
  const earlier: Record<string, Migrations[string]> = {};
  const onlyAdopts = ({ steps }: Migrations[string]): boolean =>
    list.every(({ state }) => state === 'applied' || state === 'adopted') &&
    steps.some((step) => 'adoptTable' in step) &&
    steps.every((step) =>
      'adoptTable' in step
        ? tables.has(step.adoptTable)
        : // The reference that closes a cycle among the tables that this migration adopts.
          'addReference' in step && !replay(earlier).has(step.table),
    );
  for (const [name, migration] of inOrder(migrations)) {
    const done = Number(progress.get(name)?.done ?? 0);
    if (history.has(name)) {
      list.push({ name, state: 'applied', appliedAt: String(history.get(name)!.timestamp) });
    } else if (done > 0) list.push({ name, state: 'partial', done });
    else list.push({ name, state: onlyAdopts(migration) ? 'adopted' : 'pending' });
    earlier[name] = migration;
  }
  for (const name of new Set([...history.keys(), ...progress.keys()])) {
    const begun = history.has(name) || Number(progress.get(name)!.done) > 0;
    if (begun && !Object.hasOwn(migrations, name)) list.push({ name, state: 'unknown' });
  }
  return list.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Whether the database has run all of the code's migrations, whatever else it has run. */
export function isOnlyNewer(status: readonly MigrationStatus[]): boolean {
  return status.every(({ state }) => state !== 'pending' && state !== 'partial');
}

/** The names of the migrations that have to run. Throws if the database and the code have parted. */
export function pendingOf(status: readonly MigrationStatus[]): string[] {
  const named = (...states: MigrationStatus['state'][]): string[] =>
    status.filter(({ state }) => states.includes(state)).map(({ name }) => name);
  const unknown = named('unknown');
  if (unknown.length > 0) {
    throw new SetupError(
      `The database is ahead of the code: it has run ${unknown.join(', ')}, which the code lacks. Update the code, then check with "mosspole migrate status". To run this code all the same, as in a rollback, set the store's allowNewerDatabase (ALLOW_NEWER_DATABASE).`,
    );
  }
  const pending = named('pending', 'partial');
  const last = named('applied').at(-1);
  if (last !== undefined && pending[0] !== undefined && pending[0] < last) {
    throw new SetupError(
      `Migration ${pending[0]} has not run, but the later ${last} has. Give it a higher number, then run "mosspole migrate up".`,
    );
  }
  return pending;
}

async function tableNames({ engine, kysely }: SqlDatabase): Promise<Set<string>> {
  const query =
    engine === 'sqlite'
      ? kysely.selectFrom('sqlite_master').select('name')
      : kysely
          .selectFrom('information_schema.tables')
          .select('table_name as name')
          .where((eb) =>
            eb(
              eb.ref('table_schema'),
              '=',
              eb.fn(engine === 'mysql' ? 'database' : 'current_schema'),
            ),
          );
  const rows: Record<string, unknown>[] = await query.execute();
  return new Set(rows.map(({ name }) => String(name)));
}
