import { respondDirectly } from '@mosspole/builder';
import { DefinitionError } from '@mosspole/data';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { ExecutionResult, GraphQLSchema } from 'graphql';
import mercurius from 'mercurius';
import { CACHE_BYTES } from '../documents/cache.js';
import type { PreparedDocument } from '../documents/prepare.js';
import type { Variables } from '../transports/params.js';

/** One operation that is ready to run. */
export interface Job {
  readonly document: PreparedDocument;
  readonly operationName: string | undefined;
  readonly variables: Variables;
  readonly context: object;
  readonly reply: FastifyReply;
}

type Hook = (...args: unknown[]) => unknown;
type SubscriptionHook =
  | 'preSubscriptionParsing'
  | 'preSubscriptionExecution'
  | 'onSubscriptionResolution'
  | 'onSubscriptionEnd';

const DOCUMENT = Symbol('mosspole.document');

/** Runs queries and mutations through Mercurius, and knows the hooks that are registered on it. */
export class Executor {
  private readonly hooks = new Map<string, Hook[]>();
  private sent = new WeakSet<PreparedDocument>();
  private sentBytes = 0;

  static async register(app: FastifyInstance, schema: GraphQLSchema): Promise<Executor> {
    // Its routes are left out, and so is its JIT, which can run a client's string as JavaScript.
    await app.register(mercurius, {
      schema,
      routes: false,
      graphql: { parseOptions: { noLocation: true } },
      errorFormatter: (response) => ({ statusCode: 200, response }),
    });
    return new Executor(app.graphql);
  }

  private constructor(private readonly graphql: FastifyInstance['graphql']) {
    const addHook = graphql.addHook.bind(graphql) as (name: string, hook: Hook) => void;
    // Mercurius parses a copy for itself. Ours is the one to run: plans are cached on its nodes.
    addHook('preExecution', (_schema, _document, context) => ({
      document: (context as { [DOCUMENT]?: PreparedDocument })[DOCUMENT]?.ast,
    }));
    graphql.addHook = ((name: string, hook: Hook) => {
      if (name.startsWith('onSubscriptionConnection')) {
        throw new DefinitionError(`The hook ${name} would never run: the sockets are Mosspole's.`);
      }
      addHook(name, hook);
      this.hooks.set(name, [...(this.hooks.get(name) ?? []), hook]);
    }) as typeof graphql.addHook;
  }

  /** Mercurius plugins may replace it. */
  get schema(): GraphQLSchema {
    return this.graphql.schema;
  }

  /** Answers a query of Mosspole's own fields, unless a hook has to see it or it is too long. */
  respondDirectly(job: Job, characters: number): Promise<ExecutionResult | undefined> | undefined {
    if (this.hooks.size > 0) return undefined;
    const { document, operationName, variables, context } = job;
    const { schema } = this;
    return respondDirectly({
      schema,
      document: document.ast,
      operationName,
      variables,
      context,
      characters,
    });
  }

  /** Mercurius calls these from its own sockets only. */
  async runHooks(name: SubscriptionHook, ...args: unknown[]): Promise<void> {
    for (const hook of this.hooks.get(name) ?? []) await hook(...args);
  }

  execute(job: Job): Promise<ExecutionResult> {
    const { document, operationName, variables, context, reply } = job;
    this.boundCache(document);
    Object.assign(context, { [DOCUMENT]: document });
    return reply.graphql(document.text, context as Variables, variables, operationName);
  }

  // Mercurius's cache counts documents and not bytes. Replacing the schema empties it.
  private boundCache(document: PreparedDocument): void {
    if (this.sent.has(document)) return;
    if ((this.sentBytes += document.bytes) > CACHE_BYTES) {
      this.graphql.replaceSchema(this.schema);
      this.sent = new WeakSet();
      this.sentBytes = document.bytes;
    }
    this.sent.add(document);
  }
}
