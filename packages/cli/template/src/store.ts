import type { StoreOptions } from 'mosspole/data';
import { readSettings } from 'mosspole/server';
import { models } from './index.js';
import migrations from './migrations/index.js';

/** The data is in a SQLite file in `.data`, unless `DATABASE_URL` names a database. */
export function storeOptions(): StoreOptions {
  const { database, migrate, redis } = readSettings();
  return { models, migrations, database, migrate, redis };
}
