import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import pg from 'pg';

const variables = {
  postgres: 'TEST_POSTGRES_URL',
  mysql: 'TEST_MYSQL_URL',
  redis: 'TEST_REDIS_URL',
};

export type Engine = 'sqlite' | 'postgres' | 'mysql';
export type Service = keyof typeof variables;

/** Where a service listens, if the environment names it. In CI every service must be named. */
export function serviceUrl(service: Service) {
  const url = process.env[variables[service]];
  if (!url && process.env.CI) throw new Error(`CI needs ${variables[service]}.`);
  return url || undefined;
}

export const leftOut = () =>
  Object.entries(variables).filter(([service]) => !serviceUrl(service as Service));

/** The SQL engines that this run covers. */
export const engines = (['sqlite', 'postgres', 'mysql'] as Engine[]).filter(
  (engine) => engine === 'sqlite' || serviceUrl(engine),
);

/** Runs one statement through the bare driver, and gives its rows. */
export async function onServer(url: string, statement: string) {
  if (url.startsWith('postgres')) {
    const client = new pg.Client(url);
    await client.connect();
    return (await client.query(statement).finally(() => client.end())).rows;
  }
  const connection = await mysql.createConnection(url);
  return (await connection.query(statement).finally(() => connection.end()))[0];
}

export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'mosspole-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** An empty database of the test's own. */
export async function scratchDatabase(engine: Engine) {
  if (engine === 'sqlite') {
    const folder = scratchFolder();
    return { url: `sqlite:${join(folder.path, 'test.db')}`, drop: async () => folder.remove() };
  }
  const server = serviceUrl(engine)!;
  const name = `mosspole_test_${randomBytes(6).toString('hex')}`;
  await onServer(server, `create database ${name}`);
  const url = new URL(server);
  url.pathname = `/${name}`;
  const force = engine === 'postgres' ? ' with (force)' : '';
  return {
    url: url.href,
    drop: async () => void (await onServer(server, `drop database if exists ${name}${force}`)),
  };
}
