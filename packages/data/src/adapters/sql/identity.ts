import { readFile, stat } from 'node:fs/promises';
import { hostname } from 'node:os';
import type { Runner } from './driver.js';
import { command } from './transaction.js';
import { engineOf, sqlitePath } from './url.js';

const QUESTIONS = {
  postgres: `select system_identifier, current_database(), current_schema() from pg_control_system()`,
  // MariaDB has no id that lasts, so its place stands in.
  mysql: `select database() /*M! , @@hostname, @@port, @@datadir */ /*!80000 , @@server_uuid */`,
};

/** Asks the database itself, since two URLs may lead to one, and `localhost` to many. */
export async function identify(url: string, runner: Runner): Promise<string> {
  const engine = engineOf(url);
  if (engine !== 'sqlite') return JSON.stringify(await runner.run(command(QUESTIONS[engine])));
  const { dev, ino } = await stat(sqlitePath(url), { bigint: true });
  // Containers that share a file differ in host name and path, but not in kernel.
  const machine = await readFile('/proc/sys/kernel/random/boot_id', 'utf8').catch(() => hostname());
  return `${machine} ${dev} ${ino}`;
}
