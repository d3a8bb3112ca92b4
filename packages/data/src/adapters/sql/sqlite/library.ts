import { createRequire } from 'node:module';
import type BetterSqlite from 'better-sqlite3';

// No one version runs everywhere. 13 crashes on Node 20, and 12, compiled for Node 24.19 or later,
// aborts the process when a statement is collected.
const name = parseInt(process.versions.node) >= 22 ? 'better-sqlite3-13' : 'better-sqlite3';

export const Sqlite = createRequire(import.meta.url)(name) as typeof BetterSqlite;
