import { isPlainObject } from '@mosspole/data';
import { bareId } from '../documents/persisted.js';
import { ProtocolError } from '../refusals.js';

export type Variables = Record<string, unknown>;

/** What a client asks for. It has a `query`, an `id`, or both. */
export interface Params {
  readonly query: string | undefined;
  /** Of a trusted or automatically persisted document. */
  readonly id: string | undefined;
  readonly operationName: string | undefined;
  readonly variables: Variables;
}

/** Reads a POST's body or the payload of a socket's message. */
export function readParams(given: unknown): Params {
  if (!isPlainObject(given)) {
    const advice = Array.isArray(given) ? ' Send each operation in a request of its own.' : '';
    throw new ProtocolError(400, `Expected a JSON object such as {"query":"{ ... }"}.${advice}`);
  }
  const query = text(given, 'query');
  const persisted = object(object(given, 'extensions'), 'persistedQuery');
  const id = text(given, 'documentId') ?? text(persisted, 'sha256Hash');
  if (query === undefined && id === undefined) {
    throw new ProtocolError(400, 'The request has no query.');
  }
  return {
    query,
    id: id && bareId(id),
    operationName: text(given, 'operationName'),
    variables: object(given, 'variables') ?? {},
  };
}

/** Reads a URL's parameters, among which `variables` and `extensions` are JSON. */
export function readUrlParams(url: string): Params {
  const search = new URLSearchParams(/\?(.*)/.exec(url)?.[1]);
  const given: Variables = Object.fromEntries(search);
  for (const name of ['variables', 'extensions']) {
    const json = search.get(name);
    given[name] = json ? parseJson(json, name) : undefined;
  }
  return readParams(given);
}

/** Keys such as `__proto__` become own properties, like any other. */
export function parseJson(json: string, what: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    // The parser's own message quotes the text, which may hold a password.
    throw new ProtocolError(400, `The ${what} must be valid JSON.`);
  }
}

function text(from: Variables | undefined, name: string): string | undefined {
  const value = from?.[name] ?? '';
  if (typeof value === 'string') return value || undefined;
  throw new ProtocolError(400, `The ${name} must be a string.`);
}

function object(from: Variables | undefined, name: string): Variables | undefined {
  const value = from?.[name] ?? undefined;
  if (value === undefined || isPlainObject(value)) return value;
  throw new ProtocolError(400, `The ${name} must be an object.`);
}
