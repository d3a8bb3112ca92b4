import type { AddressInfo } from 'node:net';
import { insidesOf, messageOf, SetupError } from '@mosspole/data';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import { pino } from 'pino';
import { describeError } from '../execution/errors.js';
import { type Config, configure, type MosspoleOptions } from '../options.js';
import { mosspole } from '../plugin.js';
import { readSettings, type Settings } from './settings.js';
import { closeOnSignals } from './shutdown.js';

export interface ServeOptions extends MosspoleOptions {
  /** The default is `readSettings()`. Where a variable is set, it wins over the like option. */
  readonly settings?: Settings | undefined;
  /** More start lines by their labels, such as how to sign in. Production shows none. */
  readonly notes?: Readonly<Record<string, string>> | undefined;
  /** Adds your own routes, plugins and Mercurius hooks before the server listens. */
  readonly extend?: ((app: FastifyInstance) => unknown) | undefined;
}

const SLOW_CLIENT_MS = 60_000;

/** Runs the API as a whole process: logs, listens, and on SIGTERM closes the app and the store. */
export async function serve(options: ServeOptions): Promise<FastifyInstance> {
  const { settings = readSettings(), notes = {}, extend, ...given } = options;
  let open: { close(): Promise<unknown> } | undefined = given.store;
  try {
    const config = configure({
      ...given,
      rateLimit: settings.rateLimit ?? given.rateLimit,
      redis: settings.redis ?? given.redis,
      origins: settings.origins ?? given.origins,
      graphiql: settings.graphiql ?? given.graphiql ?? !settings.production,
      introspection: settings.introspection ?? given.introspection,
      explain: settings.explain ?? given.explain,
    });
    const app: FastifyInstance = Fastify({
      loggerInstance: await createLogger(settings),
      logController: new LogController({ disableRequestLogging: true }),
      trustProxy: settings.trustProxy ? [...settings.trustProxy] : false,
      requestTimeout: SLOW_CLIENT_MS,
      connectionTimeout: Math.min(config.limits.timeout + SLOW_CLIENT_MS, 2 ** 31 - 1),
      return503OnClosing: false,
      // It would also cut short the hook that waits out the shutdown delay.
      pluginTimeout: 0,
    });
    open = app;
    app.addHook('onClose', () => config.store.close());
    await app.register(mosspole, config);
    await extend?.(app);
    closeOnSignals(app, settings.shutdownDelay, config.limits.timeout);
    logStrayRejections(app);
    await app.ready();
    await listen(app, settings);
    announce(app, config, settings, notes);
    return app;
  } catch (error) {
    await Promise.allSettled([open?.close?.()]);
    throw error;
  }
}

async function createLogger({ production, logLevel: level }: Settings): Promise<FastifyBaseLogger> {
  if (production) return pino<never>({ level });
  const { default: pretty } = await import('pino-pretty');
  const format = { singleLine: true, ignore: 'pid,hostname', translateTime: 'SYS:HH:MM:ss' };
  return pino<never>({ level }, pretty({ ...format, sync: true }));
}

// graphql-js 16 abandons a list's running resolvers when a later item fails. One that then rejects
// would end the process, and so let a client end it.
function logStrayRejections(app: FastifyInstance): void {
  const log = (error: unknown): void =>
    app.log.error({ stack: describeError(error) }, 'A promise was rejected and not handled');
  process.on('unhandledRejection', log);
  app.addHook('onClose', async () => void process.off('unhandledRejection', log));
}

async function listen(app: FastifyInstance, { host, port }: Settings): Promise<void> {
  // Fastify logs a line of its own for each address, which the start lines would repeat.
  const { level } = app.log;
  app.log.level = 'silent';
  try {
    await app.listen({ host, port });
  } catch (cause) {
    const taken = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const message = taken
      ? `Port ${port} on ${host} is taken. Stop what uses it, or set PORT to another.`
      : `Cannot listen on port ${port} of ${host} (${messageOf(cause)}). Check HOST and PORT.`;
    throw new SetupError(message, { cause });
  } finally {
    app.log.level = level;
  }
}

function announce(
  app: FastifyInstance,
  config: Config,
  { host, production }: Settings,
  notes: Readonly<Record<string, string>>,
): void {
  const { port } = app.server.address() as AddressInfo;
  const base = `http://${host.includes(':') ? `[${host}]` : host}:${port}${config.prefix}`;
  const data = [...new Set(insidesOf(config.store).sources.adapters.map(({ name }) => name))];
  if (production) {
    const log = app.log.child({}, { level: 'info' });
    log.info({ url: `${base}/graphql`, data }, 'Mosspole is ready');
    return;
  }
  const lines = Object.entries({
    API: `${base}/graphql`,
    ...(config.graphiql && { GraphiQL: `${base}/graphiql` }),
    ...(config.introspection && { Schema: `${base}/schema.graphql` }),
    ...(data.length > 0 && { Data: data.join(', ') }),
    ...notes,
  }).map(([label, text]) => `  ${label.padEnd(9)} ${text}\n`);
  process.stdout.write(`\nMosspole is ready.\n${lines.join('')}\n`);
}
