import type { Socket } from 'node:net';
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
import { guardPool, type Pool } from '../pool.js';
import { Sockets } from '../sockets.js';
import { configOf } from './config.js';
import { DecimalLiteral, dialect, PLACEHOLDER } from './dialect.js';

/** The mode is set whole, because escaping and quoting depend on it. */
const SETTINGS = [
  "time_zone = '+00:00'",
  "sql_mode = 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION'",
  'max_sort_length = 16384',
  'sort_buffer_size = 8388608',
].join(', ');

const MAX_WAITING = 10_000;

function openPool(
  url: string,
  options: mysql.PoolOptions,
  statementTimeout: number,
  sockets = new Sockets(),
): mysql.Pool {
  const pool = mysql.createPool({
    ...configOf(url, sockets),
    charset: 'utf8mb4',
    dateStrings: true,
    jsonStrings: true,
    supportBigNumbers: true,
    // It takes a stack trace before every statement.
    trace: false,
    ...options,
  });
  // MariaDB runs the first comment and skips the second; MySQL does the opposite.
  let limits = `/*M! , max_statement_time = ${statementTimeout / 1000} */ /*!80000 , max_execution_time = ${statementTimeout} */`;
  // MySQL's limit holds for reads alone.
  if (statementTimeout > 0) {
    limits += `, innodb_lock_wait_timeout = ${Math.ceil(statementTimeout / 1000)}`;
  }
  return pool.on('connection', (connection) => {
    // The pool hears only the first error, and a second would end the process.
    connection.on('error', () => {});
    const orCut = (error: Error | null): void =>
      void (error && socketOf(connection).destroy(error));
    connection.query(`set ${SETTINGS} ${limits}`, orCut);
    connection.query('set session transaction isolation level read committed', orCut);
  });
}

/** mysql2's own `destroy` only half closes, and leaves the statement in flight unanswered. */
function socketOf(connection: mysql.PoolConnection): Socket {
  return (connection as mysql.PoolConnection & { stream: Socket }).stream;
}

export function openKysely(url: string): SqlDatabase['kysely'] {
  const pool = openPool(url, { connectionLimit: 2 }, 0);
  return new Kysely({ dialect: new MysqlDialect({ pool }) });
}

export function openDriver(url: string, options: DriverOptions): Driver {
  const sockets = new Sockets();
  const config = { connectionLimit: options.poolSize, queueLimit: MAX_WAITING, rowsAsArray: true };
  const pool = openPool(url, config, options.statementTimeout, sockets);
  const connections: Pool<mysql.PoolConnection> = {
    acquire: () =>
      new Promise((resolve, reject) => {
        pool.getConnection((error, connection) => (error ? reject(error) : resolve(connection)));
      }),
    query: (connection, statement) =>
      new Promise((resolve, reject) => {
        connection.query(interpolate(statement), (error, rows) => {
          // The text holds the values, secrets included, and errors are logged.
          if (error) reject(Object.assign(error, { sql: undefined }));
          else resolve(Array.isArray(rows) ? (rows as Tuple[]) : []);
        });
      }),
    release(connection, broken) {
      if (!broken) return connection.release();
      connection.destroy();
      socketOf(connection).destroy();
    },
    explain,
  };
  return {
    dialect,
    begin: 'begin',
    ...guardPool(connections, options),
    close: () => sockets.closeAfter(pool.promise().end()),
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
  ['unavailable', [1040, 1045, 1049, 1053, 1203, 1290, 1317, 1792, 1836, 1927, 4031]],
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
