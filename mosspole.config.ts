import { schema } from '@mosspole/schema';
import { defineConfig } from 'mosspole';
import { readSettings } from 'mosspole/server';
import { storeOptions } from './apps/api/src/store-options.js';

export default defineConfig({
  schema,
  store: () => storeOptions(readSettings()),
  paths: {
    entry: 'apps/api/src/main.ts',
    modules: 'packages/schema/src',
    migrations: 'packages/schema/src/migrations',
    tests: 'packages/schema/test',
    sdl: 'packages/schema/schema.graphql',
  },
});
