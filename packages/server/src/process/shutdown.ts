import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;
const GRACE_MS = 5000;
const SWEEP_MS = 50;

/**
 * On a signal: fails readiness, serves on for `delay`, finishes the requests that are running,
 * closes the app and exits. Repeats are ignored, since npm and a terminal both pass a signal on.
 */
export function closeOnSignals(app: FastifyInstance, delay: number, timeout: number): void {
  let signalled = false;

  function onSignal(signal: string): void {
    if (signalled) return;
    signalled = true;
    app.log.info({ signal }, 'Shutting down');
    const deadline = performance.now() + delay + timeout + GRACE_MS;
    // Node closes only the connections that are idle at the moment that it stops listening.
    setInterval(() => {
      const overdue = performance.now() - deadline;
      if (overdue > GRACE_MS) fail(new Error('The app did not close in time.'));
      else if (overdue > 0) app.server.closeAllConnections();
      else if (!app.server.listening) app.server.closeIdleConnections();
    }, SWEEP_MS);
    app.close().then(() => process.exit(0), fail);
  }

  function fail(err: unknown): void {
    app.log.error({ err }, 'The shutdown failed');
    process.exit(1);
  }

  for (const signal of SIGNALS) process.on(signal, onSignal);
  app.addHook('preClose', async () => {
    if (signalled) await sleep(delay);
  });
  app.addHook('onClose', async () => {
    if (!signalled) for (const signal of SIGNALS) process.off(signal, onSignal);
  });
}
