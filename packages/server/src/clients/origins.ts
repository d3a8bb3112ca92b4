import type { FastifyReply, FastifyRequest } from 'fastify';

/** Whether the text is `*` or an origin just as a browser sends it. */
export function isOrigin(text: string): boolean {
  if (text === '*') return true;
  if (!URL.canParse(text) || text.includes('*')) return false;
  const { protocol, host } = new URL(text);
  return text === `${protocol}//${host}` && host !== '';
}

/** Which other sites' pages may use the API. */
export class Origins {
  private readonly listed: ReadonlySet<string>;

  constructor(origins: readonly string[]) {
    this.listed = new Set(origins);
  }

  /** Only an origin that is listed by name may send cookies. */
  addCorsHeaders(request: FastifyRequest, reply: FastifyReply): void {
    const { origin, 'access-control-request-headers': asked } = request.headers;
    if (origin === undefined) return;
    const named = origin !== '*' && this.listed.has(origin);
    if (!named && !this.listed.has('*')) return;
    reply.header('access-control-allow-origin', named ? origin : '*');
    reply.header('access-control-expose-headers', 'etag, retry-after');
    if (named) reply.header('access-control-allow-credentials', 'true');
    if (request.method !== 'OPTIONS') return;
    reply.header('access-control-allow-methods', 'GET, POST');
    reply.header('access-control-max-age', '7200');
    if (asked) reply.header('access-control-allow-headers', asked);
  }

  /** Browsers apply no CORS to sockets, but do say where the page came from. */
  mayOpenSocket({ headers: { origin }, host }: FastifyRequest): boolean {
    if (origin === undefined || this.listed.has(origin) || this.listed.has('*')) return true;
    return URL.canParse(origin) && new URL(origin).host === host.toLowerCase();
  }
}
