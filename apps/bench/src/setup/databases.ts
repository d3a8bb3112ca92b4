import { randomBytes } from 'node:crypto';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Failure } from '../failure.js';
import { atEnd, scratchFolder } from '../process/cleanup.js';
import { queryOnce, type Row } from './query-once.js';

const DEFAULT_URL = 'postgres://127.0.0.1:5432/postgres';

/** An empty database, which is dropped when the run ends. */
export interface Database {
  readonly url: string;
  /** The engine and its version. */
  readonly engine: string;
}

export interface Postgres extends Database {
  query(text: string, values?: unknown[]): Promise<Row[]>;
}

export async function createPostgres(): Promise<Postgres> {
  const server = serverUrl();
  const name = `mosspole_bench_${randomBytes(6).toString('hex')}`;
  const created = queryOnce(server.href, `create database ${name}`);
  const drop = (): Promise<Row[]> => queryOnce(server.href, `drop database ${name} with (force)`);
  atEnd(() => created.then(drop, () => undefined));
  await created.catch((error: Error & { code?: string }) => {
    throw new Failure(
      `Cannot create a database on ${server.host} as "${server.username}": ` +
        `${error.message || error.code}. Set BENCH_POSTGRES_URL to a PostgreSQL server and a ` +
        'user who may create databases.',
    );
  });

  const url = Object.assign(new URL(server), { pathname: `/${name}` }).href;
  const query: Postgres['query'] = (text, values) => queryOnce(url, text, values);
  const [version] = await query('show server_version');
  return {
    url,
    engine: `PostgreSQL ${String(version?.server_version).split(' ')[0]}`,
    query,
  };
}

export async function createSqlite(): Promise<Database> {
  const path = join(scratchFolder(), 'bench.db');
  const memory = new Sqlite(':memory:');
  const version = memory.prepare('select sqlite_version()').pluck().get();
  memory.close();
  return {
    url: `sqlite:${path}`,
    engine: `SQLite ${String(version)}`,
  };
}

function serverUrl(): URL {
  const given = process.env.BENCH_POSTGRES_URL || DEFAULT_URL;
  if (!/^postgres(ql)?:\/\//.test(given) || !URL.canParse(given)) {
    throw new Failure(`BENCH_POSTGRES_URL must be a URL like ${DEFAULT_URL}.`);
  }
  const url = new URL(given);
  url.username ||= process.env.PGUSER || userInfo().username;
  return url;
}
