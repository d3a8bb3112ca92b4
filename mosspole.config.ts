import { join } from 'node:path';
import { fileModels, migrations, models, schema } from '@mosspole/schema';
import { defineConfig } from 'mosspole';
import { jsonFile } from 'mosspole/data';
import { readSettings } from 'mosspole/server';

export default defineConfig({
  schema,
  store() {
    const { database, dataDir, embedded, migrate, redis } = readSettings();
    const sources = (embedded ? fileModels : []).map(({ model, file, variable }) => {
      return [model, jsonFile(process.env[variable] || join(dataDir, file))] as const;
    });
    return { models, migrations, database, migrate, redis, sources };
  },
  paths: {
    entry: 'apps/api/src/main.ts',
    modules: 'packages/schema/src',
    migrations: 'packages/schema/src/migrations',
    tests: 'packages/schema/test',
    sdl: 'packages/schema/schema.graphql',
  },
});
