import { type RawBuilder, sql } from 'kysely';
import type { Engine, SqlDatabase } from '../../adapters/sql/database.js';
import { describeType } from '../conversion.js';
import { literal } from '../literal.js';
import type { Column } from '../steps.js';
import type { Change } from './editor.js';

type Sql = RawBuilder<unknown>;

const INTEGER_BOUNDS = { int32: 2n ** 31n, int64: 2n ** 63n };

function asText(engine: Engine, value: Sql): Sql {
  return engine === 'mysql' ? sql`cast(${value} as char)` : sql`cast(${value} as text)`;
}

/** Describes the first row that meets a condition, if one does. */
async function firstRow(
  db: SqlDatabase,
  { name, before }: Change,
  column: string,
  condition: Sql,
): Promise<string | undefined> {
  const shown = [column, ...before.key].map(
    (part, index) =>
      sql`substr(${asText(db.engine, sql.id(part))}, 1, 60) as ${sql.id(`c${index}`)}`,
  );
  const query = sql<
    Record<string, unknown>
  >`select ${sql.join(shown)} from ${sql.id(name)} as ${sql.id('row')} where ${condition} limit 1`;
  const [row] = (await query.execute(db.kysely)).rows;
  if (!row) return undefined;
  const [value, ...key] = Object.values(row);
  return `the row with ${before.key.join(', ')} = ${key.join(', ')} holds ${literal(value)}`;
}

/**
 * Throws if a column holds a value that its new type cannot. Left to themselves, the engines would
 * variously refuse it, round it or keep it.
 */
export async function refuseMisfits(db: SqlDatabase, change: Change, name: string): Promise<void> {
  const [from, to] = [change.before.columns[name]!, change.after.columns[name]!];
  if (describeType(from) === describeType(to)) return;
  for (const condition of misfits(db.engine, sql.id(name), from, to, change.before.adopted)) {
    const row = await firstRow(db, change, name, condition);
    if (row)
      throw new Error(
        `${row}, which does not fit ${describeType(to)}. Change such rows in a run step before this one.`,
      );
  }
}

/** Conditions to try in order: a later one may rely on no row meeting those before it. */
function* misfits(
  engine: Engine,
  value: Sql,
  from: Column,
  to: Column,
  adopted: boolean,
): Generator<Sql> {
  const text = asText(engine, value);
  const number =
    engine === 'sqlite' ? sql`cast(${value} as numeric)` : sql`cast(${value} as decimal(65, 0))`;
  if (to.type === 'text' && to.maxLength !== undefined) {
    yield sql`${sql.raw(engine === 'mysql' ? 'char_length' : 'length')}(${text}) > ${sql.lit(to.maxLength)}`;
  } else if (to.type === 'enum') {
    yield sql`${value} not in (${sql.join(to.values ?? [])})`;
  } else if (to.type === 'int32' || to.type === 'int64') {
    if (from.type === 'text') {
      // Only what prints the same again: `007` would lose its zeros.
      const pattern = '^(0|-?[1-9][0-9]{0,18})$';
      if (engine === 'sqlite') yield sql`cast(cast(${value} as integer) as text) <> ${value}`;
      else yield sql`${value} ${sql.raw(engine === 'mysql' ? 'not regexp' : '!~')} ${pattern}`;
    }
    const bound = INTEGER_BOUNDS[to.type];
    yield sql`${number} not between ${sql.lit(-bound)} and ${sql.lit(bound - 1n)}`;
  } else if (to.type === 'decimal') {
    const [whole, scale] = [to.precision! - to.scale!, sql.lit(to.scale!)];
    const cut = (from.scale ?? 0) - to.scale!;
    if (engine === 'sqlite' && !adopted && from.type !== 'float') {
      // Text, which arithmetic would round.
      yield sql`instr(ltrim(${text}, '-0') || '.', '.') - 1 > ${sql.lit(whole)}`;
      if (cut > 0) yield sql`substr(${value}, ${sql.lit(-cut)}) <> ${'0'.repeat(cut)}`;
    } else {
      const exact = engine === 'postgres' ? sql`cast(${value} as numeric)` : value;
      yield sql`abs(round(${exact}, ${scale})) >= ${sql.raw(`1${'0'.repeat(whole)}`)}`;
      if (cut > 0) yield sql`round(${exact}, ${scale}) <> ${exact}`;
    }
  } else if (to.type === 'list' && (to.values || to.maxLength !== undefined)) {
    const items = {
      sqlite: sql`(select value as item from json_each(${sql.id('row')}.${value}))`,
      postgres: sql`json_array_elements_text(${sql.id('row')}.${value})`,
      mysql: sql`json_table(${sql.id('row')}.${value}, '$[*]' columns (item longtext collate utf8mb4_bin path '$'))`,
    }[engine];
    const alias = sql.raw(engine === 'postgres' ? 'items(item)' : 'items');
    for (const condition of misfits(
      engine,
      sql`items.item`,
      from,
      { ...to, type: to.of! },
      adopted,
    )) {
      yield sql`exists (select 1 from ${items} as ${alias} where ${condition})`;
    }
  }
}

export async function refuseNulls(db: SqlDatabase, change: Change, column: string): Promise<void> {
  const row = await firstRow(db, change, column, sql`${sql.id(column)} is null`);
  if (row)
    throw new Error(
      `${row}. Give this step a \`fill\`, or set the values in a run step before it.`,
    );
}

export async function refuseRows(db: SqlDatabase, table: string): Promise<void> {
  const { rows } = await sql`select 1 from ${sql.id(table)} limit 1`.execute(db.kysely);
  if (rows.length > 0)
    throw new Error('the table has rows, which need a value. Give this step a `fill`.');
}

/** SQLite checks no existing row against a new foreign key, and the others do not say which fails. */
export async function refuseOrphans(
  db: SqlDatabase,
  change: Change,
  column: string,
): Promise<void> {
  const target = change.after.references[column]!;
  const [from, to] = [sql.id('row', column), sql.id('target', target.column)];
  // The two ends may differ in collation until the foreign key is added.
  const text = ['text', 'enum', 'uuid'].includes(change.after.columns[column]!.type);
  if (db.engine === 'mysql' && text) return;
  const matches = sql`select 1 from ${sql.id(target.table)} as ${sql.id('target')} where ${to} = ${from}`;
  const row = await firstRow(
    db,
    change,
    column,
    sql`${from} is not null and not exists (${matches})`,
  );
  if (row)
    throw new Error(
      `${row}, which is no ${target.column} of ${target.table}. Change such rows in a run step before this one.`,
    );
}
