import type pg from 'pg';
import { SetupError } from '../../../errors.js';
import { takeTls } from '../tls.js';
import { behindPooler } from '../url.js';

export const CONNECT_TIMEOUT_MS = 10_000;

/** What every connection to a URL has in common. */
export function configOf(url: string): pg.ClientConfig {
  const parsed = new URL(url);
  const tls = takeTls(parsed.searchParams);
  for (const name of parsed.searchParams.keys()) {
    // pg would pass over a misspelt option, and connect in the clear.
    if (!/^(ssl|tls)/i.test(name) || name === 'sslnegotiation') continue;
    throw new SetupError(`The database URL has the unknown option "${name}". Use sslmode.`);
  }
  return {
    connectionString: parsed.href,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    fallback_application_name: 'mosspole',
    ssl: tls && { ...tls, ...(!tls.verifyIdentity && { checkServerIdentity: () => undefined }) },
  };
}

/** The statements that a new connection starts with. */
export function settingsOf(url: string, statementTimeout: number): string {
  // PgBouncer keeps these two for each client. It would hand any other on to strangers.
  const tracked = `set timezone = 'UTC'; set datestyle = 'ISO';`;
  if (behindPooler(url)) return tracked;
  // With keep-alives, the server soon frees the locks of a client that has vanished.
  return `${tracked} set extra_float_digits = 3; set jit = off;
    set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3;
    set statement_timeout = ${statementTimeout}`;
}
