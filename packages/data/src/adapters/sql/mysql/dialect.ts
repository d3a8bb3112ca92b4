import { MysqlAdapter, MysqlQueryCompiler, sql } from 'kysely';
import type { ValueType } from '../../../model/info.js';
import { encodeJson, usualDecoder } from '../codecs.js';
import { coldKysely } from '../compiler.js';
import { type Dialect, likePattern } from '../dialect.js';

/** Marks a parameter. No name can hold it, as one can hold a question mark. */
export const PLACEHOLDER = '\0';

class Compiler extends MysqlQueryCompiler {
  protected override getCurrentParameterPlaceholder(): string {
    return PLACEHOLDER;
  }
}

/** A checked decimal that is sent unquoted: MySQL compares a quoted one as a float. */
export class DecimalLiteral {
  constructor(readonly digits: string) {}
}

function encode({ kind }: ValueType, value: unknown): unknown {
  if (kind === 'json' || kind === 'list') return encodeJson(value);
  if (kind === 'instant') return (value as string).slice(0, -1).replace('T', ' ');
  return kind === 'decimal' ? new DecimalLiteral(value as string) : value;
}

/** An adopted table may keep a boolean as a `bit`. */
function decodeBoolean(raw: number | string | Buffer): boolean {
  return Number(Buffer.isBuffer(raw) ? raw[0] : raw) !== 0;
}

export const dialect: Dialect = {
  compiler: coldKysely(new MysqlAdapter(), new Compiler()),
  encode,
  decoder: (type) => (type.kind === 'boolean' ? decodeBoolean : usualDecoder(type)),
  // A native enum sorts by position but compares as text, and a cursor needs the two to agree.
  comparable: ({ type, model }, value) =>
    model.adopted && type.kind === 'enum' ? sql`concat(${value})` : value,
  isIn: ({ type }, value, list) =>
    sql`${value} in (${list((values: unknown[]) => values.map((one) => encode(type, one)))})`,
  // The collation supplies the case table, and the cast makes the comparison exact.
  fold: (text) =>
    sql`cast(replace(lower(convert(${text} using utf8mb4) collate utf8mb4_unicode_520_ci), 'ς', 'σ') as binary)`,
  search: (op, text, operand) =>
    sql`${text} like ${operand((sought) => likePattern(op, sought))} escape '!'`,
  has: (list, item) => sql`json_contains(${list}, ${item(encodeJson)}) = 1`,
  listLength: (list) => sql`json_length(${list})`,
  sortNullable: (value, descending) =>
    descending ? sql`${value} is null desc, ${value} desc` : sql`${value} is null, ${value}`,
  measure: (fn, _field, value) => sql`${sql.raw(fn)}(${value})`,
  lock: () => sql` for update`,
  emptyInsert: sql`() values ()`,
  insertedIds: sql`select last_insert_id(), @@auto_increment_increment`,
};
