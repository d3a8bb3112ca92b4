import { messageOf } from '@mosspole/data';
import { getIntrospectionQuery } from 'graphql';
import { CommandError } from '../failure.js';
import { FULL_INTROSPECTION } from '../sdl/introspection.js';
import { toText } from './read-text.js';

const TIMEOUT_SECONDS = 30;

// A server refuses a query that asks for more than it knows, so each of these asks for less.
const QUERIES = [FULL_INTROSPECTION, { ...FULL_INTROSPECTION, oneOf: false }, {}].map((options) =>
  getIntrospectionQuery(options),
);

/**
 * The text of the file at a URL, or an endpoint's answer to introspection.
 * `name` is the URL without the parts that may hold a secret.
 */
export async function fetchSchemaText(
  address: string,
  headerLines: readonly string[],
): Promise<{ text: string; name: string }> {
  if (!URL.canParse(address)) throw new CommandError('The URL of the schema is not valid.');
  const url = new URL(address);
  const name = `${url.origin}${url.pathname}`;
  if (url.username || url.password) {
    throw new CommandError(`${name}: pass credentials with --header, not in the URL.`);
  }
  const headers = parseHeaders(headerLines);

  const send = async (init: RequestInit): Promise<{ status: number; text: string }> => {
    try {
      const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
      // A redirect would carry the headers to wherever it leads.
      const redirect = headerLines.length > 0 ? 'manual' : 'follow';
      const response = await fetch(url, { ...init, headers, signal, redirect });
      const bytes = new Uint8Array(await response.arrayBuffer());
      return { status: response.status, text: toText(bytes, name) };
    } catch (error) {
      if (error instanceof CommandError) throw error;
      const { cause = error, name: kind } = error as Error;
      const why = kind === 'TimeoutError' ? `no answer in ${TIMEOUT_SECONDS} s` : messageOf(cause);
      throw new CommandError(`${name} cannot be reached: ${why}.`);
    }
  };

  let answer = { status: 0, text: '' };
  if (/\.(graphqls?|gql|json)$/i.test(url.pathname)) {
    answer = await send({});
  } else {
    headers.set('content-type', 'application/json');
    for (const query of QUERIES) {
      answer = await send({ method: 'POST', body: JSON.stringify({ query }) });
      if (![200, 400, 422].includes(answer.status) || !firstError(answer.text)) break;
    }
  }
  const { status, text } = answer;
  const refusal = firstError(text);
  if (status === 200 && !refusal) return { text, name };
  const hint = status === 401 || status === 403 ? ' Sign in with --header.' : '';
  throw new CommandError(`${name} answered ${status}${refusal ? `: ${refusal}` : '.'}${hint}`);
}

function parseHeaders(lines: readonly string[]): Headers {
  const headers = new Headers();
  for (const line of lines) {
    const [, name = '', value = ''] = /^([^:]*):(.*)$/s.exec(line) ?? [];
    try {
      headers.append(name.trim(), value);
    } catch {
      throw new CommandError('--header: expected "Name: value", on one line.');
    }
  }
  return headers;
}

function firstError(text: string): string | undefined {
  try {
    const { errors } = JSON.parse(text) as { errors?: { message?: unknown }[] };
    return errors?.[0] && JSON.stringify(errors[0].message);
  } catch {
    return undefined;
  }
}
