import type { SqlDatabase } from '../../adapters/sql/database.js';
import { messageOf } from '../../errors.js';
import { groupBy } from '../../query/group.js';
import { rows } from '../statement.js';
import { allClauses, parseDefinition } from './sqlite-definition.js';
import { isBracket } from './tokens.js';
import type { CatalogForeignKey, CatalogIndex, CatalogTable } from './types.js';

export async function readSqlite(db: SqlDatabase, only?: string): Promise<CatalogTable[]> {
  const listed = await rows<{ name: string; type: string; sql: string }>(
    db,
    `select l.name, l.type, m.sql from pragma_table_list l join sqlite_master m on m.name = l.name
     where l.schema = 'main' and m.type in ('table', 'view') and l.type <> 'shadow'
       and l.name not like 'sqlite\\_%' escape '\\' and l.name = coalesce(?, l.name)`,
    [only ?? null],
  );
  const tables: CatalogTable[] = [];
  for (const { name, type, sql } of listed) {
    const view = type === 'view';
    const empty = {
      name,
      view,
      comment: undefined,
      columns: [],
      indexes: [],
      foreignKeys: [],
      checks: [],
    };
    if (type === 'virtual') tables.push({ ...empty, unsupported: 'it is a virtual table' });
    else {
      // A view may name a table that is gone, or a function that this process lacks.
      const parts = await readTable(db, name, view ? undefined : sql).catch((error: unknown) => {
        if (!view) throw error;
        return { unsupported: `it cannot be read (${messageOf(error)})` };
      });
      tables.push({ ...empty, ...parts });
    }
  }
  return tables;
}

async function readTable(
  db: SqlDatabase,
  name: string,
  sql: string | undefined,
): Promise<Partial<CatalogTable>> {
  const columns = await rows(db, 'select * from pragma_table_xinfo(?) order by cid', [name]);
  const key = await keyColumns(db, name);
  const indexes = await readIndexes(db, name);
  // A key with no index of its own is the row id, which counts up.
  const rowId = key.length === 1 && !indexes.some(({ kind }) => kind === 'key');
  if (rowId)
    indexes.unshift({ name: '', columns: key, kind: 'key', plain: true, constraint: true });
  const checks = sql ? allClauses(parseDefinition(sql)).filter(({ kind }) => kind === 'check') : [];
  return {
    columns: columns.map((column) => ({
      name: String(column.name),
      type: String(column.type).toLowerCase(),
      nullable: !Number(column.notnull) && !Number(column.pk),
      default: (column.dflt_value as string | null) ?? undefined,
      counter: rowId && column.name === key[0],
      computed: Number(column.hidden) > 1,
      comment: undefined,
    })),
    indexes,
    foreignKeys: await readForeignKeys(db, name),
    checks: checks.map(({ name, tokens }) => ({
      name,
      expression: tokens.find(isBracket)!.trim(),
    })),
  };
}

async function keyColumns(db: SqlDatabase, table: string): Promise<string[]> {
  const found = await rows(db, 'select name from pragma_table_info(?) where pk > 0 order by pk', [
    table,
  ]);
  return found.map(({ name }) => String(name));
}

async function readIndexes(db: SqlDatabase, table: string): Promise<CatalogIndex[]> {
  const found = await rows(
    db,
    `select l.name, l."unique", l.origin, l.partial, i.name as "column"
     from pragma_index_list(?) l, pragma_index_info(l.name) i order by l.name, i.seqno`,
    [table],
  );
  return [...groupBy(found, ({ name }) => String(name))].map(([name, parts]) => {
    const { origin, unique, partial } = parts[0]!;
    return {
      name,
      columns: parts.flatMap(({ column }) => (column === null ? [] : [String(column)])),
      kind: origin === 'pk' ? 'key' : Number(unique) ? 'unique' : 'index',
      plain: !Number(partial) && parts.every(({ column }) => column !== null),
      constraint: origin !== 'c',
    };
  });
}

/** A foreign key may spell its target in another case, and may leave out the columns. */
async function readForeignKeys(db: SqlDatabase, table: string): Promise<CatalogForeignKey[]> {
  const found = await rows(
    db,
    `select f.id, f."from", f.on_delete, f.on_update, coalesce(m.name, f."table") as target,
       coalesce((select name from pragma_table_info(m.name) where name = f."to" collate nocase), f."to") as "to"
     from pragma_foreign_key_list(?) f
     left join sqlite_master m on m.type = 'table' and m.name = f."table" collate nocase
     order by f.id desc, f.seq`,
    [table],
  );
  const keys: CatalogForeignKey[] = [];
  for (const [name, parts] of groupBy(found, ({ id }) => String(id))) {
    const { target, to, on_delete, on_update } = parts[0]!;
    keys.push({
      name,
      columns: parts.map(({ from }) => String(from)),
      table: String(target),
      targetColumns:
        to === null ? await keyColumns(db, String(target)) : parts.map((part) => String(part.to)),
      onDelete: String(on_delete).toLowerCase(),
      onUpdate: String(on_update).toLowerCase(),
    });
  }
  return keys;
}
