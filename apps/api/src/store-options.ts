import { join } from 'node:path';
import { fileModels, migrations, models } from '@mosspole/schema';
import { jsonFile, type StoreOptions } from 'mosspole/data';
import type { Settings } from 'mosspole/server';

/** Some models live in JSON files, until DATABASE_URL names one database for everything. */
export function storeOptions({
  database,
  dataDir,
  embedded,
  migrate,
  allowNewerDatabase,
  redis,
}: Settings): StoreOptions {
  const sources = (embedded ? fileModels : []).map(
    ({ model, file, variable }) =>
      [model, jsonFile(process.env[variable] || join(dataDir, file))] as const,
  );
  return { models, migrations, database, migrate, allowNewerDatabase, redis, sources };
}
