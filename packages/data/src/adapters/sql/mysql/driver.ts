import { Kysely, MysqlDialect } from 'kysely';
import mysql from 'mysql2';
import type { Tuple } from '../../../query/query.js';
import type { SqlDatabase } from '../database.js';
import {
  type Driver,
  type DriverOptions,
  type Failure,
  isNetworkError,
  type Statement,
} from '../driver.js';
import { DecimalLiteral, dialect, PLACEHOLDER } from './dialect.js';

/** The mode is set whole, because escaping and quoting depend on it. */
const SETTINGS = [
  "time_zone = '+00:00'",
  "sql_mode = 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION'",
  'max_sort_length = 16384',
  'sort_buffer_size = 8388608',
].join(', ');

function openPool(url: string, options: mysql.PoolOptions, statementTimeout: number): mysql.Pool {
  const pool = mysql.createPool({
    uri: url.replace(/^mariadb:/, 'mysql:'),
    charset: 'utf8mb4',
    dateStrings: true,
    jsonStrings: true,
    supportBigNumbers: true,
    ...options,
  });
  return pool.on('connection', (connection) => {
    // MariaDB runs the first comment and skips the second; MySQL does the opposite.
    const timeout = `/*M! , max_statement_time = ${statementTimeout / 1000} */ /*!80000 , max_execution_time = ${statementTimeout} */`;
    const orClose = (error: unknown): void => void (error && connection.destroy());
    connection.query(`set ${SETTINGS} ${timeout}`, orClose);
    connection.query('set session transaction isolation level read committed', orClose);
  });
}

export function openKysely(url: string): SqlDatabase['kysely'] {
  const pool = openPool(url, { connectionLimit: 2 }, 0);
  return new Kysely({ dialect: new MysqlDialect({ pool }) });
}

export function openDriver(url: string, options: DriverOptions): Driver {
  const config = { connectionLimit: options.poolSize, rowsAsArray: true };
  const pool = openPool(url, config, options.statementTimeout).promise();
  const run = async (on: Pick<typeof pool, 'query'>, statement: Statement): Promise<Tuple[]> => {
    const [rows] = await on.query(interpolate(statement));
    return Array.isArray(rows) ? (rows as Tuple[]) : [];
  };
  return {
    dialect,
    begin: 'begin',
    run: (statement) => run(pool, statement),
    async connect() {
      const connection = await pool.getConnection();
      return {
        run: (statement) => run(connection, statement),
        release: (broken) => (broken ? connection.destroy() : connection.release()),
      };
    },
    explain,
    close: () => pool.end(),
  };
}

/** Values are escaped into the text, since a prepared statement takes no list and 65,535 values. */
function interpolate({ text, parameters }: Statement): string {
  return text
    .split(PLACEHOLDER)
    .reduce((before, after, index) => before + literal(parameters[index - 1]) + after);
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return value.map(literal).join(', ');
  if (value instanceof DecimalLiteral) return value.digits;
  return typeof value === 'bigint' ? String(value) : mysql.escape(value as string);
}

const FAILURES: [Exclude<Failure['kind'], 'duplicate'>, number[]][] = [
  ['reference', [1216, 1217, 1451, 1452]],
  ['badValue', [1048, 1264, 1265, 1292, 1364, 1366, 1406, 1690, 3819, 4025]],
  ['outOfIds', [167, 1467]],
  ['deadlock', [1213]],
  ['timeout', [1205, 1969, 3024]],
  ['unavailable', [1040, 1045, 1049, 1053, 1203, 1290, 1317, 1927, 4031]],
];

function explain(error: unknown): Failure | undefined {
  const { errno = 0, fatal, message = '' } = Object(error) as Partial<mysql.QueryError>;
  if (errno === 1062) {
    const constraint = /for key '(.*)'$/.exec(message)?.[1] ?? '';
    return { kind: 'duplicate', constraint, inKey: constraint.endsWith('PRIMARY') };
  }
  const down = fatal || isNetworkError(error) || /closed state|Pool is closed/.test(message);
  const kind = down ? 'unavailable' : FAILURES.find(([, codes]) => codes.includes(errno))?.[0];
  return kind && { kind };
}
