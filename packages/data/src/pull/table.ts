import type { SqlDatabase } from '../adapters/sql/database.js';
import { messageOf, SetupError } from '../errors.js';
import type { CatalogColumn, CatalogTable } from '../migrations/catalog/types.js';
import { sameNames } from '../migrations/snapshot.js';
import type { Names } from '../migrations/steps.js';
import type { ValueType } from '../model/info.js';
import { didYouMean } from '../suggestion.js';
import { isSortable } from '../values/compare.js';
import { mapType } from './column-type.js';
import { contentsOf, tellsRowsApart } from './contents.js';
import { constantOf, enumOf, isNull, jsonColumnOf } from './expressions.js';
import type { PulledField, PulledModel } from './types.js';

export type MappedColumn = Omit<PulledField, 'name' | 'ref'>;

/** A table whose types and key are settled. Its lists still name columns. */
export interface MappedTable extends Pick<
  PulledModel,
  'readOnly' | 'creatable' | 'key' | 'unique' | 'indexes'
> {
  readonly source: CatalogTable;
  readonly columns: readonly MappedColumn[];
}

/** Maps what it can of a table, and adds a note for the rest. */
export async function mapTable(
  db: SqlDatabase,
  table: CatalogTable,
  givenKey: Names | undefined,
  notes: string[],
): Promise<MappedTable | undefined> {
  const own: string[] = [];
  let reason = table.unsupported;
  try {
    const mapped = reason ? undefined : await mapReadable(db, table, givenKey, own);
    notes.push(...own);
    if (mapped) return mapped;
  } catch (error) {
    // A view can fail on its own, where a table fails only with the connection.
    if (!table.view || error instanceof SetupError) throw error;
    reason = `it cannot be read (${messageOf(error)})`;
  }
  reason ??= `no column is known to tell its rows apart. Name some with --key ${table.name}=COLUMN,...`;
  notes.push(`${table.name}: left out, because ${reason.replace(/(?<!\.)$/, '.')}`);
  return undefined;
}

async function mapReadable(
  db: SqlDatabase,
  table: CatalogTable,
  givenKey: Names | undefined,
  notes: string[],
): Promise<MappedTable | undefined> {
  const checked = typesFromChecks(db, table, notes);
  const columns: MappedColumn[] = [];
  let creatable = true;
  for (const column of table.columns) {
    const place = `${table.name}.${column.name}`;
    const mapped = mapType(db.engine, column, await contentsOf(db, table, column));
    const required = !table.view && !column.nullable && !filling(db, column).generated;
    if (typeof mapped === 'string') {
      if (required) creatable = false;
      notes.push(
        `${place}: left out, because ${mapped}.${required ? ' It is required, so rows cannot be created.' : ''}`,
      );
      continue;
    }
    if (mapped.caveat) notes.push(`${place}: ${mapped.caveat}.`);
    const type =
      (mapped.type.kind === 'text' && checked.get(column.name.toLowerCase())) || mapped.type;
    const { name, nullable, comment: description } = column;
    columns.push({
      column: name,
      type,
      range: mapped.range,
      nullable,
      description,
      ...(!table.view && filling(db, column, type)),
    });
  }

  const usable = columns.filter(({ type }) => isSortable(type)).map(({ column }) => column);
  const lists = (kind: string): Names[] =>
    table.indexes
      .filter(
        (index) =>
          index.kind === kind &&
          index.plain &&
          index.columns.every((name) => usable.includes(name)),
      )
      .map((index) => index.columns)
      .filter((names, at, all) => all.findIndex((other) => sameNames(other, names)) === at);
  for (const { name, kind, columns: names, plain } of table.indexes) {
    if (kind !== 'unique' || (plain && names.every((column) => usable.includes(column)))) continue;
    notes.push(
      `${table.name}: the unique index ${name} is not on plain fields. Only the database enforces it.`,
    );
  }
  for (const name of givenKey?.filter((column) => !usable.includes(column)) ?? []) {
    throw new SetupError(
      `--key: ${table.name} has no column "${name}" that can be in a key.${didYouMean(name, usable)}`,
    );
  }

  const required = (names: Names): boolean =>
    columns.every(({ column, nullable }) => !nullable || !names.includes(column));
  const known = givenKey ?? lists('key')[0] ?? lists('unique').find(required);
  const key = known ?? (await guessKey(db, table, usable));
  if (!key) return undefined;
  if (!known) {
    notes.push(
      `${table.name}: it has no key, so (${key.join(', ')}) was guessed from its rows${table.view ? '' : ', and it is read-only'}. Name the key with --key ${table.name}=COLUMN,...`,
    );
  }
  return {
    source: table,
    columns: columns.map((column) =>
      key.includes(column.column) ? asKey(db, table, column, key) : column,
    ),
    readOnly: table.view || !known,
    creatable,
    key,
    unique: lists('unique').filter((names) => !sameNames(names, key)),
    indexes: lists('index'),
  };
}

function typesFromChecks(
  { engine }: SqlDatabase,
  table: CatalogTable,
  notes: string[],
): Map<string, ValueType> {
  const types = new Map<string, ValueType>();
  for (const { expression } of table.checks) {
    const [listed, json] = [enumOf(engine, expression), jsonColumnOf(engine, expression)];
    if (listed) types.set(listed.column.toLowerCase(), { kind: 'enum', values: listed.values });
    else if (json) types.set(json.toLowerCase(), { kind: 'json' });
    else
      notes.push(
        `${table.name}: only the database enforces the check ${expression.replace(/\s+/g, ' ')}.`,
      );
  }
  return types;
}

/** Where a column's value comes from when a create gives none. */
function filling(
  { engine }: SqlDatabase,
  column: CatalogColumn,
  type?: ValueType,
): Pick<PulledField, 'default' | 'generated'> {
  if (column.computed) return { generated: 'always' };
  if (column.counter) return { generated: 'byDefault' };
  if (column.default === undefined || isNull(engine, column.default)) return {};
  const constant = type && constantOf(engine, column.default, type);
  return constant === undefined ? { generated: 'byDefault' } : { default: constant };
}

/** MySQL cannot return a new row, so its key must be a counter, or known before the insert. */
function asKey(
  { engine }: SqlDatabase,
  table: CatalogTable,
  column: MappedColumn,
  key: Names,
): MappedColumn {
  const counts =
    key.length === 1 && table.columns.some(({ name, counter }) => counter && name === key[0]);
  const unknowable =
    engine === 'mysql' &&
    column.generated === 'byDefault' &&
    !counts &&
    column.type.kind !== 'uuid';
  return { ...column, nullable: false, ...(unknowable && { generated: undefined }) };
}

/** Tries `id`, and then more and more of the leading columns. */
async function guessKey(
  db: SqlDatabase,
  table: CatalogTable,
  usable: Names,
): Promise<Names | undefined> {
  const ids = usable.filter((name) => /^id$/i.test(name)).map((name) => [name]);
  const leading = usable.slice(0, 4).map((_, index) => usable.slice(0, index + 1));
  // A link table may so far hold one row for each value of its first column.
  const links = table.foreignKeys.flatMap(({ columns }) => columns);
  const link =
    links.length > 1 &&
    usable.length === links.length &&
    usable.every((name) => links.includes(name));
  for (const candidate of link ? [usable] : [...ids, ...leading]) {
    if (await tellsRowsApart(db, table, candidate)) return candidate;
  }
  return undefined;
}
