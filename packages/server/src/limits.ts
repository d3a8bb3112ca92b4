import { DEFAULT_OBJECTS } from '@mosspole/builder';
import { DEFAULT_PAGE_SIZE } from '@mosspole/data';

/** Past one of these, a client gets `LIMIT_EXCEEDED` with its name in `extensions.limit`. */
export interface Limits {
  /** Bytes in a request's body or a socket's message. */
  readonly bodySize: number;
  /** Tokens in a document, comments included. */
  readonly tokens: number;
  /** Levels of fields within fields. */
  readonly depth: number;
  /** Fields and fragments in a document, once its fragments are expanded. */
  readonly fields: number;
  /** The work of checking that repeated fields agree, which grows with the square of the repeats. */
  readonly comparisons: number;
  /** Like `fields`, for those under `__schema` and `__type`. An alias there counts as 50. */
  readonly introspectionFields: number;
  /** Top-level fields in a mutation. */
  readonly mutationFields: number;
  /** Levels of objects and lists in a variable or an argument. */
  readonly inputDepth: number;
  /** Items in one list of a variable or an argument. */
  readonly listSize: number;
  /** Rows in one list or page. */
  readonly pageSize: number;
  /** Objects in a response, repeats counted. */
  readonly objects: number;
  /**
   * Objects in a response, times the fields of the operation's widest selection. A field that an
   * alias repeats counts as 25.
   */
  readonly values: number;
  /** Characters of names and values in a response. */
  readonly responseSize: number;
  /** Errors listed in a response. */
  readonly errors: number;
  /** Milliseconds for an operation, or for one event of a subscription. */
  readonly timeout: number;
  /** Operations running at once on one socket. */
  readonly subscriptions: number;
  /** Open sockets and event streams of one client, on one instance. */
  readonly connections: number;
  /** Bytes that may wait for a socket or event stream before it is cut off. */
  readonly sendQueue: number;
  /** Milliseconds between checks that a connection is alive and that its token still holds. */
  readonly heartbeat: number;
}

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = {
  bodySize: MIB,
  tokens: 10_000,
  depth: 20,
  fields: 2000,
  comparisons: 100_000,
  introspectionFields: 1000,
  mutationFields: 50,
  inputDepth: 100,
  listSize: 10_000,
  pageSize: DEFAULT_PAGE_SIZE,
  objects: DEFAULT_OBJECTS,
  values: 1_000_000,
  responseSize: 32 * MIB,
  errors: 100,
  timeout: 10_000,
  subscriptions: 100,
  connections: 2000,
  sendQueue: 4 * MIB,
  heartbeat: 10_000,
};
