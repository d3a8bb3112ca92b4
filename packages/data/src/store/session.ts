import type { Viewer } from '../access/rules.js';
import type { Trace } from '../adapters/contract.js';
import type { Model } from '../model/types.js';
import type { Repository } from '../repository/types.js';

/** The store as one viewer may use it. Make one for each request or job. */
export interface Session {
  readonly viewer: Viewer;
  /** A model's rows, under the viewer's rules. */
  repo<M extends Model>(this: void, model: M): Repository<M>;
  /** Makes the writes through the given session all or nothing. It may be nested. */
  transaction<T>(work: (session: Session) => Promise<T>): Promise<T>;
}

export interface SessionOptions {
  /** Without one, the session is anonymous. */
  readonly viewer?: Viewer | null | undefined;
  /** The most rows in one list or page. The default is 1,000. */
  readonly pageSize?: number | undefined;
  /** Called for each statement. */
  readonly onStatement?: Trace | undefined;
}
