import { CompiledQuery } from 'kysely';
import type { Engine, SqlDatabase } from '../adapters/sql/database.js';

/** Runs SQL text, and gives its rows. */
export async function rows<Row = Record<string, unknown>>(
  db: SqlDatabase,
  text: string,
  parameters: unknown[] = [],
): Promise<Row[]> {
  return (await db.kysely.executeQuery<Row>(CompiledQuery.raw(text, parameters))).rows;
}

/** One name, or a list of names, as SQL. */
export function quote(engine: Engine, names: string | readonly string[]): string {
  const mark = engine === 'mysql' ? '`' : '"';
  return [names]
    .flat()
    .map((name) => mark + name.replaceAll(mark, mark + mark) + mark)
    .join(', ');
}
