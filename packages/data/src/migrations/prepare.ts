import type { SqlDatabase } from '../adapters/sql/database.js';
import { SetupError } from '../errors.js';
import type { ModelInfo } from '../model/info.js';
import { diff } from './plan/diff.js';
import { snapshotOf } from './plan/from-models.js';
import { planMigration } from './plan/plan.js';
import { inOrder, replay } from './snapshot.js';
import { isOnlyNewer, migrationStatus, pendingOf } from './status.js';
import { describeStep, type Migrations } from './steps.js';

export interface PrepareOptions {
  readonly models: readonly ModelInfo[];
  readonly migrations?: Migrations | undefined;
  /** Whether pending migrations run. Otherwise they stop the start. */
  readonly apply?: boolean | undefined;
  /** Whether the database may have run later migrations than these. */
  readonly allowNewer?: boolean | undefined;
}

export interface Prepared {
  /** The migrations that this call ran. */
  readonly applied: string[];
  /** This call ran the first migration, and that adopted nothing: the database is new. */
  readonly fresh: boolean;
}

/** Makes sure that the models, the migrations and the database agree, or says what to run. */
export async function prepareDatabase(
  db: SqlDatabase,
  { models, migrations, apply, allowNewer }: PrepareOptions,
): Promise<Prepared> {
  if (!migrations) {
    const own = models.find(({ adopted }) => !adopted);
    if (!own) return { applied: [], fresh: false };
    throw new SetupError(
      `${own.name} needs a table, and the store has no migrations. Run "mosspole migrate new initial", and give the store the \`migrations\` that it writes.`,
    );
  }
  const ahead = modelsAhead(models, migrations);
  if (ahead) throw new SetupError(ahead);

  const status = await migrationStatus(db, migrations);
  const pending = allowNewer && isOnlyNewer(status) ? [] : pendingOf(status);
  if (pending.length === 0) return { applied: [], fresh: false };
  if (!apply) {
    throw new SetupError(
      `The database has not run ${pending.join(', ')}. Run "mosspole migrate up".`,
    );
  }
  const applied = await migrateUp(db, migrations);
  const [name, first] = inOrder(migrations)[0] ?? [];
  const adopts = first?.steps.some((step) => 'adoptTable' in step);
  return { applied, fresh: applied.length > 0 && applied[0] === name && !adopts };
}

/** Says how the models are ahead of the migrations, if they are. A table without a model is fine. */
export function modelsAhead(
  models: readonly ModelInfo[],
  migrations: Migrations,
): string | undefined {
  const known = replay(migrations);
  const [first, ...more] = diff(known, new Map([...known, ...snapshotOf(models)]));
  if (!first) return undefined;
  const rest = more.length > 0 ? ` and ${more.length} more` : '';
  return `The models are ahead of the migrations (${describeStep(first)}${rest}). Run "mosspole migrate new NAME".`;
}

/** Runs the pending migrations, and gives their names. Of several callers at once, one runs each. */
export async function migrateUp(db: SqlDatabase, migrations: Migrations): Promise<string[]> {
  replay(migrations);
  if (pendingOf(await migrationStatus(db, migrations)).length === 0) return [];
  const { runMigrations } = await import('./run.js');
  return runMigrations(db, migrations);
}

/** Makes the models' tables in an empty database that will be thrown away. It keeps no history. */
export async function createTables(db: SqlDatabase, models: readonly ModelInfo[]): Promise<void> {
  const { steps } = planMigration({ models });
  const { runSteps } = await import('./run.js');
  await runSteps(db, steps);
}
