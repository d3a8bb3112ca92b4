import { sql } from 'kysely';
import type { ValueType } from '../../model/info.js';
import { ALWAYS, plain } from '../../query/conditions.js';
import type { AggregateQuery, Measure, RowQuery, Tuple } from '../../query/query.js';
import type { Shape, ValueSource } from '../../query/shape.js';
import { sumType } from '../../values/arithmetic.js';
import type { Bind, Dialect, Sql } from './dialect.js';
import type { Statement } from './driver.js';
import { FromClause } from './from-clause.js';

/** The SQL for every query of one shape. */
export interface CompiledSelect {
  readonly text: string;
  statement(values: readonly unknown[]): Statement;
  decode(tuples: Tuple[]): Tuple[];
}

type Binder = (source: ValueSource) => Bind;

interface Parameter {
  /** Which of the shape's values it takes. */
  readonly index: number;
  encode(value: never): unknown;
}

const COUNT: ValueType = { kind: 'int32' };

export function compileSelect(
  query: RowQuery | AggregateQuery,
  shape: Shape,
  dialect: Dialect,
): CompiledSelect {
  const bind: Binder = (source) => (encode) =>
    sql.val<Parameter>({ index: shape.sources.indexOf(source), encode });
  const from = new FromClause(query.model, dialect, bind);
  const select =
    'select' in query ? rows(query, from, dialect, bind) : totals(query, from, dialect);
  const types =
    'select' in query
      ? query.select.map(({ field }) => field.type)
      : [...query.groupBy.map(({ field }) => field.type), ...query.measures.map(measureType)];
  const { sql: text, parameters } = select.compile(dialect.compiler);
  const quick = 'quick' in query && query.quick;
  return executable({ text, quick }, parameters as Parameter[], types, dialect);
}

// Outside `compileSelect`, so that a cached statement does not keep the first query's values alive.
function executable(
  { text, quick }: Pick<Statement, 'text' | 'quick'>,
  parameters: readonly Parameter[],
  types: readonly ValueType[],
  dialect: Dialect,
): CompiledSelect {
  const bigIntegers = hasBigIntegers(types);
  return {
    text,
    statement: (values) => ({
      text,
      parameters: parameters.map(({ index, encode }) => encode(values[index] as never)),
      bigIntegers,
      quick,
    }),
    decode: tupleDecoder(types, dialect),
  };
}

export function hasBigIntegers(types: readonly ValueType[]): boolean {
  return types.some(({ kind }) => kind === 'int64' || kind === 'decimal');
}

/** Decodes the driver's rows in place. */
export function tupleDecoder(
  types: readonly ValueType[],
  dialect: Dialect,
): (tuples: Tuple[]) => Tuple[] {
  const decoders = types.flatMap((type, index) => {
    const decode = dialect.decoder(type);
    return decode ? [{ index, decode }] : [];
  });
  return (tuples) => {
    for (const { index, decode } of decoders) {
      for (const tuple of tuples) {
        if (tuple[index] !== null) tuple[index] = decode(tuple[index] as never);
      }
    }
    return tuples;
  };
}

function measureType({ fn, term }: Measure): ValueType {
  if (fn === 'count' || !term) return COUNT;
  return fn === 'sum' ? sumType(term.field.type) : term.field.type;
}

const same = (value: unknown): unknown => value;

function clause(keyword: string, parts: readonly Sql[], separator = ', '): Sql {
  if (parts.length === 0) return sql``;
  return sql` ${sql.raw(keyword)} ${sql.join(parts, sql.raw(separator))}`;
}

function rows(query: RowQuery, from: FromClause, dialect: Dialect, bind: Binder): Sql {
  const { per } = query;
  const columns = query.select.map((term) => from.term(term));
  const conditions = query.where === ALWAYS ? [] : [from.where(query.where)];
  const order = clause(
    'order by',
    query.orderBy.map((sort) => from.sort(sort)),
  );
  const limit = sql.lit(query.limit ?? Number.MAX_SAFE_INTEGER);
  const offset = query.offset ? bind('offset')(same) : undefined;
  const unlimited = query.limit === undefined && !offset;
  const page = unlimited ? sql`` : sql` limit ${limit}${clause('offset', offset ? [offset] : [])}`;
  const body = (select: readonly Sql[], where: readonly Sql[]): Sql =>
    sql`select ${sql.join(select)} from ${from.tables()}${clause('where', where, ' and ')}`;

  const names = columns.map((_, index) => sql.raw(`c${index}`));
  const named = columns.map((column, index) => sql`${column} as ${names[index]}`);

  const presorted = per || unlimited ? 0 : (dialect.presorted?.(query.orderBy) ?? 0);
  if (presorted > 0) {
    const held = query.orderBy.map((_, index) => sql.raw(`s${index}`));
    const values = query.orderBy.map(
      ({ term }, index) => sql`${from.term(term)} as ${held[index]}`,
    );
    const sorts = query.orderBy.map((sort, index) => from.sort(sort, held[index]));
    // A subquery without a limit would lose its order.
    const inner = sql`${body([...named, ...values], conditions)}${clause('order by', sorts.slice(0, presorted))} limit -1`;
    return sql`select ${sql.join(names)} from (${inner}) as page${clause('order by', sorts)}${page}`;
  }
  if (!per) {
    const lock = query.lock ? dialect.lock(from.root) : sql``;
    return sql`${body(columns, conditions)}${order}${page}${lock}`;
  }

  const parent = from.term(plain(per.field));
  const total = clause('limit', per.total === undefined ? [] : [bind('total')(same)]);
  if (dialect.unnest) {
    const parents = dialect.unnest(per.field, bind('parents'));
    const each = sql`${body(named, [sql`${parent} = parents.id`, ...conditions])}${order}${page}`;
    return sql`select page.* from ${parents} as parents (id) cross join lateral (${each}) as page${total}`;
  }
  const ranked = body(
    [...named, sql`row_number() over (partition by ${parent}${order}) as place`],
    [
      dialect.isIn(per.field, dialect.comparable(per.field, parent), bind('parents')),
      ...conditions,
    ],
  );
  const within = offset
    ? sql`place > ${offset} and place <= ${offset} + ${limit}`
    : sql`place <= ${limit}`;
  return sql`select ${sql.join(names)} from (${ranked}) as page where ${within} order by place${total}`;
}

function totals(query: AggregateQuery, from: FromClause, dialect: Dialect): Sql {
  const groups = query.groupBy.map((term) => from.term(term));
  const measures = query.measures.map(({ fn, term }) => {
    if (!term) return sql`count(*)`;
    const value = from.term(term);
    return fn === 'count' ? sql`count(${value})` : dialect.measure(fn, term.field, value);
  });
  const where = clause('where', query.where === ALWAYS ? [] : [from.where(query.where)]);
  // By position: PostgreSQL does not see that two expressions with parameters are the same.
  const groupBy = clause(
    'group by',
    groups.map((_, index) => sql.raw(String(index + 1))),
  );
  const limit = clause('limit', query.limit === undefined ? [] : [sql.lit(query.limit)]);
  return sql`select ${sql.join([...groups, ...measures])} from ${from.tables()}${where}${groupBy}${limit}`;
}
