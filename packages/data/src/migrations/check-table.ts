import { SetupError } from '../errors.js';
import { didYouMean } from '../suggestion.js';
import type { Snapshot, Table } from './snapshot.js';
import type { Column, Names } from './steps.js';

const TYPES = 'text int32 int64 float decimal boolean enum date instant uuid json list'.split(' ');

/** PostgreSQL cuts a longer name without a word. */
export const NAME_BYTES = 63;

/** InnoDB's limit, at four bytes a character. */
const INDEX_BYTES = 3072;

/** The most characters in an indexed column's values, or nothing if it is not text. */
export function indexedLength({ type, maxLength, values = [] }: Column): number | undefined {
  if (type === 'enum') return Math.max(64, ...values.map((value) => value.length));
  return type === 'text' ? (maxLength ?? 255) : type === 'uuid' ? 36 : undefined;
}

export function allIndexes(table: Table): Names[] {
  return [table.key, ...table.unique, ...table.indexes];
}

/** Throws if a table contradicts itself, or if one of the engines could not hold it. */
export function checkTable(name: string, tables: Snapshot): void {
  const [fault] = faultsOf(name, tables.get(name)!, tables);
  if (fault) throw new SetupError(fault);
}

function* faultsOf(name: string, table: Table, tables: Snapshot): Generator<string> {
  const columns = Object.keys(table.columns ?? {});
  if (!table.key?.length) yield `${name} needs a key.`;
  const uses = [...allIndexes(table), ...Object.values(table.oneOf), Object.keys(table.references)];
  for (const used of uses.flat()) {
    if (columns.includes(used)) continue;
    yield `the key, an index, a reference or a oneOf of ${name} needs the column "${used}".${didYouMean(used, columns)}`;
  }
  for (const [column, { type, counter, nullable, precision, scale }] of Object.entries(
    table.columns,
  )) {
    const place = `${name}.${column}`;
    if (!TYPES.includes(type)) yield `${place}: "${type}" is not a type. Use ${TYPES.join(', ')}.`;
    if (type === 'decimal' && !(Number.isInteger(precision) && Number.isInteger(scale))) {
      yield `${place}: a decimal needs a precision and a scale.`;
    }
    if (counter && table.key.join() !== column) yield `${place}: a counter must be the whole key.`;
    if (nullable && table.key.includes(column)) yield `${place}: a key cannot be nullable.`;
  }
  for (const [column, target] of Object.entries(table.references)) {
    if (tables.get(target.table)?.columns[target.column]) continue;
    yield `${name}.${column} refers to ${target.table}.${target.column}, which does not exist yet.`;
  }
  if (table.adopted) return;

  for (const long of [name, ...columns].filter((text) => Buffer.byteLength(text) > NAME_BYTES)) {
    yield `the name "${long}" is longer than PostgreSQL's ${NAME_BYTES} bytes. Set a shorter one with \`table\` or \`columns\`.`;
  }
  for (const index of allIndexes(table)) {
    const lengths = index.map((column) => indexedLength(table.columns[column]!) ?? 2);
    const total = lengths.reduce((sum, length) => sum + length);
    if (total * 4 <= INDEX_BYTES) continue;
    yield `the index on ${name}(${index.join(', ')}) spans ${total} characters, and MySQL indexes at most ${INDEX_BYTES / 4}. Lower the .max() of its text fields.`;
  }
}
