import { type IncomingMessage, type Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';

/** For each HTTP server, the paths at which a registration of the plugin takes sockets. */
const socketPaths = new WeakMap<Server, Set<string>>();

/** Whether Node has handed over the request's socket, and a WebSocket is what it asks for. */
export function asksForSocket(request: IncomingMessage & { upgrade?: boolean }): boolean {
  return (
    request.upgrade === true &&
    request.method === 'GET' &&
    request.headers.upgrade?.toLowerCase() === 'websocket'
  );
}

/**
 * Sends requests for a socket at the path through Fastify's router, and so through the app's hooks.
 * Every other upgrade fares as it would without this plugin.
 */
export function routeUpgrades(app: FastifyInstance, path: string): void {
  const { server } = app;
  const known = socketPaths.get(server);
  if (known) return void known.add(path);
  const paths = new Set([path]);
  socketPaths.set(server, paths);

  server.on('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
    if (!asksForSocket(request) || !paths.has(request.url!.split('?', 1)[0]!)) {
      if (server.listenerCount('upgrade') === 1) serveAsHttp(server, request, socket, head);
      return;
    }
    const response = new ServerResponse(request);
    try {
      response.assignSocket(socket);
    } catch {
      // The app has @fastify/websocket, which has routed the request already.
      return;
    }
    response.shouldKeepAlive = false;
    socket.on('error', () => socket.destroy());
    response.once('finish', () => socket.destroySoon());
    app.routing(request, response);
  });
}

// With any listener for upgrades, Node stops serving such requests itself and leaves their bodies
// unread. Java's HTTP client offers an upgrade to HTTP/2 on each one, so it is fed in again without.
function serveAsHttp(server: Server, request: IncomingMessage, socket: Socket, head: Buffer): void {
  const { method, url, httpVersion, rawHeaders } = request;
  const lines = [`${method} ${url} HTTP/${httpVersion}`];
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const name = rawHeaders[index]!;
    if (name.toLowerCase() !== 'upgrade') lines.push(`${name}: ${rawHeaders[index + 1]}`);
  }
  socket.unshift(Buffer.concat([Buffer.from(`${lines.join('\r\n')}\r\n\r\n`, 'latin1'), head]));
  server.emit('encrypted' in socket ? 'secureConnection' : 'connection', socket);
}
