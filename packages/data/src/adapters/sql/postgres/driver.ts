import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import type { SqlDatabase } from '../database.js';
import { type Driver, type DriverOptions, type Failure, isNetworkError } from '../driver.js';
import { guardPool, type Pool } from '../pool.js';
import { Sockets } from '../sockets.js';
import { behindPooler } from '../url.js';
import { configOf, CONNECT_TIMEOUT_MS, settingsOf } from './config.js';
import { dialect } from './dialect.js';
import { send } from './send.js';
import { StatementNames } from './statement-names.js';

/** The errors of a prepared statement whose columns have changed their types, or that is gone. */
const MAYBE_STALE = /^(0A000|26000|22...|42...)$/;

function openPool(url: string, config: pg.PoolConfig, statementTimeout: number): pg.Pool {
  const settings = { text: settingsOf(url, statementTimeout), query_timeout: CONNECT_TIMEOUT_MS };
  const pool = new pg.Pool({
    ...configOf(url),
    ...config,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it
    onConnect: (client) => {
      // The statement in flight is rejected too; an event that no one hears would end the process.
      client.on('error', () => {});
      return client.query(settings);
    },
  });
  // The pool drops an idle connection that breaks, and opens another when one is needed.
  return pool.on('error', () => {});
}

export function openKysely(url: string): SqlDatabase['kysely'] {
  return new Kysely({ dialect: new PostgresDialect({ pool: openPool(url, { max: 2 }, 0) }) });
}

export function openDriver(url: string, options: DriverOptions): Driver {
  const sockets = new Sockets();
  const direct = !behindPooler(url);
  const config = { max: options.poolSize, pipeline: direct, stream: () => sockets.create() };
  const pool = openPool(url, config, options.statementTimeout);
  const names = direct ? new StatementNames() : undefined;
  const stale = new WeakSet<pg.PoolClient>();
  const connections: Pool<pg.PoolClient> = {
    acquire: () => pool.connect(),
    async query(client, statement, alone) {
      // In a transaction a stale statement could not be tried again, so none is named there.
      const name = alone && statement.parameters.length > 0 ? names?.of(statement.text) : undefined;
      try {
        return await send(client, statement, name);
      } catch (error) {
        if (!name || !MAYBE_STALE.test(String((error as pg.DatabaseError).code))) throw error;
        const tuples = await send(client, statement, undefined);
        stale.add(client);
        return tuples;
      }
    },
    release(client, broken) {
      client.release(broken || stale.has(client));
      if (broken) client.connection.stream.destroy();
    },
    explain,
    pipeline: direct ? inOneWrite : undefined,
  };
  return {
    dialect,
    begin: 'begin',
    insertsAlone: true,
    ...guardPool(connections, options),
    close: () => sockets.closeAfter(pool.end()),
  };
}

function inOneWrite({ connection: { stream } }: pg.PoolClient, start: () => void): void {
  stream.cork();
  start();
  stream.uncork();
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
