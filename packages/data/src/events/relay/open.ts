import { behindPooler, engineOf, isClear, withoutSecrets } from '../../adapters/sql/url.js';
import { messageOf, SetupError } from '../../errors.js';
import type { ModelInfo } from '../../model/info.js';
import type { Relay, RelayListener } from '../commit.js';
import type { MakeLink } from './link.js';
import { HEARTBEAT_MS, LinkedRelay } from './relay.js';

export interface RelayOptions {
  /** The URL of a SQL database. */
  readonly database: string | undefined;
  readonly redis: string | undefined;
  /** Gives text that tells this database from any other. */
  readonly identify: () => Promise<string>;
  readonly models: readonly ModelInfo[];
  readonly heartbeat?: number;
}

/** Connects to the other instances, if there is a way to. */
export async function openRelay(
  options: RelayOptions,
  listener: RelayListener,
): Promise<Relay | undefined> {
  const { database, redis, identify, models, heartbeat = HEARTBEAT_MS } = options;
  let makeLink: MakeLink;
  if (redis) {
    if (!/^rediss?:/.test(redis) || !isClear(redis)) {
      throw new SetupError(
        'The Redis URL must be redis://... or rediss://..., with any of # / ? @ % in its password percent-encoded.',
      );
    }
    const { redisLink } = await import('./redis-link.js');
    makeLink = (events) => redisLink(redis, identify, heartbeat, events);
  } else if (database && engineOf(database) === 'postgres' && !behindPooler(database)) {
    const { postgresLink } = await import('./postgres-link.js');
    makeLink = (events) => postgresLink(database, events);
  } else {
    return undefined;
  }
  const relay = new LinkedRelay(makeLink, models, listener, heartbeat);
  try {
    await relay.connect();
    return relay;
  } catch (error) {
    const reason = messageOf(error).replace(/\.$/, '');
    throw new SetupError(
      `Cannot follow changes through ${withoutSecrets(redis || database!)}: ${reason}.`,
    );
  }
}
