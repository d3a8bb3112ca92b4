import type { SqlDatabase } from '../adapters/sql/database.js';
import { replay } from './snapshot.js';
import type { Migrations } from './steps.js';

/** The tables and columns that the migrations describe and the database lacks. It only reads. */
export async function missingFrom(db: SqlDatabase, migrations: Migrations): Promise<string[]> {
  const { readCatalog } = await import('./catalog/read.js');
  const fold = (name: string): string => (db.engine === 'postgres' ? name : name.toLowerCase());
  const present = new Map(
    (await readCatalog(db)).map(({ name, columns }) => [
      fold(name),
      new Set(columns.map((column) => fold(column.name))),
    ]),
  );
  return [...replay(migrations)].flatMap(([name, table]) => {
    const columns = present.get(fold(name));
    if (!columns) return [name];
    const lacking = Object.keys(table.columns).filter((column) => !columns.has(fold(column)));
    return lacking.map((column) => `${name}.${column}`);
  });
}
