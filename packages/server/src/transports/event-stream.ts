import type { OutgoingHttpHeaders } from 'node:http';
import type { FastifyReply } from 'fastify';
import { print } from 'graphql-sse';
import { describeError } from '../execution/errors.js';
import type { Response } from '../execution/report.js';
import { Subscription } from '../execution/subscription.js';
import { type Connection, FAREWELL_MS, nextTurn } from './connections.js';
import type { Services } from './services.js';

const HEADERS = { 'content-type': 'text/event-stream; charset=utf-8', 'x-accel-buffering': 'no' };
const COMPLETE = print<false, 'complete'>({ event: 'complete', data: null });
const COMMENT = ':\n\n';

// The distinct-connections mode of the graphql-sse protocol. The library's own handler is not used:
// it queues events without bound, and takes no request that names its document by id.
export function sendEvents(
  reply: FastifyReply,
  outcome: Response | Subscription,
  client: string,
  services: Services,
): void {
  reply.code(200).headers(HEADERS);
  if (outcome instanceof Subscription) stream(reply, outcome, client, services);
  else reply.send(event(outcome) + COMPLETE);
}

function event(data: Response): string {
  return print<false, 'next'>({ event: 'next', data: data as never });
}

function stream(
  reply: FastifyReply,
  subscription: Subscription,
  client: string,
  { connections, config }: Services,
): void {
  const { raw } = reply;
  const connection: Connection = {
    client,
    beat() {
      write(COMMENT);
      subscription.recheck();
    },
    shutDown: () => end(''),
  };

  function write(text: string): void {
    if (raw.writableEnded || raw.destroyed) return;
    if (raw.writableLength <= config.limits.sendQueue) return void raw.write(text);
    reply.log.warn({ limit: 'sendQueue' }, 'Cut off a client that does not read');
    raw.destroy();
  }

  function end(text: string): void {
    subscription.close();
    if (raw.writableEnded || raw.destroyed) return;
    const timer = setTimeout(
      () => raw.destroy(),
      connections.closing ? FAREWELL_MS : config.limits.heartbeat,
    );
    raw.once('close', () => clearTimeout(timer)).end(text);
  }

  async function pump(): Promise<void> {
    for (let next; (next = await subscription.next()); await nextTurn()) write(event(next));
    end(COMPLETE);
  }

  try {
    // Other streams may have opened while this subscription was starting.
    connections.checkRoom(client);
  } catch (error) {
    subscription.close();
    throw error;
  }
  reply.hijack();
  if (raw.destroyed) return subscription.close();
  connections.add(connection);
  raw.once('close', () => {
    connections.remove(connection);
    subscription.close();
  });
  // Else the socket would stay open after the stream, and hold up a shutdown.
  if (reply.request.raw.httpVersionMajor === 1) reply.header('connection', 'close');
  raw.writeHead(200, reply.getHeaders() as OutgoingHttpHeaders);
  write(COMMENT);
  pump().catch((error: unknown) => {
    reply.log.error({ stack: describeError(error) }, 'An event stream failed');
    raw.destroy();
  });
}
