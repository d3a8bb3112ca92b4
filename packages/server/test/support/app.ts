import { openThrowawayStore } from '@mosspole/data';
import Fastify from 'fastify';
import { mosspole } from 'mosspole/server';
import { ask, post } from './clients';
import { createSchema, Note } from './schema';

const open = [];

afterEach(async () => {
  for (const { app, store } of open.splice(0)) {
    const closing = app.close();
    app.server.closeAllConnections();
    await closing;
    await store.close();
  }
});

/** A listening Fastify app with the plugin, which is closed after the test. */
export async function startApp(
  options = {},
  { fastify = {}, before = undefined, after = undefined, database = 'memory:' } = {},
) {
  const made = createSchema();
  const store = await openThrowawayStore({ models: [Note], database });
  const tokens = new Map([['ada-token', { id: 'ada' }]]);
  const logs = [];
  const stream = { write: (line: string) => logs.push(JSON.parse(line)) };
  const app = Fastify({ logger: { stream }, ...fastify });
  open.push({ app, store });
  await before?.(app);
  await app.register(mosspole, {
    schema: made.schema,
    store,
    authenticate: ({ token }) => tokens.get(token) ?? null,
    ...options,
  });
  await after?.(app);
  const base = await app.listen({ port: 0, host: '127.0.0.1' });
  const url = `${base}${options.prefix ?? ''}/graphql`;
  return {
    ...made,
    app,
    store,
    tokens,
    logs,
    base,
    url,
    post: (body, headers?) => post(url, body, headers),
    query: (query: string, variables?: object) => ask(url, 'HTTP', { query, variables }),
  };
}
