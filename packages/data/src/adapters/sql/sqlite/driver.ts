import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Database, Statement } from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { LRUCache } from 'lru-cache';
import type { Tuple } from '../../../query/query.js';
import { Mutex } from '../../../store/mutex.js';
import type { SqlDatabase } from '../database.js';
import type { Driver, Failure, Runner } from '../driver.js';
import { sqlitePath } from '../url.js';
import { dialect } from './dialect.js';
import { addFunctions } from './functions.js';
import { Sqlite } from './library.js';
import { whenFree } from './when-free.js';

const WAL_WAIT_MS = 30_000;

function openFile(url: string): Database {
  const path = sqlitePath(url);
  if (path === ':memory:') throw new Error('SQLite needs a file here. For no file, use memory:');
  mkdirSync(dirname(path), { recursive: true });
  const db = new Sqlite(path);
  try {
    // This reads the file, so it fails on one that is no database.
    db.pragma('schema_version');
    db.pragma('foreign_keys = on');
    // With WAL, the default setting may lose the last commits in a power cut.
    db.pragma('synchronous = full');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

export function openKysely(url: string): SqlDatabase['kysely'] {
  return new Kysely({ dialect: new SqliteDialect({ database: openFile(url) }) });
}

/** Writers take turns on one connection. Readers have another, and so see only what is committed. */
export async function openDriver(url: string): Promise<Driver> {
  const writing = openFile(url);
  try {
    // This change does not wait for a writer, such as another instance that starts with this one.
    await whenFree(WAL_WAIT_MS, () => writing.pragma('journal_mode = wal'));
  } catch (error) {
    writing.close();
    throw error;
  }
  const reading = openFile(url);
  const writer = runner(writing);
  const turns = new Mutex();
  return {
    dialect,
    begin: 'begin immediate',
    ...runner(reading),
    connect: async () => ({ ...writer, release: await turns.acquire() }),
    explain,
    async close() {
      const release = await turns.acquire();
      reading.close();
      writing.close();
      release();
    },
  };
}

function runner(db: Database): Runner {
  addFunctions(db);
  const prepared = new LRUCache<string, Statement>({
    max: 500,
    maxSize: 1_000_000,
    sizeCalculation: (_, text) => text.length,
  });
  return {
    async run({ text, parameters, bigIntegers = false }) {
      let statement = prepared.get(text);
      if (!statement) {
        statement = db.prepare(text);
        if (statement.reader) statement.raw().safeIntegers(bigIntegers);
        prepared.set(text, statement);
      }
      if (statement.reader) return statement.all(parameters) as Tuple[];
      statement.run(parameters);
      return [];
    },
  };
}

function explain(error: unknown): Failure | undefined {
  const { code = '', message = '' } = Object(error) as { code?: string; message?: string };
  if (/^SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY|ROWID)/.test(code)) {
    return { kind: 'duplicate', constraint: message.replace(/^[^:]*:/, '') };
  }
  if (message.startsWith('FOREIGN KEY')) return { kind: 'reference' };
  if (code.startsWith('SQLITE_CONSTRAINT')) return { kind: 'badValue' };
  const down = /^SQLITE_(BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN)/.test(code);
  return down || message.includes('connection is not open') ? { kind: 'unavailable' } : undefined;
}
