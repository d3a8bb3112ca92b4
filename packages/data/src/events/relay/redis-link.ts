import { createHash } from 'node:crypto';
import { Redis } from 'ioredis';
import { messageOf } from '../../errors.js';
import type { Link, LinkEvents } from './link.js';

/**
 * Redis's publish and subscribe, on a channel that is named for the database. The database is asked
 * again at each `interval`, so that after a fail-over old and new instances meet on one channel.
 */
export function redisLink(
  url: string,
  identify: () => Promise<string>,
  interval: number,
  events: LinkEvents,
): Link {
  let failure: unknown;
  const connect = (): Redis =>
    new Redis(url, {
      lazyConnect: true,
      // The relay reconnects, since it must know of every break.
      retryStrategy: null,
      enableOfflineQueue: false,
      disconnectTimeout: 100,
      protocol: 2,
    })
      .on('error', (error) => (failure ??= error))
      .on('end', () => events.onBreak());
  const [listener, sender] = [connect(), connect()];
  listener.on('message', (_channel, frame) => events.onFrame(frame));
  let channel = '';
  let check: NodeJS.Timeout | undefined;
  let destroyed = false;
  return {
    frameSize: 65_536,
    async open() {
      const identity = await identify();
      if (destroyed) return;
      // Channels span Redis's numbered databases, which users expect to be apart.
      const hash = createHash('sha256').update(identity).digest('hex').slice(0, 32);
      channel = `mosspole:${listener.options.db}:${hash}`;
      check = setInterval(() => {
        identify()
          .then((now) => now === identity || events.onBreak())
          .catch(() => {});
      }, interval);
      try {
        await Promise.all([listener.connect(), sender.connect()]);
        await listener.subscribe(channel);
      } catch (error) {
        // eslint-disable-next-line preserve-caught-error -- it lists its command's password
        throw new Error(messageOf(failure ?? error));
      }
    },
    async send(frames) {
      await Promise.all(frames.map((frame) => sender.publish(channel, frame)));
    },
    destroy() {
      destroyed = true;
      clearInterval(check);
      listener.disconnect();
      sender.disconnect();
    },
  };
}
