import { setTimeout as sleep } from 'node:timers/promises';
import type { Trace } from '../adapters/contract.js';
import { Deadlock, leavesDoubt } from '../adapters/failures.js';
import { DefinitionError, type RequestError } from '../errors.js';
import type { ChangeFeed } from '../events/feed.js';
import type { AnyRow, ModelInfo } from '../model/info.js';
import type { AggregateQuery, RowQuery, Tuple } from '../query/query.js';
import { Mutex } from './mutex.js';
import type { Sources } from './sources.js';
import { Transaction } from './transaction.js';

const ATTEMPTS = 4;

/** Lets a caller hold back its own statements. */
export interface Pacer {
  /** Throws once the caller has given up, so that nothing further is read or committed. */
  check(): void;
  /** Gives up, and gives back the reason that counts: the first. */
  stop(reason: RequestError): RequestError;
  /** Runs a read, when the caller's earlier ones have left room for it. */
  pace<T>(read: () => Promise<T>): Promise<T>;
}

/** What all the scopes of one session have in common. */
export interface Surroundings {
  readonly sources: Sources;
  readonly feed: ChangeFeed;
  readonly trace: Trace | undefined;
  readonly pacer?: Pacer | undefined;
  /** Reads may be answered from an identical one, made by anyone since the last commit. */
  readonly sharesReads?: boolean;
}

/** Where reads and writes go: straight to the store, or into one level of a transaction. */
export class Scope {
  /** The parts of a transaction take turns, since their savepoints could not interleave. */
  private turns: Mutex | undefined;
  private ended = false;

  constructor(
    readonly surroundings: Surroundings,
    readonly transaction?: Transaction,
  ) {}

  async read(query: RowQuery | AggregateQuery): Promise<Tuple[]> {
    const { sources, feed, trace, pacer, sharesReads } = this.surroundings;
    pacer?.check();
    const adapter = sources.forQuery(query);
    const run = (): Promise<Tuple[]> => {
      const reader = this.transaction?.reader(query.model) ?? adapter;
      return 'select' in query ? reader.read(query, trace) : reader.aggregate(query, trace);
    };
    if (this.transaction) return await run();
    if (sharesReads) return await feed.sharedReads.read(query, run);
    return await (pacer ? pacer.pace(run) : run());
  }

  /**
   * Runs work all or nothing: as a transaction, or as a part of this one. `repeatable` work has no
   * effects of its own outside the store, and is run again after a deadlock.
   */
  async atomically<T>(work: (scope: Scope) => Promise<T>, repeatable = false): Promise<T> {
    if (this.ended) {
      throw new DefinitionError(
        'A write came after its transaction had ended. Is an await missing?',
      );
    }
    const release = this.transaction && (await (this.turns ??= new Mutex()).acquire());
    try {
      for (let attempt = 1; ; attempt++) {
        const { sources, trace } = this.surroundings;
        const transaction = this.transaction ?? new Transaction(sources, trace);
        const checkpoint = await transaction.checkpoint();
        try {
          const result = await new Scope(this.surroundings, transaction).run(work);
          this.surroundings.pacer?.check();
          await (this.transaction ? checkpoint.keep() : this.commit(transaction));
          return result;
        } catch (error) {
          await checkpoint.undo();
          const safe = repeatable && checkpoint.atStart && !transaction.ranHooks;
          if (!safe) throw error;
          await pauseOrThrow(error, attempt);
        }
      }
    } finally {
      release?.();
    }
  }

  private async run<T>(work: (scope: Scope) => Promise<T>): Promise<T> {
    try {
      return await work(this);
    } finally {
      // `Promise.all` rejects while its other writes are still waiting for their turn.
      while (this.turns?.busy) (await this.turns.acquire())();
      this.ended = true;
    }
  }

  /** Inserts one row with no transaction around it. The model's adapter must offer that. */
  async insertAlone(model: ModelInfo, given: AnyRow): Promise<AnyRow> {
    const { sources, trace, pacer, feed } = this.surroundings;
    for (let attempt = 1; ; attempt++) {
      pacer?.check();
      try {
        const row = await this.saving(sources.of(model).insertAlone!(model, given, trace));
        feed.publish([{ model, kind: 'CREATED', row }]);
        return row;
      } catch (error) {
        await pauseOrThrow(error, attempt);
      }
    }
  }

  private async commit(transaction: Transaction): Promise<void> {
    await this.saving(transaction.commit());
    this.surroundings.feed.publish(transaction.changes);
  }

  /** A connection may break after the database has committed, and subscribers then miss a change. */
  private async saving<T>(commit: Promise<T>): Promise<T> {
    try {
      return await commit;
    } catch (error) {
      if (leavesDoubt(error)) this.surroundings.feed.publishGap();
      throw error;
    }
  }
}

/** Waits before another attempt at work that met a deadlock. Any other failure is final. */
async function pauseOrThrow(error: unknown, attempt: number): Promise<void> {
  if (!(error instanceof Deadlock) || attempt === ATTEMPTS) throw error;
  await sleep(Math.random() * 20 * attempt);
}
