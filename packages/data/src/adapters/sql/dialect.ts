import type { QueryExecutorProvider, RawBuilder } from 'kysely';
import type { Field, ModelInfo, ValueType } from '../../model/info.js';
import type { Sort, TextSearch } from '../../query/query.js';

export type Sql = RawBuilder<unknown>;

/** A placeholder for a query's value. `encode` runs on each execution, and gives the parameter. */
export type Bind = (encode: (value: never) => unknown) => Sql;

/** All that differs between the engines' SQL. */
export interface Dialect {
  /** A Kysely with no connection. It quotes names and numbers the parameters. */
  readonly compiler: QueryExecutorProvider;
  /** A row's value, never null, as the driver takes it. */
  encode(type: ValueType, value: unknown): unknown;
  /** Turns what the driver gives, never null, into a row's value. Undefined if they are the same. */
  decoder(type: ValueType): ((raw: never) => unknown) | undefined;

  /** A stored value or an operand, in a form that compares and sorts as the field's type does. */
  comparable(field: Field, value: Sql): Sql;
  /** Takes any number of values with one statement text. */
  isIn(field: Field, value: Sql, list: Bind): Sql;
  /** Must agree with `foldCase`. */
  fold(text: Sql): Sql;
  search(op: TextSearch, text: Sql, operand: Bind, field: Field): Sql;
  has(list: Sql, item: Bind): Sql;
  listLength(list: Sql): Sql;
  /** Sorts a value that may be null, with null as the greatest. */
  sortNullable(value: Sql, descending: boolean): Sql;
  /** How many leading sorts to do in a subquery of their own, so that an index serves them. */
  presorted?(sorts: readonly Sort[]): number;
  measure(fn: 'sum' | 'min' | 'max', field: Field, value: Sql): Sql;
  lock(alias: Sql): Sql;
  /** A table of the given values, to join laterally. Without it, a window function limits per parent. */
  unnest?(field: Field, list: Bind): Sql;

  /** What follows `insert into t` for a row of defaults. */
  readonly emptyInsert: Sql;
  /** Without `returning`: selects the first id of the last insert, and the step between ids. */
  readonly insertedIds?: Sql;
  /** Moves the counter past an id that a caller chose, where the engine does not. */
  advanceCounter?(model: ModelInfo, counter: Field, highest: unknown): Sql;
}

/** A `like` pattern that finds the text literally, for use with `escape '!'`. */
export function likePattern(op: TextSearch, text: string): string {
  const literal = text.replace(/[!%_]/g, '!$&');
  return `${op === 'startsWith' ? '' : '%'}${literal}${op === 'endsWith' ? '' : '%'}`;
}
