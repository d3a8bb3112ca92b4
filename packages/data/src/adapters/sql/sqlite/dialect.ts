import { sql, SqliteAdapter, SqliteQueryCompiler } from 'kysely';
import type { Field, ValueType } from '../../../model/info.js';
import { ALWAYS } from '../../../query/conditions.js';
import type { Sort } from '../../../query/query.js';
import { fromUnits } from '../../../values/decimal.js';
import { sortableInstant } from '../../../values/time.js';
import { encodeJson, usualDecoder } from '../codecs.js';
import { coldKysely } from '../compiler.js';
import type { Dialect, Sql } from '../dialect.js';
import { instantOf, unitsOf } from './functions.js';

function encode(type: ValueType, value: unknown): unknown {
  switch (type.kind) {
    // better-sqlite3 binds a number as a float, which a text column would then store as "1.0".
    case 'int32':
    case 'boolean':
      return BigInt(value as number | boolean);
    case 'instant':
      return sortableInstant(value as string);
    case 'json':
    case 'list':
      return encodeJson(value);
    default:
      return value;
  }
}

/** Floats go as text, because SQLite's JSON parser does not always give back the same one. */
function encodeList(type: ValueType, values: readonly unknown[]): string {
  const items = values.map((value) => encode(type, value));
  return `[${items.map((item) => (typeof item === 'bigint' ? item : JSON.stringify(String(item)))).join()}]`;
}

function comparable({ type, model }: Field, value: Sql): Sql {
  if (type.kind === 'decimal') return sql`mosspole_decimal_key(${value}, ${sql.lit(type.scale)})`;
  if (!model.adopted) return value;
  if (type.kind === 'date') return sql`substr(${value}, 1, 10)`;
  return type.kind === 'instant' ? sql`mosspole_instant(${value})` : value;
}

/**
 * Where an index gives only the start of an order, as with a descending date and then the key,
 * SQLite may rather sort the whole table: it does not reckon on stopping at the limit.
 */
function presorted(sorts: readonly Sort[]): number {
  const first = sorts[0];
  if (!first || first.term.field.model.adopted) return 0;
  const { indexes, unique } = first.term.field.model;
  const serves = (index: readonly Field[]): number =>
    sorts.findIndex(
      ({ term: { field, join, when }, descending }, at) =>
        field !== index[at] ||
        field.type.kind === 'decimal' ||
        join !== undefined ||
        when !== ALWAYS ||
        descending !== first.descending,
    );
  if (sorts.every(({ descending }) => descending === first.descending)) return 0;
  return Math.max(0, ...[...indexes, ...unique].map(serves));
}

export const dialect: Dialect = {
  compiler: coldKysely(new SqliteAdapter(), new SqliteQueryCompiler()),
  encode,
  decoder(type) {
    switch (type.kind) {
      case 'boolean':
        return Boolean;
      case 'decimal':
        return (raw) => fromUnits(unitsOf(raw, type.scale), type.scale);
      case 'date':
        return (raw) => String(raw).slice(0, 10);
      case 'instant':
        return instantOf;
      default:
        return usualDecoder(type) ?? String;
    }
  },
  comparable,
  isIn(field, value, list) {
    const item = field.type.kind === 'float' ? sql`mosspole_float(value)` : sql`value`;
    const items = list((values) => encodeList(field.type, values));
    return sql`${value} in (select ${comparable(field, item)} from json_each(${items}))`;
  },
  fold: (text) => sql`mosspole_fold(${text})`,
  // `like` would ignore the case of ASCII letters.
  search(op, text, operand) {
    const sought = operand(String);
    if (op === 'contains') return sql`instr(${text}, ${sought}) > 0`;
    if (op === 'startsWith') return sql`instr(${text}, ${sought}) = 1`;
    return sql`substr(${text}, -length(${sought}), length(${sought})) = ${sought}`;
  },
  has: (list, item) =>
    sql`exists (select 1 from json_each(${list}) where value = ${item(encodeJson)} ->> '$')`,
  listLength: (list) => sql`json_array_length(${list})`,
  sortNullable: (value, descending) =>
    descending ? sql`${value} desc nulls first` : sql`${value} nulls last`,
  presorted,
  measure(fn, field, value) {
    const { type } = field;
    const scale = sql.lit(type.kind === 'decimal' ? type.scale : 0);
    if (fn !== 'sum') {
      const extreme = sql`${sql.raw(fn)}(${comparable(field, value)})`;
      return type.kind === 'decimal' ? sql`mosspole_key_decimal(${extreme}, ${scale})` : extreme;
    }
    const exact = type.kind === 'decimal' || type.kind === 'int64';
    return exact ? sql`mosspole_sum(${value}, ${scale})` : sql`sum(${value})`;
  },
  // The writer holds the whole database already.
  lock: () => sql``,
  emptyInsert: sql`default values`,
};
