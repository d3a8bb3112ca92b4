import type { AdapterTransaction, Trace } from '../adapters/contract.js';
import type { RowChange } from '../events/commit.js';
import type { ModelInfo } from '../model/info.js';
import type { Sources } from './sources.js';

/** A point in a transaction that it can go back to. */
export interface Checkpoint {
  /** Nothing had been written before it. */
  readonly atStart: boolean;
  keep(): Promise<void>;
  undo(): Promise<void>;
}

/**
 * A transaction and the changes that it has made. It begins with its first write, in that model's
 * source, so that slow work before a write holds no connection and no lock.
 */
export class Transaction {
  readonly changes: RowChange[] = [];
  /** A hook may have done something outside the store, so the work is not safe to repeat. */
  ranHooks = false;
  private begun: { model: ModelInfo; handle: AdapterTransaction } | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly trace: Trace | undefined,
  ) {}

  get hasBegun(): boolean {
    return this.begun !== undefined;
  }

  /** Begins, unless it has. `rows` says how many rows of the model are about to be written. */
  async writer(model: ModelInfo, rows: number): Promise<AdapterTransaction> {
    this.sources.checkWritable([this.begun?.model ?? model, model], this.changes.length + rows);
    this.begun ??= { model, handle: await this.sources.of(model).begin(this.trace) };
    return this.begun.handle;
  }

  /** Where to read a model so as to see this transaction's writes, if it has any there. */
  reader(model: ModelInfo): AdapterTransaction | undefined {
    const { begun, sources } = this;
    return begun && sources.of(begun.model) === sources.of(model) ? begun.handle : undefined;
  }

  async checkpoint(): Promise<Checkpoint> {
    const savepoint = await this.begun?.handle.savepoint();
    const { length } = this.changes;
    return {
      atStart: !savepoint,
      keep: async () => savepoint?.release(),
      undo: async () => {
        this.changes.length = length;
        // If the savepoint is lost, so is the transaction, and its commit says so.
        await (savepoint ? savepoint.rollback().catch(() => {}) : this.rollback());
      },
    };
  }

  async commit(): Promise<void> {
    await this.begun?.handle.commit();
    this.begun = undefined;
  }

  private async rollback(): Promise<void> {
    const handle = this.begun?.handle;
    this.begun = undefined;
    await handle?.rollback();
  }
}
