import type { Authenticator } from '../clients/authentication.js';
import type { Origins } from '../clients/origins.js';
import type { RateLimits } from '../clients/rate-limits.js';
import type { Pipeline } from '../execution/pipeline.js';
import type { Config } from '../options.js';
import type { Connections } from './connections.js';

/** What the routes and transports of one registration of the plugin share. */
export interface Services {
  readonly config: Config;
  readonly pipeline: Pipeline;
  readonly authenticator: Authenticator;
  readonly rateLimits: RateLimits;
  readonly origins: Origins;
  readonly connections: Connections;
}
