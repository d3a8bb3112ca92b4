import { printSdl } from '@mosspole/builder';
import type { FastifyInstance } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { Unchanging } from './unchanging.js';

/** Serves the schema as `mosspole sdl` prints it. */
export function addSdlRoute(app: FastifyInstance): void {
  let printed: { schema: GraphQLSchema; file: Promise<Unchanging> } | undefined;
  app.get('/schema.graphql', async (_request, reply) => {
    const { schema } = app.graphql;
    if (printed?.schema !== schema) {
      printed = { schema, file: printSdl(schema).then((sdl) => new Unchanging('text/plain', sdl)) };
    }
    return (await printed.file).send(reply);
  });
  app.options('/schema.graphql', (_request, reply) => reply.code(204).send());
}
