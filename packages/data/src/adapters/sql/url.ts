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
  if (engine === 'sqlite' || (engine && URL.canParse(url))) return engine;
  throw new SetupError(
    engine
      ? 'The database URL cannot be read. Percent-encode any of # / ? @ in its password.'
      : 'The database URL must be sqlite:PATH, postgres://..., mysql://... or memory:.',
  );
}

export function sqlitePath(url: string): string {
  return url.replace(/^sqlite:(\/\/)?/, '');
}

/** A URL as messages show it: without its password and options. */
export function describeUrl(url: string): string {
  if (engineOf(url) === 'sqlite') return sqlitePath(url);
  const { protocol, username, host, pathname } = new URL(url);
  return `${protocol}//${username && `${username}@`}${host}${pathname}`;
}
