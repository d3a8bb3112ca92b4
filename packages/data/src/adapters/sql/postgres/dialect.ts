import { PostgresAdapter, PostgresQueryCompiler, sql } from 'kysely';
import type { Kind, ValueType } from '../../../model/info.js';
import { fromUnits, toUnits } from '../../../values/decimal.js';
import { encodeJson, usualDecoder } from '../codecs.js';
import { coldKysely } from '../compiler.js';
import { type Dialect, likePattern } from '../dialect.js';

const KEY_TYPES: Partial<Record<Kind, string>> = {
  int32: 'integer',
  int64: 'bigint',
  float: 'float8',
  decimal: 'numeric',
  boolean: 'boolean',
  date: 'date',
  instant: 'timestamptz',
  uuid: 'uuid',
};

function encode({ kind }: ValueType, value: unknown): unknown {
  return kind === 'json' || kind === 'list' ? encodeJson(value) : value;
}

const asIs = (values: unknown): unknown => values;

// The driver gives every value as text.
export const dialect: Dialect = {
  compiler: coldKysely(new PostgresAdapter(), new PostgresQueryCompiler()),
  encode,
  decoder(type) {
    switch (type.kind) {
      case 'boolean':
        return (raw) => raw === 't';
      case 'decimal':
        // An adopted column of plain `numeric` has no fixed scale.
        return (raw: string) => {
          const units = toUnits(raw, type.scale);
          return units === undefined ? raw : fromUnits(units, type.scale);
        };
      default:
        return usualDecoder(type);
    }
  },
  comparable: (_field, value) => value,
  isIn: (_field, value, list) => sql`${value} = any(${list(asIs)})`,
  // The "C" collation of our columns folds only ASCII.
  fold: (text) =>
    sql`replace(lower(replace(${text}, 'İ', 'i') collate "und-x-icu"), 'ς', 'σ') collate "C"`,
  // With `like '%…'` the statement is planned anew each time. That pays only with a trigram index,
  // which an adopted table may have.
  search: (op, text, operand, { model }) =>
    op === 'contains' && !model.adopted
      ? sql`strpos(${text}, ${operand(asIs)}) > 0`
      : sql`${text} like ${operand((sought) => likePattern(op, sought))} escape '!'`,
  has: (list, item) => sql`(${list})::jsonb @> ${item((one) => encodeJson([one]))}::jsonb`,
  listLength: (list) => sql`jsonb_array_length((${list})::jsonb)`,
  sortNullable: (value, descending) => (descending ? sql`${value} desc` : value),
  measure: (fn, _field, value) => sql`${sql.raw(fn)}(${value})`,
  lock: (alias) => sql` for update of ${alias}`,
  unnest: ({ type }, list) =>
    sql`unnest(${list(asIs)}::${sql.raw(KEY_TYPES[type.kind] ?? 'text')}[])`,
  emptyInsert: sql`default values`,
  advanceCounter: ({ table }, { column }, highest) => sql`
    select setval(counter, ${highest}::bigint)
    from pg_get_serial_sequence(quote_ident(${table}), ${column}) as counter
    where ${highest}::bigint > coalesce(pg_sequence_last_value(counter::regclass), 0)`,
};
