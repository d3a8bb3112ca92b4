import { Failure } from '../failure.js';
import type { Server } from '../process/server.js';

export type Variables = Readonly<Record<string, string | number>>;

export interface Request {
  readonly method: 'GET' | 'POST';
  readonly path: string;
  readonly body?: string;
}

const TIMEOUT_MS = 30_000;

export function graphqlRequest(document: string, variables: Variables): Request {
  const query = document.replace(/\s+/g, ' ');
  return { method: 'POST', path: '/graphql', body: JSON.stringify({ query, variables }) };
}

export function headersOf(token: string | undefined): Record<string, string> {
  return { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
}

/** Sends one request. It is `ok` by the same test that requests.lua applies under load. */
export async function send(
  server: Server,
  { method, path, body }: Request,
  token?: string,
): Promise<{ ok: boolean; status: number; text: string }> {
  const options = { method, body, headers: headersOf(token) };
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(server.origin + path, { ...options, signal });
    const { status } = response;
    const text = await response.text();
    return { ok: status === 200 && !text.includes('"errors"'), status, text };
  } catch (error) {
    throw new Failure(`"${server.name}" did not answer (${String(error)}).\n${server.output()}`);
  }
}

/** Gives the body of a response that must succeed. */
export async function ask(server: Server, request: Request, token?: string): Promise<unknown> {
  const { ok, status, text } = await send(server, request, token);
  if (ok) return JSON.parse(text);
  throw new Failure(
    `"${server.name}" answered ${request.body ?? request.path}\n` +
      `with ${status} ${text.slice(0, 1000)}\n${server.output()}`,
  );
}
