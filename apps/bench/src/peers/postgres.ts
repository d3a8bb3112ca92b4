import pg from 'pg';

/** The size is Mosspole's default, which the shipped API keeps. */
export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });

let statements = 0;

/** A named statement, which each connection parses once. Its rows are objects. */
export function prepare<Row extends object>(
  text: string,
): (...values: unknown[]) => Promise<Row[]> {
  const name = `statement_${++statements}`;
  return async (...values) => (await pool.query<Row>({ name, text, values })).rows;
}

/** Like `prepare`, with rows as arrays, which the driver makes faster. */
export function prepareTuples<Row extends unknown[]>(
  text: string,
): (...values: unknown[]) => Promise<Row[]> {
  const name = `statement_${++statements}`;
  return async (...values) =>
    (await pool.query<Row>({ name, text, values, rowMode: 'array' })).rows;
}
