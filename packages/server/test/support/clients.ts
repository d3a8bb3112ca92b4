import { once } from 'node:events';
import { createClient as createStreamClient } from 'graphql-sse';
import { createClient as createSocketClient } from 'graphql-ws';
import WebSocket from 'ws';

export const bearer = (token?: string) => (token ? { authorization: `Bearer ${token}` } : {});

export async function post(url: string, body: unknown, headers = {}) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
  });
  return {
    status: response.status,
    headers: response.headers,
    body: JSON.parse(await response.text()),
  };
}

export const streaming = ['a socket', 'an event stream'] as const;
export const transports = ['HTTP', ...streaming] as const;

/** Starts an operation with the transport's own client library, and collects what comes. */
export function follow(url: string, transport: string, params: object, token?: string) {
  const shared = { retryAttempts: 0 };
  const client =
    transport === 'a socket'
      ? createSocketClient({
          ...shared,
          url: url.replace('http', 'ws'),
          webSocketImpl: WebSocket,
          connectionParams: bearer(token),
        })
      : createStreamClient({ ...shared, url, headers: bearer(token) });
  const responses = [];
  const ended = new Promise<unknown>((resolve) =>
    client.subscribe(
      { query: '', ...params },
      {
        next: (response) => responses.push(response),
        complete: () => resolve('complete'),
        error(failure) {
          if (!Array.isArray(failure)) return resolve(failure);
          responses.push({ errors: failure });
          resolve('complete');
        },
      },
    ),
  );
  return { responses, ended, stop: async () => client.dispose() };
}

/** The response to one operation over any transport. */
export async function ask(url: string, transport: string, params: object, token?: string) {
  if (transport === 'HTTP') return (await post(url, params, bearer(token))).body;
  const { responses, ended, stop } = follow(url, transport, params, token);
  const end = await ended;
  await stop();
  if (end !== 'complete') throw end;
  return responses[0];
}

/** A socket with no client library, for saying what a library would not. */
export async function openSocket(url: string, options = {}) {
  const socket = new WebSocket(url.replace('http', 'ws'), 'graphql-transport-ws', options);
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(String(data))));
  const closed = new Promise((resolve) => socket.once('close', resolve));
  await once(socket, 'open');
  socket.on('error', () => {});
  const send = (message: object) => socket.send(JSON.stringify(message));
  return {
    socket,
    messages,
    closed,
    send,
    async init(payload?: object) {
      send({ type: 'connection_init', payload });
      await once(socket, 'message');
      messages.length = 0;
    },
    subscribe: (id: string, query: string) => send({ type: 'subscribe', id, payload: { query } }),
  };
}

export const codeOf = (response) => response.errors?.[0].extensions.code;
