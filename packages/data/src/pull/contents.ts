import type { SqlDatabase } from '../adapters/sql/database.js';
import type { CatalogColumn, CatalogTable } from '../migrations/catalog/types.js';
import { quote, rows } from '../migrations/statement.js';
import type { Contents } from './column-type.js';

/** Keeps a look at the rows short on a server that is in use. */
export const SAMPLE_ROWS = 100_000;

function sample({ engine }: SqlDatabase, table: CatalogTable, columns: readonly string[]): string {
  const limit = engine === 'sqlite' && !table.view ? '' : ` limit ${SAMPLE_ROWS}`;
  return `(select ${quote(engine, columns)} from ${quote(engine, table.name)}${limit}) as sample`;
}

/** Looks at a column's rows, if its type leaves something open. */
export async function contentsOf(
  db: SqlDatabase,
  table: CatalogTable,
  column: CatalogColumn,
): Promise<Contents> {
  const value = quote(db.engine, column.name);
  const from = `from ${sample(db, table, [column.name])} where ${value} is not null`;
  if (db.engine === 'postgres' && column.type === 'numeric') {
    const [row] = await rows(db, `select max(scale(${value})) as scale ${from}`);
    return { scale: Number(row!.scale) };
  }
  if (db.engine !== 'sqlite') return {};
  const day = '[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]*';
  const notTime = `typeof(${value}) = 'text' and (${value} not glob '${day}' or julianday(${value}) is null)`;
  const [row] = await rows(
    db,
    `select group_concat(distinct typeof(${value})) as classes,
       max(typeof(${value}) = 'integer' and ${value} not between -2147483648 and 2147483647) as wide,
       max(${/date|time/.test(column.type) ? notTime : 'false'}) as notTime,
       max(${column.type.includes('json') ? `not json_valid(${value})` : 'false'}) as notJson ${from}`,
  );
  const { classes, wide, notTime: badTime, notJson } = row!;
  return {
    classes: (classes as string | null)?.split(',') ?? [],
    wide: Boolean(wide),
    notTime: Boolean(badTime),
    notJson: Boolean(notJson),
  };
}

/** Whether the columns are set in every row, and differ between any two. */
export async function tellsRowsApart(
  db: SqlDatabase,
  table: CatalogTable,
  columns: readonly string[],
): Promise<boolean> {
  const unset = columns.map((name) => `${quote(db.engine, name)} is null`).join(' or ');
  const clashes = await rows(
    db,
    `select 1 from ${sample(db, table, columns)} group by ${quote(db.engine, columns)}
     having count(*) > 1 or ${unset} limit 1`,
  );
  return clashes.length === 0;
}
