import { createHash } from 'node:crypto';
import type { Engine } from '../../adapters/sql/database.js';
import { NAME_BYTES } from '../check-table.js';
import type { Table } from '../snapshot.js';
import { quote } from '../statement.js';
import type { Names } from '../steps.js';

/** Shortens the start of a name, so that the columns at its end stay legible. */
function fitted(start: string, end: string): string {
  if (Buffer.byteLength(start + end) <= NAME_BYTES) return start + end;
  const hash = createHash('sha256')
    .update(start + end)
    .digest('hex')
    .slice(0, 8);
  const kept = [...(start + end)];
  while (Buffer.byteLength(kept.join('')) > NAME_BYTES - hash.length - 1) kept.shift();
  return `${hash}_${kept.join('')}`;
}

/** The double underscores keep `a_b(c)` apart from `a(b_c)` and `a(b, c)`. */
export function indexName(table: string, columns: Names, unique: boolean): string {
  return fitted(table, `__${columns.join('__')}__${unique ? 'key' : 'idx'}`);
}

export function oneOfName(name: string): string {
  return fitted('one_of_', name);
}

export function indexesOf(table: Table): [columns: Names, unique: boolean][] {
  return [
    ...table.unique.map((columns): [Names, boolean] => [columns, true]),
    ...table.indexes.map((columns): [Names, boolean] => [columns, false]),
  ];
}

export function createIndex(
  engine: Engine,
  table: string,
  columns: Names,
  unique: boolean,
  name = indexName(table, columns, unique),
): string {
  return `create ${unique ? 'unique ' : ''}index ${quote(engine, name)} on ${quote(engine, table)} (${quote(engine, columns)})`;
}

/** A copy of an adopted table lacks the original's defaults, so such a column may stay empty. */
export function nullClause(table: Table, column: string): string {
  const { nullable, generated } = table.columns[column]!;
  return nullable || (generated && !table.key.includes(column)) ? '' : ' not null';
}

export function keyClause(engine: Engine, table: Table): string {
  return `primary key (${quote(engine, table.key)})`;
}

// NO ACTION is checked at the statement's end, so a cascade may remove both ends of a reference.
const ACTIONS = { restrict: 'no action', cascade: 'cascade', setNull: 'set null' };

/** The engine names it, so that no name has to follow a rename. */
export function referenceClause(engine: Engine, table: Table, column: string): string {
  const { table: target, column: key, onDelete = 'restrict' } = table.references[column]!;
  return `foreign key (${quote(engine, column)}) references ${quote(engine, target)} (${quote(engine, key)}) on delete ${ACTIONS[onDelete]}`;
}

export function oneOfClause(engine: Engine, table: Table, name: string): string {
  const terms = table.oneOf[name]!.map(
    (column) => `case when ${quote(engine, column)} is null then 0 else 1 end`,
  );
  return `constraint ${quote(engine, oneOfName(name))} check (${terms.join(' + ')} = 1)`;
}

/** The foreign keys and checks of a new table. */
export function constraintClauses(engine: Engine, table: Table): string[] {
  return [
    ...Object.keys(table.references).map((column) => referenceClause(engine, table, column)),
    ...Object.keys(table.oneOf).map((name) => oneOfClause(engine, table, name)),
  ];
}

export function createTable(engine: Engine, name: string, parts: readonly string[]): string {
  return `create table ${quote(engine, name)} (\n  ${parts.join(',\n  ')}\n)`;
}
