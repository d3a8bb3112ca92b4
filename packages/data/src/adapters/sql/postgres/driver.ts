import { Kysely, PostgresDialect } from 'kysely';
import { LRUCache } from 'lru-cache';
import pg from 'pg';
import type { Tuple } from '../../../query/query.js';
import type { SqlDatabase } from '../database.js';
import {
  type Driver,
  type DriverOptions,
  type Failure,
  isNetworkError,
  type Statement,
} from '../driver.js';
import { dialect } from './dialect.js';

const CONNECT_TIMEOUT_MS = 10_000;
const asText = (text: string): string => text;

function openPool(url: string, config: pg.PoolConfig, statementTimeout: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    ...config,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it
    onConnect: (client) => {
      // The statement in flight is rejected too; an event that no one hears would end the process.
      client.on('error', () => {});
      return client.query(`
        set timezone = 'UTC'; set datestyle = 'ISO'; set extra_float_digits = 3; set jit = off;
        set statement_timeout = ${statementTimeout}`);
    },
  });
  // The pool drops an idle connection that breaks, and opens another when one is needed.
  return pool.on('error', () => {});
}

export function openKysely(url: string): SqlDatabase['kysely'] {
  return new Kysely({ dialect: new PostgresDialect({ pool: openPool(url, { max: 2 }, 0) }) });
}

export function openDriver(url: string, options: DriverOptions): Driver {
  const config = { max: options.poolSize, types: { getTypeParser: () => asText } };
  const pool = openPool(url, config, options.statementTimeout);
  const names = new StatementNames();
  const run = async (on: pg.Pool | pg.PoolClient, statement: Statement): Promise<Tuple[]> => {
    const { text, parameters } = statement;
    const name = parameters.length > 0 ? names.of(text) : undefined;
    return (await on.query({ name, text, values: parameters as unknown[], rowMode: 'array' })).rows;
  };
  return {
    dialect,
    begin: 'begin',
    run: (statement) => run(pool, statement),
    async connect() {
      const client = await pool.connect();
      return {
        run: (statement) => run(client, statement),
        release: (broken) => client.release(broken),
      };
    },
    explain,
    close: () => pool.end(),
  };
}

/**
 * Names the statements that recur, so that each connection prepares them once. The server keeps a
 * prepared statement for the connection's life, so only so many get a name.
 */
class StatementNames {
  private readonly names = new Map<string, string>();
  private readonly uses = new LRUCache<string, number>({ max: 500 });

  of(text: string): string | undefined {
    const known = this.names.get(text);
    if (known || this.names.size >= 300 || text.length > 10_000) return known;
    const uses = (this.uses.get(text) ?? 0) + 1;
    this.uses.set(text, uses);
    if (uses >= 5) this.names.set(text, `mosspole_${this.names.size}`);
    return undefined;
  }
}

function explain(error: unknown): Failure | undefined {
  const { code = '', detail = '', message = '' } = Object(error) as Partial<pg.DatabaseError>;
  if (code === '23505') return { kind: 'duplicate', constraint: detail.split(')=(')[0]! };
  if (code === '23503' || code === '23001') return { kind: 'reference' };
  if (code === '2200H') return { kind: 'outOfIds' };
  if (/^2[23]...$/.test(code) || code === '54000') return { kind: 'badValue' };
  if (code === '40P01' || code === '40001') return { kind: 'deadlock' };
  if (code === '57014') return { kind: 'timeout' };
  // The driver's own errors have no code.
  const down =
    /^(08...|53...|57P..|25006|28...|3D000|55000)$/.test(code) ||
    /^(Connection terminated|timeout exceeded|Client (has|was)|Cannot use a pool)/.test(message);
  return down || isNetworkError(error) ? { kind: 'unavailable' } : undefined;
}
