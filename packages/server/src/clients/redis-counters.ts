import { messageOf, SetupError } from '@mosspole/data';
import type { FastifyBaseLogger } from 'fastify';
import { Redis } from 'ioredis';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import { type SharedCounters, WINDOW_MS } from './rate-limits.js';

const COMMAND_TIMEOUT_MS = 500;

/** Redis must answer at the start. Later on, an outage is logged and requests go on. */
export async function openRedisCounters(
  url: string,
  log: FastifyBaseLogger,
): Promise<SharedCounters> {
  const redis = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_TIMEOUT_MS,
  });
  let lastError: unknown;
  redis.on('error', (error) => (lastError = error));
  await redis.connect().catch((error: unknown) => {
    redis.disconnect();
    const { host, port } = redis.options;
    const reason = messageOf(lastError ?? error).replace(/\.$/, '');
    throw new SetupError(`Cannot reach Redis at ${host}:${port}: ${reason}.`);
  });
  const counters = new RateLimiterRedis({
    storeClient: redis,
    keyPrefix: 'mosspole:rate',
    points: Number.MAX_SAFE_INTEGER,
    duration: WINDOW_MS / 1000,
  });
  let away = false;
  return {
    async add(key) {
      try {
        const { consumedPoints, msBeforeNext } = await counters.consume(key);
        if (away) log.info('Rate counters are shared through Redis again');
        away = false;
        return { count: consumedPoints, endsAt: Date.now() + msBeforeNext };
      } catch (error) {
        const reason = messageOf(error);
        if (!away) log.warn({ reason }, 'Redis is away, so this instance counts requests alone');
        away = true;
        return undefined;
      }
    },
    close: () => redis.disconnect(),
  };
}
