import { RequestError } from '@mosspole/data';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { clientOf } from '../clients/address.js';
import type { Services } from './services.js';
import { asksForSocket, routeUpgrades } from './upgrades.js';

type Hook = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

/** Gives the hook that turns a GET of `/graphql` into a socket, where it asks for one. */
export function acceptSockets(app: FastifyInstance, services: Services): Hook {
  const { config, origins, connections } = services;
  // By then every other plugin has added its listener, so ours comes last.
  app.addHook('onReady', async () => routeUpgrades(app, `${app.prefix}/graphql`));

  const load = async () => {
    const [{ WebSocketServer }, { handleProtocols }, { SocketConnection }] = await Promise.all([
      import('ws'),
      import('graphql-ws'),
      import('./socket-connection.js'),
    ]);
    const maxPayload = config.limits.bodySize;
    const options = { noServer: true, clientTracking: false, maxPayload, handleProtocols };
    return { server: new WebSocketServer(options), SocketConnection };
  };
  let loaded: ReturnType<typeof load> | undefined;

  return async (request, reply) => {
    const { raw } = request;
    if (!asksForSocket(raw)) return;
    if (!origins.mayOpenSocket(request)) {
      throw new RequestError('FORBIDDEN', 'Pages of this origin may not open a socket here.');
    }
    const client = clientOf(request);
    const { server, SocketConnection } = await (loaded ??= load());
    connections.checkRoom(client);
    // Without this mark, Mercurius takes the socket's mutations for those of a GET.
    Object.assign(request, { ws: true });
    reply.hijack();
    server.handleUpgrade(raw, raw.socket, Buffer.alloc(0), (socket) => {
      connections.add(new SocketConnection(socket, reply, client, services));
    });
  };
}
