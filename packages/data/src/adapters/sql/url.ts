import { SetupError } from '../../errors.js';
import type { Engine } from './database.js';

const SCHEMES: Record<string, Engine> = {
  sqlite: 'sqlite',
  postgres: 'postgres',
  postgresql: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
};

/** The engine that a URL names. The error does not quote the URL, which may hold a password. */
export function engineOf(url: string): Engine {
  const scheme = /^([a-z]+):./.exec(url)?.[1] ?? '';
  const engine = Object.hasOwn(SCHEMES, scheme) ? SCHEMES[scheme] : undefined;
  if (engine === 'sqlite' || (engine && isClear(url))) return engine;
  throw new SetupError(
    engine
      ? 'The database URL cannot be read. Percent-encode any of # / ? @ % in its password and options.'
      : 'The database URL must be sqlite:PATH, postgres://..., mysql://... or memory:.',
  );
}

/** A password with a bare sign in it can parse as a port and a path, which messages would show. */
export function isClear(url: string): boolean {
  return URL.canParse(url) && !/#|\/\/[^/?]*[/?].*@|%(?![\da-f]{2})|^\w+:(?!\/\/)/is.test(url);
}

/** Whether the URL says that PgBouncer, or the like, hands each transaction another session. */
export function behindPooler(url: string): boolean {
  return new URL(url).searchParams.get('pgbouncer') === 'true';
}

export function sqlitePath(url: string): string {
  return url.replace(/^sqlite:(\/\/)?/, '');
}

/** A URL as messages show it: without its password and options. */
export function describeUrl(url: string): string {
  return engineOf(url) === 'sqlite' ? sqlitePath(url) : withoutSecrets(url);
}

export function withoutSecrets(url: string): string {
  const { protocol, username, host, pathname } = new URL(url);
  return `${protocol}//${username && `${username}@`}${host}${pathname}`;
}
