import type { SqlDatabase } from '../adapters/sql/database.js';
import { readCatalog } from './catalog/read.js';
import { executeStep, requireColumns } from './ddl/execute.js';
import { diff } from './plan/diff.js';
import { type Snapshot, type Transition, transitionsOf } from './snapshot.js';
import type { MigrationStep } from './steps.js';

/**
 * Carries out the steps of one run. An adopted table that exists is left as it is. One that does
 * not, as in a test's database, is made, and then follows later adoptions as well.
 */
export class StepRunner {
  readonly #made = new Set<string>();
  /** Where each table that exists was first adopted. */
  readonly #foundIn = new Map<string, string>();
  readonly #lastAdoptions: ReadonlyMap<string, MigrationStep>;

  constructor(steps: readonly MigrationStep[]) {
    this.#lastAdoptions = new Map(
      steps.flatMap((step) => ('adoptTable' in step ? [[step.adoptTable, step]] : [])),
    );
  }

  async run(
    db: SqlDatabase,
    migration: string,
    transition: Transition,
    interrupted: boolean,
  ): Promise<void> {
    const { step, before, after } = transition;
    // The reference that closes a cycle among adopted tables is there, like the tables.
    if ('addReference' in step && this.#foundIn.get(step.table) === migration) return;
    if (!('adoptTable' in step)) return executeStep(db, transition, interrupted);

    const name = step.adoptTable;
    const [live] = await readCatalog(db, name);
    if (!live) {
      this.#made.add(name);
      await executeStep(db, transition, false);
    } else if (this.#made.has(name)) {
      const owned = (tables: Snapshot): Snapshot =>
        new Map(tables).set(name, { ...tables.get(name)!, adopted: false });
      const steps = diff(owned(before), owned(after));
      for (const change of transitionsOf(steps, owned(before)))
        await executeStep(db, change, false);
    } else {
      if (!before.has(name)) this.#foundIn.set(name, migration);
      // An earlier description may name a column that the table's owner has since dropped.
      if (this.#lastAdoptions.get(name) === step) requireColumns(live, Object.keys(step.columns));
    }
  }
}
