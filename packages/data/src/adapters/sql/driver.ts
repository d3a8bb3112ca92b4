import type { Tuple } from '../../query/query.js';
import type { SqlDatabase } from './database.js';
import type { Dialect } from './dialect.js';

export interface Statement {
  readonly text: string;
  readonly parameters: readonly unknown[];
  /** Some result may be an integer beyond 2^53. */
  readonly bigIntegers?: boolean;
  /** It may share a connection with others that are. */
  readonly quick?: boolean | undefined;
}

export interface Runner {
  /** Gives each row as an array of the driver's raw values. */
  run(statement: Statement): Promise<Tuple[]>;
}

export interface Connection extends Runner {
  /** A broken connection is closed instead of being used again. */
  release(broken: boolean): void;
}

/** What an engine's error means. A duplicate's `constraint` names its columns and holds no values. */
export type Failure =
  | { readonly kind: 'duplicate'; readonly constraint: string; readonly inKey?: boolean }
  | { readonly kind: 'reference' | 'badValue' | 'outOfIds' }
  | { readonly kind: 'deadlock' | 'timeout' | 'unavailable' };

/** Connections to one database. Reads outside a transaction go to `run`. */
export interface Driver extends Runner {
  readonly dialect: Dialect;
  /** The statement that starts a transaction. */
  readonly begin: string;
  /** Whether `run` may be given an insert, which then commits by itself. */
  readonly insertsAlone?: boolean;
  /** A connection that the caller has alone. */
  connect(): Promise<Connection>;
  explain(error: unknown): Failure | undefined;
  close(): Promise<void>;
}

export interface DriverOptions {
  /** The most connections that are open at once. */
  readonly poolSize: number;
  /** How long a statement may run, in milliseconds. */
  readonly statementTimeout: number;
}

export type OpenDatabase = SqlDatabase & { close(): Promise<void> };

/** What each engine's `driver.ts` exports. It is loaded only when its URL is used. */
export interface EngineModule {
  openDriver(url: string, options: DriverOptions): Driver | Promise<Driver>;
  openKysely(url: string): SqlDatabase['kysely'];
}

const NETWORK_ERRORS =
  /^E(CONN(REFUSED|RESET|ABORTED)|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN|NOENT)$/;

export function isNetworkError(error: unknown): boolean {
  return NETWORK_ERRORS.test(String((Object(error) as { code?: unknown }).code));
}
