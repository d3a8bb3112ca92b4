import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** A small REST service at /items. It never gives more than seven rows in a page. */
export async function startService(rows: Record<string, unknown>[]) {
  const service = {
    rows,
    url: '',
    requests: [] as string[],
    /** Answers in the service's place if it returns true. */
    intercept: undefined as undefined | ((request, response, send) => unknown),
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
  const server = createServer(async (request, response) => {
    service.requests.push(`${request.method} ${request.url}`);
    const send = (status, body?, headers = {}) => {
      response
        .writeHead(status, headers)
        .end(typeof body === 'object' ? JSON.stringify(body) : body);
      return true;
    };
    const body = JSON.parse((await text(request)) || '{}');
    if (await service.intercept?.(request, response, send)) return;
    const url = new URL(request.url!, service.url);
    const [, , segment, ...deeper] = url.pathname.split('/');
    if (segment === undefined && request.method === 'GET') return list(url, send);
    if (segment === undefined) {
      if (rows.some(({ id }) => id === body.id)) return send(409);
      rows.push({ id: rows.length + 1, ...body });
      return send(201, rows.at(-1));
    }
    const index = rows.findIndex(({ id }) => String(id) === decodeURIComponent(segment));
    if (index < 0 || deeper.length > 0) return send(404);
    if (request.method === 'DELETE') return rows.splice(index, 1) && send(204);
    rows[index] = request.method === 'PUT' ? body : { ...rows[index], ...body };
    send(200, rows[index]);
  });

  function list(url: URL, send) {
    const {
      offset,
      page,
      after,
      limit = 7,
      ids,
      id,
      envelope,
      ...filters
    } = Object.fromEntries(url.searchParams);
    const wanted = ids?.split(',') ?? (id && url.searchParams.getAll('id'));
    const matching = rows.filter(
      (row) =>
        (!wanted || wanted.includes(String(row.id))) &&
        // Looser than Mosspole's comparison, as a real service's often is.
        Object.entries(filters).every(
          ([name, value]) => String(row[name]).toLowerCase() === value.toLowerCase(),
        ),
    );
    const size = Math.min(7, Number(limit));
    const start = page ? (Number(page) - 1) * size : Number(offset ?? after ?? 0);
    const data = matching.slice(start, start + size);
    const next = start + size < matching.length ? start + size : null;
    url.searchParams.set('after', String(next));
    const link = `</items>; rel="first"${next ? `, <${url}>; rel="next"` : ''}`;
    send(200, envelope ? { data, meta: { next } } : data, { link });
  }

  await once(server.listen(0, '127.0.0.1'), 'listening');
  service.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/items`;
  return service;
}
