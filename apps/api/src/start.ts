import { addSampleRows, authenticate, ensureAdmin, examples, schema } from '@mosspole/schema';
import { openStore } from 'mosspole/data';
import { readSettings, serve } from 'mosspole/server';
import { developmentPassword } from './development-password.js';
import { storeOptions } from './store-options.js';

export async function start(): Promise<void> {
  const settings = readSettings();
  const store = await openStore(storeOptions(settings));
  if (store.isNew && settings.demoData) await addSampleRows(store);

  const random = await developmentPassword(settings);
  const password = settings.adminPassword ?? random;
  if (password) await ensureAdmin(store, password);
  const shown = random ? `password "${password}"` : 'the password in ADMIN_PASSWORD';
  const notes = { 'Sign in': `as "admin" with ${shown}` };

  await serve({ settings, schema, store, authenticate, examples, loginField: 'login', notes });
}
