import { createHash } from 'node:crypto';
import type { FastifyReply } from 'fastify';

/** A body that is the same for everyone, and that a client need not fetch twice. */
export class Unchanging {
  private readonly etag: string;

  constructor(
    private readonly type: string,
    private readonly body: string | Buffer,
  ) {
    this.etag = `"${createHash('sha256').update(body).digest('base64url')}"`;
  }

  send(reply: FastifyReply): FastifyReply {
    reply.header('etag', this.etag).header('cache-control', 'no-cache');
    const held = reply.request.headers['if-none-match'];
    // The header may be a list, and a proxy that compresses marks the tag as weak.
    if (held === '*' || held?.includes(this.etag)) return reply.code(304).send();
    return reply.header('content-type', `${this.type}; charset=utf-8`).send(this.body);
  }
}
