import type { Store } from 'mosspole/data';
import { builder } from './builder.js';
import type { Module } from './module.js';
import * as registered from './modules.js';

export { authenticate, ensureAdmin } from './accounts/index.js';
export { default as migrations } from './migrations/index.js';

// Accounts come first: the other modules' sample rows refer to users.
const modules: Module[] = [...new Set([registered.accounts, ...Object.values(registered)])];

export const schema = builder.toSchema();
export const models = modules.flatMap((module) => module.models);
export const fileModels = modules.flatMap((module) => module.fileModels ?? []);
export const examples = modules.flatMap((module) => module.example ?? []);

/** Fills a new database. */
export async function addSampleRows(store: Store): Promise<void> {
  for (const module of modules) await module.addSampleRows?.(store.session());
}
