import type { SqlDatabase } from '../../adapters/sql/database.js';
import { rows } from '../statement.js';
import type { CatalogTable } from './types.js';

const names = (table: string, numbers: string): string => `(
  select coalesce(json_agg(a.attname order by n.place), '[]')
  from unnest(${numbers}) with ordinality n(number, place)
  join pg_attribute a on a.attrelid = ${table} and a.attnum = n.number)`;

const action = (
  code: string,
): string => `case ${code} when 'c' then 'cascade' when 'n' then 'set null'
  when 'd' then 'set default' when 'r' then 'restrict' else 'no action' end`;

// A domain counts as the type that it is made from.
const COLUMNS = `
  select json_agg(json_build_object(
    'name', a.attname,
    'type', format_type(base.oid, base.modifier),
    'collation', (select collname from pg_collation where oid = a.attcollation and collname <> 'default'),
    'nullable', not (a.attnotnull or t.typnotnull),
    'default', coalesce(pg_get_expr(d.adbin, d.adrelid), t.typdefault),
    'counter', a.attidentity <> '' or coalesce(pg_get_expr(d.adbin, d.adrelid) like 'nextval(%', false),
    'computed', a.attgenerated <> '' or a.attidentity = 'a',
    'values', (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = base.oid),
    'comment', col_description(c.oid, a.attnum)) order by a.attnum)
  from pg_attribute a
  join pg_type t on t.oid = a.atttypid
  left join pg_attrdef d on d.adrelid = c.oid and d.adnum = a.attnum
  cross join lateral (
    with recursive chain(oid, modifier, depth) as (
      select a.atttypid, a.atttypmod, 0
      union all
      select typbasetype, typtypmod, depth + 1 from chain join pg_type using (oid) where typtype = 'd')
    select * from chain order by depth desc limit 1) base
  where a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped`;

const INDEXES = `
  select json_agg(json_build_object(
    'name', x.relname,
    'columns', ${names('c.oid', '(i.indkey::int2[])[0:i.indnkeyatts - 1]')},
    'kind', case when i.indisprimary then 'key' when i.indisunique then 'unique' else 'index' end,
    'plain', i.indexprs is null and i.indpred is null and i.indisvalid and m.amname = 'btree',
    'constraint', exists (select from pg_constraint where conindid = x.oid and contype in ('p', 'u', 'x'))
  ) order by x.relname)
  from pg_index i join pg_class x on x.oid = i.indexrelid join pg_am m on m.oid = x.relam
  where i.indrelid = c.oid`;

const FOREIGN_KEYS = `
  select json_agg(json_build_object(
    'name', k.conname,
    'columns', ${names('c.oid', 'k.conkey')},
    'table', case when f.relnamespace = c.relnamespace then f.relname::text
      else f.relnamespace::regnamespace || '.' || f.relname end,
    'targetColumns', ${names('f.oid', 'k.confkey')},
    'onDelete', ${action('k.confdeltype')},
    'onUpdate', ${action('k.confupdtype')}) order by k.conname)
  from pg_constraint k join pg_class f on f.oid = k.confrelid
  where k.conrelid = c.oid and k.contype = 'f' and k.conparentid = 0`;

const CHECKS = `
  select json_agg(json_build_object('name', conname, 'expression', pg_get_expr(conbin, conrelid)) order by conname)
  from pg_constraint where conrelid = c.oid and contype = 'c'`;

// Partitions are read through their parent, and an extension's tables are its own business.
const TABLES = `
  select json_strip_nulls(json_build_object(
    'name', c.relname,
    'view', c.relkind in ('v', 'm'),
    'comment', obj_description(c.oid, 'pg_class'),
    'unsupported', case when not has_table_privilege(c.oid, 'select') then 'this user may not read it' end,
    'columns', coalesce((${COLUMNS}), '[]'),
    'indexes', coalesce((${INDEXES}), '[]'),
    'foreignKeys', coalesce((${FOREIGN_KEYS}), '[]'),
    'checks', coalesce((${CHECKS}), '[]')))::text as definition
  from pg_class c join pg_namespace s on s.oid = c.relnamespace
  where s.nspname = current_schema() and c.relkind in ('r', 'p', 'f', 'v', 'm') and not c.relispartition
    and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
    and ($1::text is null or c.relname = $1::text)`;

export async function readPostgres(db: SqlDatabase, only?: string): Promise<CatalogTable[]> {
  const found = await rows<{ definition: string }>(db, TABLES, [only ?? null]);
  return found.map(({ definition }) => JSON.parse(definition) as CatalogTable);
}
