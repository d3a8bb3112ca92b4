import type { SqlDatabase } from '../../adapters/sql/database.js';
import { type Definition, parseDefinition } from '../catalog/sqlite-definition.js';
import { withPragma } from '../sqlite-transaction.js';
import { quote, rows } from '../statement.js';
import { createTable } from './clauses.js';
import type { Change } from './editor.js';

const SPARE = 'mosspole_rebuilt';

/**
 * Makes a change that SQLite's `alter table` cannot: copies the rows to a table with the edited
 * definition, which then takes the old one's place with its indexes, triggers and counter.
 * `values` gives SQL for the columns whose values change. Foreign keys must be off.
 */
export async function rebuild(
  db: SqlDatabase,
  { name, live }: Change,
  edit: (definition: Definition) => void,
  values: ReadonlyMap<string, string> = new Map(),
): Promise<void> {
  const q = (names: string | string[]): string => quote('sqlite', names);
  const stored = await rows<{ type: string; sql: string }>(
    db,
    'select type, sql from sqlite_master where tbl_name = ? collate nocase and sql is not null order by rowid',
    [name],
  );
  const { sql } = stored.find(({ type }) => type === 'table')!;
  const definition = parseDefinition(sql);
  edit(definition);
  const text = (clause: { tokens: readonly string[] }): string => clause.tokens.join('').trim();
  const parts = [
    ...definition.columns.map((column) =>
      [q(column.name), column.type, ...column.clauses.map(text)].join(' '),
    ),
    ...definition.constraints.map(text),
  ];
  await rows(db, createTable('sqlite', SPARE, parts) + definition.options);

  // Given the old counter first, the copy can only raise it.
  if ([sql, parts.join()].every((statement) => /\bautoincrement\b/i.test(statement))) {
    await rows(
      db,
      'insert into sqlite_sequence select ?, seq from sqlite_sequence where name = ?',
      [SPARE, name],
    );
  }
  const copied = live.columns.filter(({ computed }) => !computed).map((column) => column.name);
  const sources = copied.map((column) => values.get(column) ?? q(column));
  // `or abort` overrides a constraint's own `on conflict`, which could drop rows.
  await rows(
    db,
    `insert or abort into ${SPARE} (${q(copied)}) select ${sources.join(', ')} from ${q(name)}`,
  );
  await rows(db, `drop table ${q(name)}`);
  // The modern rename refuses while a view or a trigger names the table that was just dropped.
  await withPragma(db, 'legacy_alter_table', 1, () =>
    rows(db, `alter table ${SPARE} rename to ${q(name)}`),
  );
  for (const other of stored) if (other.type !== 'table') await rows(db, other.sql);
}
