import type { FastifyInstance } from 'fastify';

export const ADDRESS = { host: '127.0.0.1', port: 0 };

/** Tells the harness where the server is, in the form of Mosspole's start line. */
export function announce(url: string): void {
  console.log(JSON.stringify({ url }));
}

export async function listen(app: FastifyInstance): Promise<void> {
  announce(await app.listen(ADDRESS));
}
