import { existsSync } from 'node:fs';
import type { StoreOptions } from 'mosspole/data';
import { readSettings } from 'mosspole/server';
import { models } from './index.js';
import migrations from './migrations/index.js';

// The server and the mosspole command both load this file. A variable that is set already wins.
if (existsSync('.env')) process.loadEnvFile();

/** The data is in a SQLite file in `.data`, unless `DATABASE_URL` names a database. */
export function storeOptions(): StoreOptions {
  const { database, migrate, allowNewerDatabase, redis } = readSettings();
  return { models, migrations, database, migrate, allowNewerDatabase, redis };
}
