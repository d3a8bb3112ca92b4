import { randomBytes } from 'node:crypto';
import { isPlainObject, limitExceeded, messageOf, RequestError } from '@mosspole/data';
import type { FastifyReply } from 'fastify';
import { type ExecutionArgs, GraphQLError, parse } from 'graphql';
import { CloseCode, makeServer, type SubscribePayload } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { codeOf, type Response } from '../execution/report.js';
import { Subscription } from '../execution/subscription.js';
import { type Connection, FAREWELL_MS, nextTurn } from './connections.js';
import { readParams } from './params.js';
import type { Services } from './services.js';

const GOING_AWAY = 1001;
const TRY_AGAIN_LATER = 1013;
// graphql-ws keeps to the protocol and the pipeline does all else, so the library is given this
// document to "execute", with the pipeline's outcome as its context.
const PLACEHOLDER = parse('{ __typename }');

/** One client's socket, speaking the graphql-ws protocol. */
export class SocketConnection implements Connection {
  private authorization: string | undefined;
  private readonly subscriptions = new Set<Subscription>();
  private running = 0;
  /** What the pong must echo. One that is sent blindly does not show that the client reads. */
  private awaitedPong: Buffer | undefined;
  private farewell: NodeJS.Timeout | undefined;

  constructor(
    private readonly socket: WebSocket,
    private readonly reply: FastifyReply,
    readonly client: string,
    private readonly services: Services,
  ) {
    const closed = makeServer({
      connectionInitWaitTimeout: services.config.limits.heartbeat,
      onConnect: ({ connectionParams }) => this.connect(connectionParams),
      onSubscribe: (_context, id, payload) => this.start(id, payload),
      execute: ({ contextValue }) => contextValue as never,
      onNext: (_context, _id, _payload, _args, response) => response as Response,
      onError: (_context, _id, _payload, [error]) => failureIn(error!),
    }).opened(
      {
        protocol: socket.protocol,
        send: (text) => this.send(text),
        close: (code, reason) => this.close(code, reason),
        onMessage: (handle) =>
          socket.on('message', (data: Buffer) => {
            if (socket.readyState !== socket.OPEN) return;
            handle(data.toString()).catch((error: unknown) => this.fail(error));
          }),
      },
      undefined,
    );
    // After a bad or oversized frame, ws closes the socket itself.
    socket.on('error', ({ message }) => reply.log.info({ reason: message }, 'A socket broke'));
    socket.on('ping', () => this.hasRoom());
    socket.on('pong', (data) => {
      if (this.awaitedPong?.equals(data)) this.awaitedPong = undefined;
    });
    socket.once('close', (code, reason) => {
      clearTimeout(this.farewell);
      services.connections.remove(this);
      this.endSubscriptions();
      closed(code, reason.toString()).catch((error: unknown) => this.fail(error));
    });
  }

  beat(): void {
    if (this.awaitedPong) return this.socket.terminate();
    this.socket.ping((this.awaitedPong = randomBytes(4)));
    for (const subscription of this.subscriptions) subscription.recheck();
  }

  shutDown(): void {
    if (this.running === 0) this.close(GOING_AWAY, 'The server is shutting down');
  }

  private async connect(params: Readonly<Record<string, unknown>> = {}): Promise<boolean> {
    const { authenticator, pipeline } = this.services;
    const { headers } = this.reply.request;
    const given = authorizationIn(params) ?? authorizationIn(params.headers);
    this.authorization = given ?? headers.authorization;
    try {
      await authenticator.identify(this.authorization, headers);
      return true;
    } catch (error) {
      const code = codeOf(pipeline.refuse(error, this.reply))!;
      const refused = error instanceof RequestError && code !== 'UNAVAILABLE';
      this.close(refused ? CloseCode.Forbidden : TRY_AGAIN_LATER, code.slice(0, 30));
      return false;
    }
  }

  private async start(
    id: string,
    payload: SubscribePayload,
  ): Promise<ExecutionArgs | GraphQLError[]> {
    const outcome = await this.run(id, payload);
    if (!(outcome instanceof Subscription) && outcome.data === undefined) return [carry(outcome)];
    const contextValue = outcome instanceof Subscription ? this.follow(outcome) : outcome;
    return { schema: this.services.config.schema, document: PLACEHOLDER, contextValue };
  }

  private async run(id: string, payload: SubscribePayload): Promise<Response | Subscription> {
    const { reply, client, authorization, subscriptions } = this;
    const { config, pipeline, rateLimits, connections } = this.services;
    const most = config.limits.subscriptions;
    const full = this.running++ + subscriptions.size >= most;
    try {
      await rateLimits.countRequest(client);
      connections.checkOpen();
      if (full)
        throw limitExceeded('subscriptions', `A socket may run ${most} operations at once.`);
      const params = readParams(payload);
      const outcome = await pipeline.run({ reply, client, authorization, params, id, admit() {} });
      if (outcome instanceof Subscription) subscriptions.add(outcome);
      if (this.socket.readyState !== this.socket.OPEN) this.endSubscriptions();
      return outcome;
    } catch (error) {
      return pipeline.refuse(error, reply);
    } finally {
      this.running--;
      // Sending the response and its completion takes a turn each.
      if (connections.closing)
        void nextTurn()
          .then(nextTurn)
          .then(() => this.shutDown());
    }
  }

  private follow(subscription: Subscription): AsyncIterableIterator<Response> {
    const stop = async (): Promise<IteratorResult<Response>> => {
      this.subscriptions.delete(subscription);
      subscription.close();
      return { done: true, value: undefined };
    };
    return {
      [Symbol.asyncIterator]() {
        return this;
      },
      async next() {
        const value = await subscription.next();
        if (value?.data !== undefined) return { done: false, value };
        const end = await stop();
        if (value) throw carry(value);
        return end;
      },
      return: stop,
    };
  }

  private async send(text: string): Promise<void> {
    if (this.hasRoom()) this.socket.send(text);
    await nextTurn();
  }

  private hasRoom(): boolean {
    const { socket } = this;
    if (socket.readyState !== socket.OPEN) return false;
    if (socket.bufferedAmount <= this.services.config.limits.sendQueue) return true;
    this.reply.log.warn({ limit: 'sendQueue' }, 'Cut off a client that does not read');
    socket.terminate();
    return false;
  }

  private close(code: number | undefined, reason = ''): void {
    // A reason may quote a client's id, and ws throws on one that does not fit its frame.
    this.socket.close(code, Buffer.byteLength(reason) > 123 ? undefined : reason);
    this.endSubscriptions();
    this.farewell ??= setTimeout(() => this.socket.terminate(), FAREWELL_MS).unref();
  }

  private endSubscriptions(): void {
    for (const subscription of this.subscriptions) subscription.close();
    this.subscriptions.clear();
  }

  /** The pipeline never rejects, so what graphql-ws stumbles on is a message from the client. */
  private fail(error: unknown): void {
    this.reply.log.info({ reason: messageOf(error) }, 'A socket broke');
    this.close(CloseCode.BadRequest, 'Invalid message received');
  }
}

function authorizationIn(params: unknown): string | undefined {
  if (!isPlainObject(params)) return undefined;
  const value = params.authorization ?? params.Authorization ?? undefined;
  return value === undefined || typeof value === 'string' ? value : JSON.stringify(value);
}

/** Takes errors that are formatted already through graphql-ws, which wants a `GraphQLError`. */
function carry({ errors }: Response): GraphQLError {
  return new GraphQLError('The operation failed.', { extensions: { errors } });
}

function failureIn({ extensions }: GraphQLError): Response['errors'] {
  return extensions.errors as Response['errors'];
}
