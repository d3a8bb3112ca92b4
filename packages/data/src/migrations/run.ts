import { type Kysely, Migrator } from 'kysely';
import type { AnyTables, SqlDatabase } from '../adapters/sql/database.js';
import { messageOf, SetupError } from '../errors.js';
import { noProgress, type Progress, storedProgress } from './progress.js';
import { inOrder, type Snapshot, type Transition, transitionsOf } from './snapshot.js';
import { inSqliteTransaction } from './sqlite-transaction.js';
import { rows } from './statement.js';
import { HISTORY_TABLE, LOCK_TABLE, migrationStatus, pendingOf } from './status.js';
import { StepRunner } from './step-runner.js';
import { describeStep, type Migrations, type MigrationStep } from './steps.js';

/** Runs the pending migrations under the engine's lock, and gives the names of those that it ran. */
export async function runMigrations(db: SqlDatabase, migrations: Migrations): Promise<string[]> {
  const { engine } = db;
  const runner = new StepRunner(inOrder(migrations).flatMap(([, { steps }]) => steps));
  let snapshot: Snapshot = new Map();
  const runnable = inOrder(migrations).map(([name, { steps }]) => {
    const transitions = transitionsOf(steps, snapshot);
    snapshot = transitions.at(-1)?.after ?? snapshot;
    const up = async (kysely: Kysely<AnyTables>): Promise<void> => {
      const locked = { engine, kysely };
      const progress = engine === 'mysql' ? await storedProgress(locked, name, steps) : noProgress;
      await runTransitions(locked, runner, transitions, progress, `Migration ${name}`);
    };
    return [name, { up }] as const;
  });

  try {
    return await exclusively(db, async ({ kysely }) => {
      const { error, results = [] } = await new Migrator({
        db: kysely,
        provider: { getMigrations: async () => Object.fromEntries(runnable) },
        migrationTableName: HISTORY_TABLE,
        migrationLockTableName: LOCK_TABLE,
        // Without a schema, Kysely takes a table of that name in any schema for its own.
        ...(engine === 'postgres' && { migrationTableSchema: await currentSchema(db) }),
      }).migrateToLatest();
      if (error) throw error;
      return results.map(({ migrationName }) => migrationName);
    });
  } catch (error) {
    if (error instanceof SetupError) throw error;
    // Another instance may have run newer migrations while this one waited for the lock.
    const pending = pendingOf(await migrationStatus(db, migrations).catch(() => []));
    const reason = reasonOf(error);
    const advice = /denied/i.test(reason)
      ? ' Run "mosspole migrate up" as a database user who may change tables.'
      : '';
    const what = pending.join(', ') || 'the migrations';
    throw new SetupError(`Cannot run ${what}: ${reason}${advice}`, { cause: error });
  }
}

/** Runs steps on an empty database, with no history. */
export async function runSteps(db: SqlDatabase, steps: readonly MigrationStep[]): Promise<void> {
  const transitions = transitionsOf(steps, new Map());
  await exclusively(db, (own) =>
    runTransitions(own, new StepRunner(steps), transitions, noProgress, 'Making the tables'),
  );
}

/** Kysely locks PostgreSQL and MySQL, but gives SQLite neither a lock nor a transaction. */
function exclusively<T>(db: SqlDatabase, work: (db: SqlDatabase) => Promise<T>): Promise<T> {
  return db.engine === 'sqlite' ? inSqliteTransaction(db, work) : work(db);
}

async function currentSchema(db: SqlDatabase): Promise<string> {
  const [row] = await rows<{ name: string }>(db, 'select current_schema()::text as name');
  return row!.name;
}

async function runTransitions(
  db: SqlDatabase,
  runner: StepRunner,
  transitions: readonly Transition[],
  progress: Progress,
  what: string,
): Promise<void> {
  for (const [index, transition] of transitions.entries()) {
    const { step } = transition;
    try {
      await progress.step(db, index, (own, interrupted) =>
        runner.run(own, what, transition, interrupted),
      );
    } catch (error) {
      const place = `step ${index + 1} of ${transitions.length} (${describeStep(step)})`;
      const outcome = db.engine === 'mysql' ? progress.advice(index) : ' Nothing was changed.';
      throw new SetupError(`${what} failed at ${place}: ${reasonOf(error)}${outcome}`, {
        cause: error,
      });
    }
  }
}

function reasonOf(error: unknown): string {
  const { detail } = Object(error) as { detail?: string };
  const reason = messageOf(error) + (detail ? `: ${detail}` : '');
  return reason.replace(/\s+/g, ' ').replace(/(?<![.?])$/, '.');
}
