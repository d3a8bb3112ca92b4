import { createHash } from 'node:crypto';
import type { SqlDatabase } from '../adapters/sql/database.js';
import { SetupError } from '../errors.js';
import { literal } from './literal.js';
import { rows } from './statement.js';
import { HISTORY_TABLE, PROGRESS_TABLE } from './status.js';
import type { MigrationStep } from './steps.js';

/** `interrupted` says that a process died in this step, which may or may not have taken effect. */
type Work = (db: SqlDatabase, interrupted: boolean) => Promise<void>;

/** Remembers which steps of a migration are done. */
export interface Progress {
  /** Does a step's work, unless it is done. */
  step(db: SqlDatabase, index: number, work: Work): Promise<void>;
  /** What a failure at this step leaves, and how to go on. */
  advice(index: number): string;
}

export const noProgress: Progress = { step: (db, _, work) => work(db, false), advice: () => '' };

/** MySQL commits each change of a table, so each step is recorded, and a second run resumes. */
export async function storedProgress(
  db: SqlDatabase,
  name: string,
  steps: readonly MigrationStep[],
): Promise<Progress> {
  await rows(
    db,
    `create table if not exists ${PROGRESS_TABLE} (name varchar(255) not null primary key,
     done int not null, running int not null, fingerprint char(64) not null) engine = InnoDB`,
  );
  await rows(
    db,
    `delete from ${PROGRESS_TABLE} where binary name in (select binary name from ${HISTORY_TABLE})`,
  );
  const [stored] = await rows(db, `select * from ${PROGRESS_TABLE} where name = ?`, [name]);
  const done = Number(stored?.done ?? 0);

  // A function's text changes with the compiler, so only the place of a run step counts.
  const fingerprint = (count: number): string =>
    createHash('sha256')
      .update(literal(steps.slice(0, count).map((step) => ('run' in step ? 'run' : step))))
      .digest('hex');
  if (stored && stored.fingerprint !== fingerprint(done)) {
    throw new SetupError(
      `Migration ${name} stopped after step ${done}, and the steps up to there have been edited since. Restore them, edit only later steps, and run "mosspole migrate up".`,
    );
  }
  const record = (on: SqlDatabase, count: number, running: boolean): Promise<unknown> =>
    rows(on, `replace into ${PROGRESS_TABLE} values (?, ?, ?, ?)`, [
      name,
      count,
      Number(running),
      fingerprint(count),
    ]);

  return {
    async step(own, index, work) {
      if (index < done) return;
      if ('run' in steps[index]!) {
        // Changes to rows and the record of them commit together, so they are never made twice.
        return own.kysely.transaction().execute(async (kysely) => {
          await work({ ...own, kysely }, false);
          await record({ ...own, kysely }, index + 1, false);
        });
      }
      const interrupted = index === done && Number(stored?.running) === 1;
      await record(own, index, true);
      try {
        await work(own, interrupted);
      } catch (error) {
        // If the connection is lost this fails too, and the step rightly counts as interrupted.
        await record(own, index, interrupted).catch(() => undefined);
        throw error;
      }
      await record(own, index + 1, false);
    },
    advice: (index) =>
      index === 0
        ? ' No step of it is applied. Fix the cause, and run "mosspole migrate up".'
        : ` MySQL cannot undo ${index === 1 ? 'step 1' : `steps 1 to ${index}`}. Fix the cause, and run "mosspole migrate up" to resume at step ${index + 1}.`,
  };
}
