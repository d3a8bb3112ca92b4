import { isUtf8 } from 'node:buffer';
import { limitExceeded } from '@mosspole/data';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { OperationTypeNode } from 'graphql';
import { clientOf } from '../clients/address.js';
import { codeOf, type Response } from '../execution/report.js';
import { Subscription } from '../execution/subscription.js';
import { ProtocolError } from '../refusals.js';
import { type Accepted, GRAPHQL_TYPE, JSON_TYPE, readAccept } from './accept.js';
import { sendEvents } from './event-stream.js';
import { parseJson, readParams, readUrlParams } from './params.js';
import type { Services } from './services.js';
import { acceptSockets } from './websocket.js';

/** For a request that did not run. Other codes mean 400, or 200 to a client of plain JSON. */
const STATUS: Readonly<Record<string, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  UNAVAILABLE: 503,
};

/** Serves `/graphql`. */
export function addGraphqlRoutes(app: FastifyInstance, services: Services): void {
  const { config, pipeline, connections } = services;

  // A form on another site cannot send JSON, and a script there cannot without a preflight.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_request, body, done) =>
    done(null, body),
  );
  app.setErrorHandler((error: FastifyError, _request, reply) => {
    const refusal = translate(error, config.limits.bodySize);
    const status = refusal instanceof ProtocolError ? refusal.status : error.statusCode;
    sendJson(reply, pipeline.refuse(refusal, reply), status);
  });

  async function handler(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const { method, headers } = request;
    const accepted = readAccept(headers.accept);
    if (!accepted.json && !accepted.events) {
      const types = 'application/graphql-response+json, application/json or text/event-stream';
      throw new ProtocolError(406, `The Accept header must allow ${types}.`);
    }
    const client = clientOf(request);
    let misfit: ProtocolError | undefined;
    let streams = !accepted.json;
    const outcome = await pipeline.run({
      reply,
      client,
      authorization: headers.authorization,
      params: method === 'POST' ? readParams(readBody(request.body)) : readUrlParams(request.url),
      admit(type) {
        if ((misfit = misfitOf(type, method, accepted))) throw misfit;
        if (type !== OperationTypeNode.SUBSCRIPTION) return;
        connections.checkRoom(client);
        streams = true;
      },
    });
    if (connections.closing && request.raw.httpVersionMajor === 1)
      reply.header('connection', 'close');
    if (misfit?.allow) reply.header('allow', misfit.allow);
    // A stream's client would take an error status for a broken connection, and try again.
    const passing = !(outcome instanceof Subscription) && codeOf(outcome) === 'UNAVAILABLE';
    if (streams && !misfit && !passing) sendEvents(reply, outcome, client, services);
    else sendJson(reply, outcome as Response, misfit?.status);
    return reply;
  }

  app.post('/graphql', { bodyLimit: config.limits.bodySize }, handler);
  app.route({
    method: ['GET', 'HEAD'],
    url: '/graphql',
    preHandler: acceptSockets(app, services),
    handler,
  });
  app.options('/graphql', (_request, reply) => reply.code(204).send());
  app.route({
    method: ['PUT', 'PATCH', 'DELETE'],
    url: '/graphql',
    onRequest: async (_request, reply) => {
      reply.header('allow', 'GET, HEAD, POST, OPTIONS');
      throw new ProtocolError(405, 'Send operations by POST, or queries by GET.');
    },
    handler,
  });
}

function readBody(body: unknown): unknown {
  // A hook of the app's own may have put something else in its place.
  if (!Buffer.isBuffer(body)) return body;
  if (!isUtf8(body)) throw new ProtocolError(400, 'The body must be UTF-8.');
  return parseJson(body.toString(), 'body');
}

function misfitOf(
  type: OperationTypeNode,
  method: string,
  accepted: Accepted,
): ProtocolError | undefined {
  if (type === OperationTypeNode.MUTATION && method !== 'POST') {
    return new ProtocolError(405, 'Send a mutation by POST.', 'POST');
  }
  if (type === OperationTypeNode.SUBSCRIPTION && (!accepted.events || method === 'HEAD')) {
    return new ProtocolError(
      406,
      'A subscription needs a WebSocket, or Accept: text/event-stream.',
    );
  }
  return undefined;
}

/** Gives codes to the errors with which Fastify, or a hook of the app's own, refuses a request. */
function translate(error: FastifyError, bodySize: number): unknown {
  const { statusCode = 500, message } = error;
  if (statusCode === 413) return limitExceeded('bodySize', `The body is over ${bodySize} bytes.`);
  if (statusCode === 415)
    return new ProtocolError(415, 'The Content-Type must be application/json.');
  if (statusCode >= 500) return error;
  const code = Object.keys(STATUS).find((name) => STATUS[name] === statusCode);
  if (!code) return new ProtocolError(statusCode, message);
  return Object.assign(new Error(message), { extensions: { code } });
}

function sendJson(reply: FastifyReply, response: Response, status: number | undefined): void {
  const type = readAccept(reply.request.headers.accept).json ?? JSON_TYPE;
  if (response.data === undefined) {
    const { limit, retryAfter } = response.errors?.[0]?.extensions ?? {};
    if (limit === 'connections') status = STATUS.RATE_LIMITED;
    status ??= STATUS[codeOf(response)!] ?? (type === GRAPHQL_TYPE ? 400 : 200);
    if (typeof retryAfter === 'number') reply.header('retry-after', retryAfter);
    if (status === 401) reply.header('www-authenticate', 'Bearer');
  }
  reply
    .code(status ?? 200)
    .header('content-type', type)
    .send(JSON.stringify(response));
}
