import type { SqlDatabase } from '../../adapters/sql/database.js';
import {
  type Clause,
  type Definition,
  parseColumn,
  parseConstraint,
} from '../catalog/sqlite-definition.js';
import { describeType } from '../conversion.js';
import { sameNames, type Table } from '../snapshot.js';
import { quote, rows } from '../statement.js';
import type { Column, Names } from '../steps.js';
import * as clauses from './clauses.js';
import type { Change, Editor } from './editor.js';
import { rebuild } from './sqlite-rebuild.js';

const q = (names: string | Names): string => quote('sqlite', names);

/** Without `autoincrement`, SQLite would give a deleted row's id to the next. */
const COUNTER = 'primary key autoincrement';

function typeOf({ type }: Column): string {
  if (type === 'float') return 'real';
  return type === 'int32' || type === 'int64' || type === 'boolean' ? 'integer' : 'text';
}

function definition(table: Table, name: string): string {
  const column = table.columns[name]!;
  return `${q(name)} ${typeOf(column)}${clauses.nullClause(table, name)}${column.counter ? ` ${COUNTER}` : ''}`;
}

function keyClauses(table: Table): string[] {
  return table.columns[table.key[0]!]!.counter ? [] : [clauses.keyClause('sqlite', table)];
}

/** SQL for a value in its new type, where the column's affinity is not enough. */
function converted(value: string, from: Column, to: Column): string | undefined {
  if (to.type !== 'decimal' || describeType(from) === describeType(to)) return undefined;
  if (from.type === 'float') {
    return `iif(${value} is null, null, printf('%.${to.scale}f', round(${value}, ${to.scale}) + 0.0))`;
  }
  // A decimal is text with its full scale. Digits are cut only where they are known to be zeros.
  const [old, scale] = [from.scale ?? 0, to.scale!];
  if (scale === old) return undefined;
  if (scale > old) return `${value} || '${old === 0 ? '.' : ''}${'0'.repeat(scale - old)}'`;
  return `substr(${value}, 1, length(${value}) - ${old - scale + (scale === 0 ? 1 : 0)})`;
}

function remove(table: Definition, unwanted: (clause: Clause) => boolean): void {
  table.constraints = table.constraints.filter((clause) => !unwanted(clause));
  for (const column of table.columns)
    column.clauses = column.clauses.filter((clause) => !unwanted(clause));
}

function on(columns: Names, ...kinds: string[]): (clause: Clause) => boolean {
  const lower = (names: Names): Names => names.map((name) => name.toLowerCase());
  return (clause) =>
    kinds.includes(clause.kind) && sameNames(lower(clause.columns), lower(columns));
}

function setKey(table: Definition, after: Table): void {
  remove(table, ({ kind }) => kind === 'primary');
  const [constraint] = keyClauses(after);
  if (constraint) return void table.constraints.unshift(parseConstraint(constraint));
  const column = table.columns.find(({ name }) => name === after.key[0])!;
  column.type = 'integer';
  column.clauses.push(parseConstraint(COUNTER));
}

export function sqliteEditor(db: SqlDatabase): Editor {
  const run = async (statement: string): Promise<void> => void (await rows(db, statement));
  const constrain = (change: Change, clause: string): Promise<void> =>
    rebuild(db, change, (table) => table.constraints.push(parseConstraint(clause)));
  const drop = (change: Change, unwanted: (clause: Clause) => boolean): Promise<void> =>
    rebuild(db, change, (table) => remove(table, unwanted));

  return {
    columnType: (table, column) => typeOf(table.columns[column]!),
    async createTable(name, table) {
      await run(
        clauses.createTable('sqlite', name, [
          ...Object.keys(table.columns).map((column) => definition(table, column)),
          ...keyClauses(table),
          ...clauses.constraintClauses('sqlite', table),
        ]),
      );
      for (const index of clauses.indexesOf(table))
        await run(clauses.createIndex('sqlite', name, ...index));
    },
    addCounter: (change, column) =>
      rebuild(db, change, (table) => {
        table.columns.push(parseColumn(`${q(column)} integer not null`));
        setKey(table, change.after);
      }),
    async alterColumn(change, name) {
      const [old, wanted] = [change.before.columns[name]!, change.after.columns[name]!];
      // SQLite enforces no size, so an adopted column keeps its type and its values.
      const own = !change.before.adopted;
      const value = own ? converted(q(name), old, wanted) : undefined;
      const retyped = own && typeOf(old) !== typeOf(wanted);
      const recounts = !old.counter !== !wanted.counter;
      if (!value && !retyped && !recounts && !old.nullable === !wanted.nullable) return;
      const edit = (table: Definition): void => {
        const column = table.columns.find((other) => other.name === name)!;
        if (retyped) column.type = typeOf(wanted);
        remove(table, on([name], 'not', 'null'));
        if (!wanted.nullable) column.clauses.unshift(...parseColumn(`${q(name)} not null`).clauses);
        if (recounts) setKey(table, change.after);
      };
      await rebuild(db, change, edit, new Map(value ? [[name, value]] : []));
    },
    changeKey: (change) => rebuild(db, change, (table) => setKey(table, change.after)),
    addIndex: ({ name }, columns, unique) =>
      run(clauses.createIndex('sqlite', name, columns, unique)),
    dropIndex: (change, { name, columns, constraint }) =>
      constraint ? drop(change, on(columns, 'unique')) : run(`drop index ${q(name)}`),
    async renameIndex(table, { name, columns, kind }, to) {
      await run(`drop index ${q(name)}`);
      await run(clauses.createIndex('sqlite', table, columns, kind === 'unique', to));
    },
    addReference: (change, column) =>
      constrain(change, clauses.referenceClause('sqlite', change.after, column)),
    dropReference: (change, { columns }) => drop(change, on(columns, 'foreign', 'references')),
    addOneOf: (change, name) =>
      constrain(change, clauses.oneOfClause('sqlite', change.after, name)),
    dropCheck: (change, check) => drop(change, ({ name }) => name === check),
  };
}
