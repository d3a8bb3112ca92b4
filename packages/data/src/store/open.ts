import type { Adapter } from '../adapters/contract.js';
import { memory } from '../adapters/memory/adapter.js';
import type { SqlDatabase } from '../adapters/sql/database.js';
import { SetupError } from '../errors.js';
import { ChangeFeed } from '../events/feed.js';
import type { Migrations } from '../migrations/index.js';
import { infoOf, resolveModels } from '../model/describe.js';
import type { ModelInfo } from '../model/info.js';
import type { Model } from '../model/types.js';
import { Sources } from './sources.js';
import { OpenStore, type Store } from './store.js';

export interface StoreOptions {
  /** The models that they refer to are included automatically. */
  readonly models: readonly Model[];
  /** `sqlite:PATH`, `postgres://...`, `mysql://...`, `memory:`, or an adapter. */
  readonly database: string | Adapter;
  /** Models that are kept somewhere else than in the database. */
  readonly sources?: readonly (readonly [Model, Adapter])[] | undefined;
  /** The default export of the migrations folder. A SQL database needs them. */
  readonly migrations?: Migrations | undefined;
  /** Whether pending migrations are applied, as by default, or stop the start. */
  readonly migrate?: boolean | undefined;
  /** Starts on a database that has run migrations which the code lacks, as in a rollback. */
  readonly allowNewerDatabase?: boolean | undefined;
  /** The most connections to PostgreSQL or MySQL. The default is 10. */
  readonly poolSize?: number | undefined;
  /** The milliseconds that a statement may run on PostgreSQL or MySQL: 10,000, or 0 for no limit. */
  readonly statementTimeout?: number | undefined;
  /** A `redis://` URL, to carry changes between instances. PostgreSQL can carry them itself. */
  readonly redis?: string | undefined;
}

/** Makes a database's tables ready, and says whether it had to create them. */
export type PrepareTables = (db: SqlDatabase, models: readonly ModelInfo[]) => Promise<boolean>;

/** Checks the models, brings the database up to date and opens every source. */
export function openStore(options: StoreOptions): Promise<Store> {
  return openStoreWith(options, async (db, models) => {
    const { prepareDatabase } = await import('../migrations/index.js');
    const { migrations, migrate: apply = true, allowNewerDatabase: allowNewer } = options;
    return (await prepareDatabase(db, { models, migrations, apply, allowNewer })).fresh;
  });
}

/** A store on an empty database, whose tables come straight from the models. */
export function openThrowawayStore(options: StoreOptions): Promise<Store> {
  return openStoreWith(options, async (db, models) => {
    const { createTables } = await import('../migrations/index.js');
    await createTables(db, models);
    return true;
  });
}

/** All of a store's models, and those among them that its database holds. */
export function modelsOf(options: Pick<StoreOptions, 'models' | 'sources'>): {
  all: ModelInfo[];
  inDatabase: ModelInfo[];
} {
  const elsewhere = (options.sources ?? []).map(([model]) => model);
  const all = resolveModels([...options.models, ...elsewhere]);
  return { all, inDatabase: all.filter(({ model }) => !elsewhere.includes(model)) };
}

async function openStoreWith(options: StoreOptions, prepare: PrepareTables): Promise<Store> {
  const { all, inDatabase } = modelsOf(options);
  const { adapter: database, isNew, identify } = await openDatabase(options, inDatabase, prepare);
  const homes = new Map(all.map((model) => [model, database]));
  for (const [model, adapter] of options.sources ?? []) homes.set(infoOf(model), adapter);
  const adapters = new Set([database, ...homes.values()]);
  try {
    const sources = new Sources(homes);
    for (const adapter of adapters) {
      await adapter.open(all.filter((model) => homes.get(model) === adapter));
    }
    const feed = new ChangeFeed();
    if (identify) {
      const { openRelay } = await import('../events/relay/open.js');
      const url = typeof options.database === 'string' ? options.database : undefined;
      const { redis } = options;
      feed.relay = await openRelay({ database: url, redis, identify, models: all }, feed);
    }
    if (!sources.adapters.includes(database)) await database.close();
    return new OpenStore(sources, feed, isNew);
  } catch (error) {
    await Promise.allSettled([...adapters].map((adapter) => adapter.close()));
    throw error;
  }
}

interface Opened {
  readonly adapter: Adapter;
  readonly isNew: boolean;
  /** Tells the database from others. One that no other process can reach has no need to. */
  readonly identify?: () => Promise<string>;
}

async function openDatabase(
  { database, poolSize = 10, statementTimeout = 10_000 }: StoreOptions,
  models: readonly ModelInfo[],
  prepare: PrepareTables,
): Promise<Opened> {
  checkCount('poolSize', poolSize, 1);
  checkCount('statementTimeout', statementTimeout, 0);
  if (typeof database === 'object') {
    return { adapter: database, isNew: false, identify: async () => database.name };
  }
  if (database === 'memory:') return { adapter: memory(), isNew: true };
  const { connectSql, openSqlAdapter } = await import('../adapters/sql/connect.js');
  const db = await connectSql(database);
  const isNew = await prepare(db, models).finally(() => db.close());
  const adapter = await openSqlAdapter(database, { poolSize, statementTimeout });
  return { adapter, isNew, identify: () => adapter.identify() };
}

/** To mysql2, a pool of 0 has no bound, and a timer of more than 24 days fires at once. */
function checkCount(name: string, count: number, least: number): void {
  if (Number.isInteger(count) && count >= least && count <= 1e9) return;
  throw new SetupError(
    `The store's ${name} must be a whole number from ${least} to 1,000,000,000, but is ${count}.`,
  );
}
