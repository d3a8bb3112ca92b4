import { modelsIn } from '@mosspole/builder';
import { DefinitionError, insidesOf, type Store, unknownNames, type Viewer } from '@mosspole/data';
import type { FastifyRequest } from 'fastify';
import { type GraphQLSchema, isSchema, validateSchema } from 'graphql';
import type { Authenticate } from './clients/authentication.js';
import { isOrigin } from './clients/origins.js';
import type { TrustedDocuments } from './documents/persisted.js';
import type { Example } from './graphiql/page.js';
import { DEFAULT_LIMITS, type Limits } from './limits.js';

export interface MosspoleOptions {
  readonly schema: GraphQLSchema;
  /** The plugin uses it, and leaves closing it to you. */
  readonly store: Store;
  /** Says who is asking. Without it, everyone is anonymous. */
  readonly authenticate?: Authenticate | undefined;
  /** Gives more entries for each operation's context, beside `viewer` and `repo`. */
  readonly context?:
    | ((operation: { request: FastifyRequest; viewer: Viewer }) => object | Promise<object>)
    | undefined;
  /** Goes before the path of every route. */
  readonly prefix?: string | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** Requests a minute for each client. The default is 3,000; 0 turns every rate limit off. */
  readonly rateLimit?: number | undefined;
  /** The URL of a Redis server through which instances share their rate counters. */
  readonly redis?: string | undefined;
  /** The other sites whose pages may call the API, such as `https://app.example.com`, or `*`. */
  readonly origins?: readonly string[] | undefined;
  /** A manifest from GraphQL Code Generator or Apollo. Every other document is then refused. */
  readonly trustedDocuments?: TrustedDocuments | undefined;
  /** Serves other documents beside the trusted ones, for the time that clients take to move. */
  readonly allowUntrusted?: boolean | undefined;
  /** Also governs `/schema.graphql`. It is on unless only trusted documents are served. */
  readonly introspection?: boolean | undefined;
  /** It is on unless `NODE_ENV` is `production`. */
  readonly graphiql?: boolean | undefined;
  /** The tabs that GraphiQL opens with. */
  readonly examples?: readonly Example[] | undefined;
  /** The mutation field that returns a token. GraphiQL sends that token from then on. */
  readonly loginField?: string | undefined;
  /** `false` leaves out `/healthz` and `/readyz`, for an app that has its own. */
  readonly healthRoutes?: boolean | undefined;
  /** For development: adds each operation's plan and statements to the response's `extensions`. */
  readonly explain?: boolean | undefined;
}

type Defaults = ReturnType<typeof defaultsFor>;

/** The options, checked and with their defaults filled in. */
export type Config = Omit<MosspoleOptions, keyof Defaults> & Readonly<Defaults>;

// Node's timers and the ws library hold a limit in 32 bits.
const LARGEST_LIMIT = 2 ** 31 - 1;
const WITHOUT_DEFAULT = ['schema', 'store', 'authenticate', 'context', 'redis', 'trustedDocuments'];
const FROM_FASTIFY = ['logLevel', 'logSerializers'];

export function configure(options: MosspoleOptions): Config {
  const defaults = defaultsFor(options);
  const known = [...Object.keys(defaults), ...WITHOUT_DEFAULT, ...FROM_FASTIFY];
  const config = { ...options, ...defaults };
  const faults = [
    ...unknownNames(options, known, 'an option'),
    ...unknownNames(config.limits, Object.keys(DEFAULT_LIMITS), 'a limit'),
    ...badValues(config),
  ];
  if (faults.length > 0) throw new DefinitionError(faults.map((fault) => `mosspole: ${fault}`));
  insidesOf(config.store).sources.checkHolds(modelsIn(config.schema));
  return config;
}

function defaultsFor(options: MosspoleOptions) {
  const limits = Object.entries(options.limits ?? {}).filter(([, value]) => value !== undefined);
  const allowUntrusted = options.allowUntrusted ?? options.trustedDocuments === undefined;
  return {
    prefix: options.prefix ?? '',
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(limits) },
    rateLimit: options.rateLimit ?? 3000,
    origins: options.origins ?? [],
    allowUntrusted,
    introspection: options.introspection ?? allowUntrusted,
    graphiql: options.graphiql ?? process.env.NODE_ENV !== 'production',
    examples: options.examples ?? [],
    loginField: options.loginField,
    healthRoutes: options.healthRoutes ?? true,
    explain: options.explain ?? false,
  };
}

function* badValues(config: Config): Generator<string> {
  if (isSchema(config.schema)) yield* validateSchema(config.schema).map(({ message }) => message);
  else yield 'schema must be a GraphQLSchema, as builder.toSchema() gives.';
  for (const [name, value] of Object.entries({ ...config.limits })) {
    if (!Number.isInteger(value) || value < 1 || value > LARGEST_LIMIT) {
      yield `limits.${name} must be a whole number from 1 to ${LARGEST_LIMIT}, but is ${value}.`;
    }
  }
  if (!Number.isSafeInteger(config.rateLimit) || config.rateLimit < 0) {
    yield `rateLimit must be a whole number, 0 or more, but is ${config.rateLimit}.`;
  }
  for (const name of ['allowUntrusted', 'introspection', 'graphiql', 'explain'] as const) {
    if (typeof config[name] !== 'boolean') yield `${name} must be true or false.`;
  }
  if (!Array.isArray(config.origins)) return yield 'origins must be a list.';
  for (const origin of config.origins as string[]) {
    if (!isOrigin(origin)) yield `origins: "${origin}" is not like https://app.example.com.`;
  }
}
