import { join } from 'node:path';
import * as api from '@mosspole/schema';
import { jsonFile, openStore, type StoreOptions } from 'mosspole/data';
import { readSettings, serve, type Settings } from 'mosspole/server';
import { developmentPassword } from './development-password.js';

export async function start(): Promise<void> {
  const settings = readSettings();
  const { database, migrate, redis } = settings;
  const { models, migrations, schema, authenticate, examples } = api;

  const sources = fileSources(settings);
  const store = await openStore({ models, migrations, database, migrate, redis, sources });
  if (store.isNew && settings.demoData) await api.addSampleRows(store);

  const random = await developmentPassword(settings);
  const password = settings.adminPassword ?? random;
  if (password) await api.ensureAdmin(store, password);
  const shown = random ? `password "${password}"` : 'the password in ADMIN_PASSWORD';
  const notes = { 'Sign in': `as "admin" with ${shown}` };

  await serve({ settings, schema, store, authenticate, examples, loginField: 'login', notes });
}

/** Some models live in JSON files, until DATABASE_URL names one database for everything. */
function fileSources({ embedded, dataDir }: Settings): StoreOptions['sources'] {
  if (!embedded) return [];
  return api.fileModels.map(({ model, file, variable }) => [
    model,
    jsonFile(process.env[variable] || join(dataDir, file)),
  ]);
}
