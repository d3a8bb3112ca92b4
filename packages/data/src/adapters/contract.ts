import type { AnyRow, Key, ModelInfo } from '../model/info.js';
import type { AggregateQuery, RowQuery, Tuple } from '../query/query.js';

/** Told when a statement starts. The text holds no values. What it returns is called at the end. */
export type Trace = (statement: string) => ((error?: unknown) => void) | void;

export interface Reader {
  read(query: RowQuery, trace?: Trace): Promise<Tuple[]>;
  aggregate(query: AggregateQuery, trace?: Trace): Promise<Tuple[]>;
}

/**
 * One transaction, used by one write at a time. Values arrive validated, references checked and
 * cascades spelled out. A duplicate key or unique value is the adapter's to refuse, as `CONFLICT`.
 */
export interface AdapterTransaction extends Reader {
  /** Gives the whole stored rows, in order. A generated field that a row lacks is filled in. */
  insert(model: ModelInfo, rows: readonly AnyRow[]): Promise<AnyRow[]>;
  update(model: ModelInfo, keys: readonly Key[], values: AnyRow): Promise<void>;
  delete(model: ModelInfo, keys: readonly Key[]): Promise<void>;
  /** Marks this moment, so that what follows can be undone alone. */
  savepoint(): Promise<Savepoint>;
  /** Once this resolves, the writes are durable. If it rejects, `rollback` follows. */
  commit(): Promise<void>;
  /** Never rejects. */
  rollback(): Promise<void>;
}

export interface Savepoint {
  release(): Promise<void>;
  rollback(): Promise<void>;
}

/** A place that holds rows. One that cannot be reached rejects with `UNAVAILABLE`. */
export interface Adapter extends Reader {
  /** Names the source in messages and traces. It must hold no secret. */
  readonly name: string;
  /** Whether a query may reach from one of its models to another, by `Join` or `exists`. */
  readonly joins: boolean;
  /** Whether `rollback` undoes writes. Without that, a transaction may write only one row. */
  readonly atomic: boolean;
  /** Called once, with the models that it is to hold. A bad source rejects with `SetupError`. */
  open(models: readonly ModelInfo[]): Promise<void>;
  begin(trace?: Trace): Promise<AdapterTransaction>;
  /** Whether it refuses, with `NOT_FOUND`, a reference to a row of its own that is not there. */
  readonly checksReferences?: boolean;
  /** Inserts one row that has no counted key yet, where that is quicker than a transaction. */
  readonly insertAlone?:
    ((model: ModelInfo, row: AnyRow, trace?: Trace) => Promise<AnyRow>) | undefined;
  /** Resolves if the source can be reached. */
  ping(): Promise<void>;
  close(): Promise<void>;
}
