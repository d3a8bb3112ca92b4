import { messageOf } from '../../errors.js';
import type { Tuple } from '../../query/query.js';
import { Overdue, withDeadline } from '../deadline.js';
import { NoConnection } from '../failures.js';
import type { Connection, Driver, DriverOptions, Failure, Statement } from './driver.js';
import { gather } from './gather.js';

/** How much longer than the time limit to wait, so that the server's own verdict comes first. */
const GRACE_MS = 2000;
const DEFAULT_WAIT_MS = 10_000;
const PIPELINE_DEPTH = 8;

/** A driver's own pool, whose connections are of type `Raw`. */
export interface Pool<Raw extends object> {
  acquire(): Promise<Raw>;
  /** `alone` says that the statement is outside any transaction. */
  query(raw: Raw, statement: Statement, alone: boolean): Promise<Tuple[]>;
  /** A broken connection is cut at once. */
  release(raw: Raw, broken: boolean): void;
  explain(error: unknown): Failure | undefined;
  /** Sends the queries that `start` makes in one write, none waiting for the answer to another. */
  pipeline?: ((raw: Raw, start: () => void) => void) | undefined;
}

interface QuickRead {
  readonly statement: Statement;
  resolve(this: void, tuples: Tuple[]): void;
  reject(this: void, error: unknown): void;
}

/** Bounds every wait on a pool, and keeps connections that may be dead out of use. */
export function guardPool<Raw extends object>(
  pool: Pool<Raw>,
  { statementTimeout }: DriverOptions,
): Pick<Driver, 'run' | 'connect' | 'explain'> {
  const patience = statementTimeout > 0 ? statementTimeout + GRACE_MS : Infinity;
  const wait = statementTimeout > 0 ? patience : DEFAULT_WAIT_MS;
  const silence = `The database said nothing for ${patience} ms`;
  const shortage = `No connection to the database was free within ${wait} ms`;
  // What has silenced one connection has most likely taken the idle ones too.
  let outages = 0;
  const lastGood = new WeakMap<Raw, number>();

  const explain = (error: unknown): Failure | undefined =>
    error instanceof Overdue || error instanceof NoConnection
      ? { kind: 'unavailable' }
      : pool.explain(error);

  async function acquireSound(): Promise<Raw> {
    for (;;) {
      const raw = await pool.acquire();
      if ((lastGood.get(raw) ?? outages) === outages) return raw;
      pool.release(raw, true);
    }
  }

  async function lease(alone: boolean): Promise<Connection & { raw: Raw }> {
    const acquiring = acquireSound();
    const raw = await withDeadline(acquiring, wait, shortage).catch((cause: unknown) => {
      acquiring.then((late) => pool.release(late, false)).catch(() => {});
      throw new NoConnection(messageOf(cause), { cause });
    });
    let lost: Error | undefined;
    return {
      raw,
      async run(statement) {
        if (lost) throw lost;
        try {
          return await withDeadline(pool.query(raw, statement, alone), patience, silence);
        } catch (error) {
          if (error instanceof Overdue) outages++;
          if (explain(error)?.kind === 'unavailable') lost = error as Error;
          throw error;
        }
      },
      release(broken) {
        lastGood.set(raw, outages);
        pool.release(raw, broken || lost !== undefined);
      },
    };
  }

  async function runAlone(statement: Statement): Promise<Tuple[]> {
    const connection = await lease(true);
    try {
      return await connection.run(statement);
    } finally {
      connection.release(false);
    }
  }

  async function runTogether(reads: readonly QuickRead[]): Promise<void> {
    const connection = await lease(true);
    let answers: Promise<void>[] = [];
    pool.pipeline!(connection.raw, () => {
      answers = reads.map((read) => connection.run(read.statement).then(read.resolve, read.reject));
    });
    await Promise.all(answers);
    connection.release(false);
  }

  // Most of what a quick read costs is its round trip, so those that come together share one.
  const enqueue = gather<QuickRead>(PIPELINE_DEPTH, (reads) => {
    runTogether(reads).catch((error: unknown) => reads.forEach((read) => read.reject(error)));
  });

  return {
    run: (statement) =>
      statement.quick && pool.pipeline
        ? new Promise((resolve, reject) => enqueue({ statement, resolve, reject }))
        : runAlone(statement),
    connect: () => lease(false),
    explain,
  };
}
