import type { Kysely } from 'kysely';

export type Engine = 'sqlite' | 'postgres' | 'mysql';

/** Tables that are known only at run time. */
export type AnyTables = Record<string, Record<string, unknown>>;

/** A SQL database as migrations and introspection use it: through Kysely, with no time limit. */
export interface SqlDatabase {
  readonly engine: Engine;
  readonly kysely: Kysely<AnyTables>;
}
