import type { FastifyInstance, FastifyPluginAsync, FastifyRequest } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { clientOf } from './clients/address.js';
import { Authenticator } from './clients/authentication.js';
import { Origins } from './clients/origins.js';
import { RateLimits } from './clients/rate-limits.js';
import { Executor } from './execution/executor.js';
import { Pipeline } from './execution/pipeline.js';
import { addGraphiqlRoutes } from './graphiql/routes.js';
import { type Config, configure, type MosspoleOptions } from './options.js';
import { securityHeaders } from './routes/headers.js';
import { addHealthRoutes } from './routes/health.js';
import { addSdlRoute } from './routes/sdl.js';
import { Connections } from './transports/connections.js';
import { addGraphqlRoutes } from './transports/http.js';
import type { Services } from './transports/services.js';

/**
 * The Fastify plugin. Its limits, headers and error handling apply to its own routes only. The app
 * gains Mercurius's `app.graphql`, for hooks and Mercurius plugins.
 */
export const mosspole: FastifyPluginAsync<MosspoleOptions> = fastifyPlugin(register, {
  name: 'mosspole',
  fastify: '5.x',
});

async function register(app: FastifyInstance, options: MosspoleOptions): Promise<void> {
  const config = configure(options);
  const services = await startServices(app, config);
  await app.register(async (own) => addRoutes(own, services), { prefix: config.prefix });
}

async function startServices(app: FastifyInstance, config: Config): Promise<Services> {
  const executor = await Executor.register(app, config.schema);
  const authenticator = new Authenticator(config.store, config.authenticate);
  const rateLimits = new RateLimits(config.rateLimit);
  const pipeline = new Pipeline(config, executor, authenticator, rateLimits);
  const connections = new Connections(config.limits);
  if (config.redis && config.rateLimit > 0) {
    const { openRedisCounters } = await import('./clients/redis-counters.js');
    rateLimits.shared = await openRedisCounters(config.redis, app.log);
  }
  app.addHook('preClose', async () => connections.shutDown());
  app.addHook('onClose', async () => rateLimits.shared?.close());
  const origins = new Origins(config.origins);
  return { config, pipeline, authenticator, rateLimits, origins, connections };
}

async function addRoutes(app: FastifyInstance, services: Services): Promise<void> {
  const { config, origins, rateLimits } = services;
  const headers = { ...securityHeaders(), ...(config.origins.length > 0 && { vary: 'origin' }) };

  app.addHook('onRequest', (request, reply, done) => {
    reply.headers(headers);
    origins.addCorsHeaders(request, reply);
    done();
  });
  if (config.healthRoutes) addHealthRoutes(app, services);

  await app.register(async (limited) => {
    limited.addHook('onRoute', (route) => {
      if (route.method !== 'POST') Object.assign(route, { logSerializers: { req: withoutQuery } });
    });
    // It runs before the body is read. A refused preflight would hide the refusal from the page.
    limited.addHook('onRequest', (request, _reply, done) => {
      const counting =
        request.method === 'OPTIONS' ? undefined : rateLimits.countRequest(clientOf(request));
      if (counting) counting.then(() => done(), done);
      else done();
    });
    addGraphqlRoutes(limited, services);
    if (config.introspection) addSdlRoute(limited);
    if (config.graphiql) addGraphiqlRoutes(limited, config);
  });
}

/** For Fastify's own log line of a request, whose URL may hold variables. */
function withoutQuery({ method, url, host, ip }: FastifyRequest): object {
  return { method, url: url.split('?', 1)[0], host, remoteAddress: ip };
}
