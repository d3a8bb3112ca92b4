import { messageOf, SetupError } from '../errors.js';
import { didYouMean } from '../suggestion.js';
import { checkTable } from './check-table.js';
import { conversionOf, describeType } from './conversion.js';
import {
  describeStep,
  type Migration,
  type Migrations,
  type MigrationStep,
  type Names,
  type TableDefinition,
} from './steps.js';

export interface Table extends Required<TableDefinition> {
  readonly adopted: boolean;
}

/** The tables as some steps leave them. It is never stored, so it cannot disagree with them. */
export type Snapshot = ReadonlyMap<string, Table>;

export function sameNames(a: Names, b: Names): boolean {
  return a.length === b.length && a.every((name, index) => name === b[index]);
}

/** The migrations in the order in which they run. */
export function inOrder(migrations: Migrations): [string, Migration][] {
  return Object.keys(migrations)
    .sort()
    .map((name) => {
      const found = migrations[name];
      if (Array.isArray(found?.steps)) return [name, found];
      throw new SetupError(`Migration ${name} must be a value made by migration([...]).`);
    });
}

/** The snapshot after all the migrations. Throws on a step that does not fit those before it. */
export function replay(migrations: Migrations, start: Snapshot = new Map()): Snapshot {
  let snapshot = start;
  for (const [name, { steps }] of inOrder(migrations)) {
    for (const [index, step] of steps.entries()) {
      try {
        snapshot = afterStep(snapshot, step);
      } catch (error) {
        const known = typeof step === 'object' && step && !(error instanceof UnknownStep);
        const place = `Migration ${name}, step ${index + 1}${known ? ` (${describeStep(step)})` : ''}`;
        throw new SetupError(`${place}: ${messageOf(error)}`);
      }
    }
  }
  return snapshot;
}

/** A step with the tables before and after it. */
export interface Transition {
  readonly step: MigrationStep;
  readonly before: Snapshot;
  readonly after: Snapshot;
}

export function transitionsOf(steps: readonly MigrationStep[], start: Snapshot): Transition[] {
  let after = start;
  return steps.map((step) => {
    const before = after;
    after = afterStep(before, step);
    return { step, before, after };
  });
}

class UnknownStep extends Error {}

export function afterStep(before: Snapshot, step: MigrationStep): Snapshot {
  if (typeof step !== 'object' || !step) throw new UnknownStep('expected an object.');
  if ('run' in step) return before;
  const tables = new Map(before);
  const existing = (name: string): Table =>
    tables.get(name) ?? fail(`there is no table "${name}".${didYouMean(name, tables.keys())}`);
  const vacant = (name: string): string =>
    tables.has(name) ? fail(`the table "${name}" exists already.`) : name;

  if ('createTable' in step || 'adoptTable' in step) {
    const adopted = 'adoptTable' in step;
    const name = adopted ? step.adoptTable : vacant(step.createTable);
    const { columns, key, references = {}, unique = [], indexes = [], oneOf = {} } = step;
    tables.set(name, { columns, key, references, unique, indexes, oneOf, adopted });
    checkTable(name, tables);
  } else if ('renameTable' in step) {
    tables.set(vacant(step.to), existing(step.renameTable)).delete(step.renameTable);
    retarget(tables, step.renameTable, (target) => ({ ...target, table: step.to }));
    checkTable(step.to, tables);
  } else if ('dropTable' in step) {
    existing(step.dropTable);
    tables.delete(step.dropTable);
    retarget(tables, step.dropTable, (_, from) => fail(`${from} refers to it. Drop that first.`));
  } else if ('table' in step) {
    tables.set(step.table, changed(existing(step.table), step));
    if ('renameColumn' in step) {
      retarget(tables, step.table, (target) =>
        target.column === step.renameColumn ? { ...target, column: step.to } : target,
      );
    }
    checkTable(step.table, tables);
  } else {
    throw unknownStep(step);
  }
  return tables;
}

function changed(table: Table, step: Extract<MigrationStep, { table: string }>): Table {
  const { columns, references, unique, indexes, oneOf } = table;
  if ('addColumn' in step) {
    const key = step.as.counter ? [step.addColumn] : table.key;
    return { ...table, key, columns: added(columns, step.addColumn, step.as) };
  }
  if ('alterColumn' in step) {
    const old = entry(columns, step.alterColumn);
    if (conversionOf(old, step.as, table.adopted) === 'none') {
      fail(
        `${describeType(old)} cannot become ${describeType(step.as)}. Add a column, copy the values in a run step, and drop this one.`,
      );
    }
    return { ...table, columns: { ...columns, [step.alterColumn]: step.as } };
  }
  if ('renameColumn' in step) {
    added(columns, step.to, entry(columns, step.renameColumn));
    return withColumnRenamed(table, step.renameColumn, step.to);
  }
  if ('dropColumn' in step) return { ...table, columns: removed(columns, step.dropColumn) };
  if ('changeKey' in step) return { ...table, key: step.changeKey };
  if ('addIndex' in step) return { ...table, indexes: listed(indexes, step.addIndex) };
  if ('dropIndex' in step) return { ...table, indexes: unlisted(indexes, step.dropIndex) };
  if ('addUnique' in step) return { ...table, unique: listed(unique, step.addUnique) };
  if ('dropUnique' in step) return { ...table, unique: unlisted(unique, step.dropUnique) };
  if ('addReference' in step) {
    return { ...table, references: added(references, step.addReference, step.to) };
  }
  if ('dropReference' in step) {
    return { ...table, references: removed(references, step.dropReference) };
  }
  if ('addOneOf' in step) return { ...table, oneOf: added(oneOf, step.addOneOf, step.columns) };
  if ('dropOneOf' in step) return { ...table, oneOf: removed(oneOf, step.dropOneOf) };
  throw unknownStep(step);
}

function withColumnRenamed(table: Table, from: string, to: string): Table {
  const name = (column: string): string => (column === from ? to : column);
  const keys = <T>(record: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [name(key), value]));
  return {
    ...table,
    columns: keys(table.columns),
    references: keys(table.references),
    key: table.key.map(name),
    unique: table.unique.map((names) => names.map(name)),
    indexes: table.indexes.map((names) => names.map(name)),
    oneOf: Object.fromEntries(
      Object.entries(table.oneOf).map(([key, names]) => [key, names.map(name)]),
    ),
  };
}

type Target = Table['references'][string];

/** Replaces every reference to a table. */
function retarget(
  tables: Map<string, Table>,
  to: string,
  replace: (target: Target, from: string) => Target,
): void {
  for (const [name, table] of tables) {
    const references = Object.entries(table.references).map(
      ([column, target]): [string, Target] => [
        column,
        target.table === to ? replace(target, `${name}.${column}`) : target,
      ],
    );
    tables.set(name, { ...table, references: Object.fromEntries(references) });
  }
}

function entry<T>(record: Record<string, T>, name: string): T {
  if (Object.hasOwn(record, name)) return record[name]!;
  return fail(`there is no "${name}".${didYouMean(name, Object.keys(record))}`);
}

function added<T>(record: Record<string, T>, name: string, value: T): Record<string, T> {
  if (Object.hasOwn(record, name)) fail(`"${name}" exists already.`);
  return { ...record, [name]: value };
}

function removed<T>(record: Record<string, T>, name: string): Record<string, T> {
  entry(record, name);
  return Object.fromEntries(Object.entries(record).filter(([key]) => key !== name));
}

function listed(lists: readonly Names[], names: Names): Names[] {
  if (lists.some((list) => sameNames(list, names))) fail('it exists already.');
  return [...lists, names];
}

function unlisted(lists: readonly Names[], names: Names): Names[] {
  const rest = lists.filter((list) => !sameNames(list, names));
  return rest.length < lists.length ? rest : fail('there is none on these columns.');
}

function unknownStep(step: object): Error {
  return new UnknownStep(
    `{ ${Object.keys(step).join(', ')} } is not a step. Expected one such as { addColumn, table, as }.`,
  );
}

function fail(reason: string): never {
  throw new SetupError(reason);
}
