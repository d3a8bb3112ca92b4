import type { FastifyInstance } from 'fastify';
import { describeError } from '../execution/errors.js';
import type { Services } from '../transports/services.js';

const PING_TIMEOUT_MS = 2000;

/** `/healthz` says that the process runs, and `/readyz` that it should be sent requests. */
export function addHealthRoutes(app: FastifyInstance, { config, connections }: Services): void {
  // Probes are not rate limited, so however many come, they share one ping.
  let probe: Promise<boolean> | undefined;
  let wasReachable = true;

  function ping(): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PING_TIMEOUT_MS, false);
      void config.store
        .ping()
        .then(
          () => (wasReachable = true),
          (error: unknown) => {
            if (wasReachable) app.log.warn({ stack: describeError(error) }, 'The store is away');
            return (wasReachable = false);
          },
        )
        .then((reachable) => {
          clearTimeout(timer);
          probe = undefined;
          resolve(reachable);
        });
    });
  }

  app.get('/healthz', async () => ({ status: 'ok' }));
  app.get('/readyz', async (_request, reply) => {
    if (connections.closing) return reply.code(503).send({ status: 'closing' });
    const ready = await (probe ??= ping());
    return reply.code(ready ? 200 : 503).send({ status: ready ? 'ready' : 'unavailable' });
  });
}
