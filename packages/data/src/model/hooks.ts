import type { Session } from '../store/session.js';
import type { KeepLiterals, KeyName, Model, Row, Values } from './types.js';

type Awaitable<T> = T | Promise<T>;

/** A generated key is not known yet. */
type NewValues<M extends Model> = Omit<Row<M>, KeyName<M>> & Partial<Row<M>>;

/** What every hook gets: the writer, and repositories inside the write's transaction. */
export type HookContext = Pick<Session, 'viewer' | 'repo'>;

/**
 * Code that runs for each written row, inside the transaction; throwing undoes the write. A hook
 * sees every field. What a `before` hook returns is validated and laid over the caller's values.
 */
export interface Hooks<M extends Model = Model> {
  beforeCreate?(
    write: HookContext & { data: NewValues<M> },
  ): Awaitable<Values<M> | KeepLiterals | void>;
  beforeUpdate?(
    write: HookContext & { row: Row<M>; data: Partial<Row<M>> },
  ): Awaitable<Values<M> | KeepLiterals | void>;
  beforeDelete?(write: HookContext & { row: Row<M> }): unknown;
  afterCreate?(write: HookContext & { row: Row<M> }): unknown;
  afterUpdate?(write: HookContext & { row: Row<M>; previous: Row<M> }): unknown;
  afterDelete?(write: HookContext & { row: Row<M> }): unknown;
}
