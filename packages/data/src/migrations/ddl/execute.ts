import { sql } from 'kysely';
import type { SqlDatabase } from '../../adapters/sql/database.js';
import { didYouMean } from '../../suggestion.js';
import { readCatalog } from '../catalog/read.js';
import { type CatalogIndex, type CatalogTable, keyOf } from '../catalog/types.js';
import { sameNames, type Table, type Transition } from '../snapshot.js';
import { quote, rows } from '../statement.js';
import type { MigrationStep, Names, Steps } from '../steps.js';
import { indexesOf, indexName, oneOfName } from './clauses.js';
import type { Change, Editor } from './editor.js';
import { storedFill } from './fill.js';
import { mysqlEditor } from './mysql.js';
import { postgresEditor } from './postgres.js';
import { refuseMisfits, refuseNulls, refuseOrphans, refuseRows } from './row-checks.js';
import { sqliteEditor } from './sqlite.js';

const editors = { sqlite: sqliteEditor, postgres: postgresEditor, mysql: mysqlEditor };

interface Context {
  readonly db: SqlDatabase;
  readonly editor: Editor;
  /** The step may have taken effect already, in a process that died. */
  readonly interrupted: boolean;
}

/** Carries out a step. An adopted table is taken to be missing, and is made. */
export async function executeStep(
  db: SqlDatabase,
  { step, before, after }: Transition,
  interrupted: boolean,
): Promise<void> {
  if ('run' in step) return void (await step.run(db.kysely, db.engine));
  const context = { db, editor: await editors[db.engine](db), interrupted };
  const q = (name: string): string => quote(db.engine, name);
  const gone = async (name: string): Promise<boolean> =>
    interrupted && (await readCatalog(db, name)).length === 0;

  if ('createTable' in step) {
    if (interrupted && !(await gone(step.createTable))) return;
    await context.editor.createTable(step.createTable, after.get(step.createTable)!);
  } else if ('adoptTable' in step) {
    await context.editor.createTable(step.adoptTable, after.get(step.adoptTable)!);
  } else if ('dropTable' in step) {
    if (!(await gone(step.dropTable))) await rows(db, `drop table ${q(step.dropTable)}`);
  } else if ('renameTable' in step) {
    const { renameTable: from, to } = step;
    // SQLite takes a name that differs only in case for the one that it has.
    const stops = db.engine === 'sqlite' ? [from, 'mosspole_renamed', to] : [from, to];
    for (const [index, name] of (await gone(from)) ? [] : stops.slice(1).entries()) {
      await rows(db, `alter table ${q(stops[index]!)} rename to ${q(name)}`);
    }
    await renameIndexes(context, from, before.get(from)!, to, after.get(to)!);
  } else {
    const name = step.table;
    const live = await liveTable(db, name);
    await changeTable(context, step, {
      name,
      live,
      before: before.get(name)!,
      after: after.get(name)!,
    });
  }
}

async function changeTable(
  context: Context,
  step: Extract<MigrationStep, { table: string }>,
  change: Change,
): Promise<void> {
  const { db, editor, interrupted } = context;
  const { name, live } = change;
  const q = (text: string): string => quote(db.engine, text);
  const has = (column: string): boolean => live.columns.some((other) => other.name === column);
  const indexes = (columns: Names, kind: CatalogIndex['kind']): CatalogIndex[] =>
    live.indexes.filter(
      (index) => index.kind === kind && index.plain && sameNames(index.columns, columns),
    );
  const references = (column: string): CatalogTable['foreignKeys'] =>
    live.foreignKeys.filter(({ columns }) => sameNames(columns, [column]));
  const checked = (oneOf: string): boolean =>
    live.checks.some((check) => check.name === oneOfName(oneOf));

  // Constraints are found by their columns: those of an adopted table have names of their own.
  if ('addColumn' in step) {
    if (!has(step.addColumn) || !interrupted) await addColumn(context, step, change);
    else if (!step.as.counter) await completeColumn(context, step, change);
  } else if ('alterColumn' in step) {
    requireColumns(live, [step.alterColumn]);
    await alterColumn(context, change, step.alterColumn, step.fill);
  } else if ('renameColumn' in step) {
    if (has(step.renameColumn) || !interrupted) {
      await rows(
        db,
        `alter table ${q(name)} rename column ${q(step.renameColumn)} to ${q(step.to)}`,
      );
    }
    await renameIndexes(context, name, change.before, name, change.after);
  } else if ('dropColumn' in step) {
    if (has(step.dropColumn) || !interrupted)
      await rows(db, `alter table ${q(name)} drop column ${q(step.dropColumn)}`);
  } else if ('changeKey' in step) {
    if (!sameNames(keyOf(live)?.columns ?? [], step.changeKey)) await editor.changeKey(change);
  } else if ('addIndex' in step || 'addUnique' in step) {
    const unique = 'addUnique' in step;
    const columns = unique ? step.addUnique : step.addIndex;
    const made = live.indexes.some((index) => index.name === indexName(name, columns, unique));
    if (!made) await editor.addIndex(change, columns, unique);
  } else if ('dropIndex' in step || 'dropUnique' in step) {
    const found =
      'dropIndex' in step ? indexes(step.dropIndex, 'index') : indexes(step.dropUnique, 'unique');
    for (const index of found) await editor.dropIndex(change, index);
  } else if ('addReference' in step) {
    if (references(step.addReference).some(({ table }) => table === step.to.table)) return;
    await refuseOrphans(db, change, step.addReference);
    await editor.addReference(change, step.addReference);
  } else if ('dropReference' in step) {
    for (const key of references(step.dropReference)) await editor.dropReference(change, key);
  } else if ('addOneOf' in step) {
    if (!checked(step.addOneOf)) await editor.addOneOf(change, step.addOneOf);
  } else if (checked(step.dropOneOf)) {
    await editor.dropCheck(change, oneOfName(step.dropOneOf));
  }
}

async function addColumn(
  context: Context,
  step: Steps['addColumn'],
  change: Change,
): Promise<void> {
  const { db, editor } = context;
  const { addColumn: column, as, fill } = step;
  if (as.counter) return editor.addCounter(change, column);
  if (fill !== undefined) storedFill(db.engine, as, fill);
  else if (!as.nullable) await refuseRows(db, change.name);
  const [table, name] = [quote(db.engine, change.name), quote(db.engine, column)];
  await rows(
    db,
    `alter table ${table} add column ${name} ${editor.columnType(change.after, column)}`,
  );
  try {
    await completeColumn(context, step, change);
  } catch (error) {
    // MySQL has committed the column, and a step must be done or not done.
    if (db.engine === 'mysql') await rows(db, `alter table ${table} drop column ${name}`);
    throw error;
  }
}

/** A column is added as nullable, then filled, and only then made required. */
async function completeColumn(
  context: Context,
  { addColumn: column, as, fill }: Steps['addColumn'],
  change: Change,
): Promise<void> {
  if (as.nullable && fill === undefined) return;
  const columns = { ...change.after.columns, [column]: { ...as, nullable: true } };
  const live = await liveTable(context.db, change.name);
  await alterColumn(
    context,
    { ...change, live, before: { ...change.after, columns } },
    column,
    fill,
  );
}

async function alterColumn(
  { db, editor }: Context,
  change: Change,
  name: string,
  fill: unknown,
): Promise<void> {
  const [old, wanted] = [change.before.columns[name]!, change.after.columns[name]!];
  await refuseMisfits(db, change, name);
  if (fill === undefined || !old.nullable) {
    if (old.nullable && !wanted.nullable) await refuseNulls(db, change, name);
    return editor.alterColumn(change, name);
  }
  // The fill has the new type, so the type changes first.
  const value = storedFill(db.engine, wanted, fill);
  const between = {
    ...change.after,
    columns: { ...change.after.columns, [name]: { ...wanted, nullable: true } },
  };
  await editor.alterColumn({ ...change, after: between }, name);
  await sql`update ${sql.id(change.name)} set ${sql.id(name)} = ${value} where ${sql.id(name)} is null`.execute(
    db.kysely,
  );
  await editor.alterColumn(
    { ...change, before: between, live: await liveTable(db, change.name) },
    name,
  );
}

/** An index's name tells which fields a duplicate is in, so it follows its table and columns. */
async function renameIndexes(
  { db, editor }: Context,
  oldName: string,
  before: Table,
  name: string,
  after: Table,
): Promise<void> {
  const live = await liveTable(db, name);
  const renamed = indexesOf(after);
  for (const [place, index] of indexesOf(before).entries()) {
    const found = live.indexes.find((other) => other.name === indexName(oldName, ...index));
    const to = indexName(name, ...renamed[place]!);
    if (found && found.name !== to) await editor.renameIndex(name, found, to);
  }
}

async function liveTable(db: SqlDatabase, name: string): Promise<CatalogTable> {
  const [live] = await readCatalog(db, name);
  if (!live) throw new Error(`the database has no table "${name}".`);
  return live;
}

export function requireColumns(live: CatalogTable, columns: Names): void {
  const present = live.columns.map(({ name }) => name);
  const missing = columns.find((name) => !present.includes(name));
  if (missing === undefined) return;
  throw new Error(`the table has no column "${missing}".${didYouMean(missing, present)}`);
}
