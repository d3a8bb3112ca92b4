import type { SqlDatabase } from '../../adapters/sql/database.js';
import { groupBy } from '../../query/group.js';
import { rows } from '../statement.js';
import { mysqlText, partsOf } from './tokens.js';
import type { CatalogColumn, CatalogForeignKey, CatalogIndex, CatalogTable } from './types.js';

type Row = Record<string, string | undefined>;

export async function isMariaDb(db: SqlDatabase): Promise<boolean> {
  const [row] = await rows(db, 'select version() as version');
  return /mariadb/i.test(String(row!.version));
}

export async function readMysql(db: SqlDatabase, only?: string): Promise<CatalogTable[]> {
  const maria = await isMariaDb(db);
  // MySQL 8 gives these names in upper case, and some values as bytes.
  const read = async (from: string, schema: string, order: string): Promise<Map<string, Row[]>> => {
    const where = `${schema} = database()${only === undefined ? '' : ' and table_name = ?'}`;
    const query = `select * from ${from} where ${where} order by ${order}`;
    const found = (await rows(db, query, only === undefined ? [] : [only])).map((row): Row =>
      Object.fromEntries(
        Object.entries(row).map(([key, value]) => [key.toLowerCase(), value?.toString()]),
      ),
    );
    return groupBy(found, (row) => row.table_name!);
  };
  const tables = await read('information_schema.tables', 'table_schema', 'table_name');
  const columns = await read('information_schema.columns', 'table_schema', 'ordinal_position');
  const indexes = await read(
    'information_schema.statistics',
    'table_schema',
    'index_name, seq_in_index',
  );
  const uses = await read(
    'information_schema.key_column_usage',
    'table_schema',
    'ordinal_position',
  );
  const rules = await read(
    'information_schema.referential_constraints',
    'constraint_schema',
    'constraint_name',
  );
  const checks = await read(
    maria
      ? 'information_schema.check_constraints'
      : 'information_schema.check_constraints join information_schema.table_constraints using (constraint_catalog, constraint_schema, constraint_name)',
    'constraint_schema',
    'constraint_name',
  );

  return [...tables].map(([name, [table]]) => {
    const view = table!.table_type === 'VIEW';
    return {
      name,
      view,
      comment: view ? undefined : table!.table_comment || undefined,
      unsupported:
        table!.table_type === 'SEQUENCE'
          ? 'it is a sequence'
          : columns.has(name)
            ? undefined
            : 'it cannot be read',
      columns: (columns.get(name) ?? []).map((row) => columnOf(row, maria)),
      indexes: [...groupBy(indexes.get(name) ?? [], (row) => row.index_name).values()].map(indexOf),
      foreignKeys: (rules.get(name) ?? []).map((rule) => foreignKeyOf(rule, uses.get(name) ?? [])),
      checks: (checks.get(name) ?? []).map((row) => ({
        name: row.constraint_name,
        expression: row.check_clause!,
      })),
    };
  });
}

function columnOf(row: Row, maria: boolean): CatalogColumn {
  const { column_type: type = '', column_default: given, extra = '' } = row;
  // MariaDB gives a default as SQL. MySQL gives a constant's bare value, and marks an expression.
  const bare =
    !maria && given !== undefined && !/default_generated/i.test(extra) && !type.startsWith('bit');
  return {
    name: row.column_name!,
    type,
    collation: row.collation_name,
    nullable: row.is_nullable === 'YES',
    default: bare ? `'${given.replace(/['\\]/g, '$&$&')}'` : given === 'NULL' ? undefined : given,
    counter: /auto_increment/i.test(extra),
    computed: /(virtual|stored|persistent) generated/i.test(extra),
    values: type.startsWith('enum(')
      ? partsOf(type.slice(4), 'mysql').map(([value]) => mysqlText(value!))
      : undefined,
    comment: row.column_comment || undefined,
  };
}

function indexOf(parts: Row[]): CatalogIndex {
  const { index_name: name = '', non_unique, index_type = '' } = parts[0]!;
  return {
    name,
    columns: parts.flatMap((part) => part.column_name ?? []),
    kind: name === 'PRIMARY' ? 'key' : non_unique === '0' ? 'unique' : 'index',
    plain:
      ['BTREE', 'HASH'].includes(index_type) &&
      parts.every((part) => part.column_name && !part.sub_part),
    constraint: false,
  };
}

function foreignKeyOf(rule: Row, uses: Row[]): CatalogForeignKey {
  const parts = uses.filter(
    (use) => use.constraint_name === rule.constraint_name && use.referenced_table_name,
  );
  const schema = parts[0]?.referenced_table_schema;
  return {
    name: rule.constraint_name!,
    columns: parts.map((part) => part.column_name!),
    table: (schema === rule.constraint_schema ? '' : `${schema}.`) + rule.referenced_table_name,
    targetColumns: parts.map((part) => part.referenced_column_name!),
    onDelete: rule.delete_rule!.toLowerCase(),
    onUpdate: rule.update_rule!.toLowerCase(),
  };
}
