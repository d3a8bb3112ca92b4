import { once } from 'node:events';
import websocket from '@fastify/websocket';
import { buildSchema, GraphQLError } from 'graphql';
import { createBuilder } from 'mosspole';
import { model } from 'mosspole/data';
import { mosspole } from 'mosspole/server';
import WebSocket from 'ws';
import { z } from 'zod';
import { startApp } from './support/app';
import { ask, codeOf, follow, post, transports } from './support/clients';
import { createSchema, Note } from './support/schema';
import { until } from './support/until';

const hello = { query: '{ hello }' };
const answer = { data: { hello: 'Hello, world' } };

describe("beside an app's own routes", () => {
  test('its headers, parsers and limits stay on its own routes', async () => {
    const after = (app) => app.post('/own', async ({ body }) => ({ length: body.length }));
    const api = await startApp({ rateLimit: 1, limits: { bodySize: 100 } }, { after });
    for (let round = 0; round < 2; round++) {
      const own = await post(`${api.base}/own`, 'x'.repeat(500), { 'content-type': 'text/plain' });
      expect([own.body.length, own.headers.get('x-frame-options')]).toEqual([500, null]);
    }
    expect(Object.fromEntries((await api.post(hello)).headers)).toMatchObject({
      'cache-control': 'no-store',
      'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
      'x-content-type-options': 'nosniff',
    });
  });

  test.each(['before', 'after'])('@fastify/websocket may be registered %s it', async (when) => {
    async function addSockets(app) {
      await app.register(websocket);
      app.get('/chat', { websocket: true }, (socket) => socket.send('welcome'));
    }
    const { url, base } = await startApp({}, { [when]: addSockets });
    const chat = new WebSocket(`${base.replace('http', 'ws')}/chat`);
    expect(String(await once(chat, 'message').then(([data]) => data))).toBe('welcome');
    chat.close();
    expect(await ask(url, 'a socket', hello)).toEqual(answer);
  });

  test("the app's hooks guard requests and sockets alike", async () => {
    const refusal = Object.assign(new Error('Staff only.'), { statusCode: 403 });
    const before = (app) => app.addHook('onRequest', () => Promise.reject(refusal));
    const api = await startApp({}, { before });
    const { status, body } = await api.post(hello);
    expect([status, codeOf(body), body.errors[0].message]).toEqual([
      403,
      'FORBIDDEN',
      'Staff only.',
    ]);
    await expect(ask(api.url, 'a socket', hello)).rejects.toMatchObject({ message: /403/ });
  });

  test('two APIs can share an app under prefixes', async () => {
    const { store } = await startApp();
    const before = (app) =>
      app.register(async (inner) => {
        await inner.register(mosspole, { schema: createSchema().schema, store, prefix: '/one' });
      });
    const { base } = await startApp({ prefix: '/two' }, { before });
    for (const transport of transports) {
      expect(await ask(`${base}/one/graphql`, transport, hello)).toEqual(answer);
      expect(await ask(`${base}/two/graphql`, transport, hello)).toEqual(answer);
    }
    await expect(ask(`${base}/graphql`, 'a socket', hello)).rejects.toMatchObject({
      message: /404/,
    });
  });
});

describe('Mercurius hooks', () => {
  test.each(transports)('run on every operation over %s, and may refuse it', async (transport) => {
    const seen = [];
    function after({ graphql }) {
      graphql.addHook('preParsing', async (_schema, source) => void seen.push(source));
      graphql.addHook('preExecution', async (_schema, _document, { viewer }) => {
        if (!viewer.id)
          throw new GraphQLError('Members only.', { extensions: { code: 'FORBIDDEN' } });
      });
      graphql.addHook('onResolution', async (result) => void (result.extensions = { seen: true }));
    }
    const { url } = await startApp({}, { after });
    expect(await ask(url, transport, hello, 'ada-token')).toEqual({
      ...answer,
      extensions: { seen: true },
    });
    expect(codeOf(await ask(url, transport, hello))).toBe('FORBIDDEN');
    expect(seen).toEqual([hello.query, hello.query]);
  });

  test('run through the life of a subscription', async () => {
    const names = [
      'preSubscriptionParsing',
      'preSubscriptionExecution',
      'onSubscriptionResolution',
      'onSubscriptionEnd',
    ];
    const seen = [];
    const after = ({ graphql }) =>
      names.forEach((name) => graphql.addHook(name, async () => void seen.push(name)));
    const { url, say, listeners } = await startApp({}, { after });
    const client = follow(url, 'a socket', { query: 'subscription { said }' });
    await until(() => listeners() === 1);
    say('one');
    await until(() => client.responses.length === 1);
    await client.stop();
    await until(() => seen.length === 4);
    expect(seen).toEqual(names);
  });

  test('may replace the schema, against which documents are then checked anew', async () => {
    const { app, query, base } = await startApp();
    expect(await query(hello.query)).toEqual(answer);
    app.graphql.replaceSchema(buildSchema('type Query { other: Int }'));
    expect(codeOf(await query(hello.query))).toBe('GRAPHQL_VALIDATION_FAILED');
    expect(await (await fetch(`${base}/schema.graphql`)).text()).toContain('other: Int');
  });
});

describe('routes', () => {
  test('/schema.graphql has an ETag', async () => {
    const { base } = await startApp();
    const response = await fetch(`${base}/schema.graphql`);
    expect(buildSchema(await response.text()).getType('Range')).toBeDefined();
    const status = async (tag) =>
      (await fetch(`${base}/schema.graphql`, { headers: { 'if-none-match': tag } })).status;
    expect(await status(`"old", W/${response.headers.get('etag')}`)).toBe(304);
    expect(await status('"old"')).toBe(200);
  });

  test('with introspection off, neither the schema nor a suggestion is given away', async () => {
    const { base, query } = await startApp({ introspection: false });
    expect((await fetch(`${base}/schema.graphql`)).status).toBe(404);
    expect(codeOf(await query('{ __type(name: "Query") { name } }'))).toBe(
      'GRAPHQL_VALIDATION_FAILED',
    );
    expect(JSON.stringify(await query('{ helo }'))).not.toContain('hello');
    const misspelt = await query('query ($r: Range) { sum(numbers: [], range: $r) }', {
      r: { from: 1, iner: 1 },
    });
    expect(JSON.stringify(misspelt)).not.toContain('inner');
    expect(await query('{ __typename }')).toEqual({ data: { __typename: 'Query' } });
  });

  test("GraphiQL's page keeps examples as text, and its files come from this server", async () => {
    const examples = [{ title: '</script><script>alert(1)', query: '<!--' }];
    const { base } = await startApp({ examples, prefix: '/api' });
    const page = await (await fetch(`${base}/api/graphiql`)).text();
    expect(JSON.parse(/id="settings">([^<]*)</.exec(page)[1])).toEqual({ examples });
    const paths = [...page.matchAll(/(?:src|href)="(graphiql[^"]+)"/g)].map(([, path]) => path);
    expect(paths).toHaveLength(6);
    for (const path of paths) {
      expect((await (await fetch(`${base}/api/${path}`)).text()).length).toBeGreaterThan(100);
    }
  });

  test('/readyz follows the store, and /healthz does not', async () => {
    const adapter = { name: 'flaky', open() {}, close() {}, ping: jest.fn() };
    const { openStore } = await import('mosspole/data');
    const { base } = await startApp({
      store: await openStore({ models: [Note], database: adapter }),
    });
    const statuses = () =>
      Promise.all(
        ['healthz', 'readyz'].map(async (path) => (await fetch(`${base}/${path}`)).status),
      );
    expect(await statuses()).toEqual([200, 200]);
    adapter.ping.mockRejectedValueOnce(new Error('down'));
    expect(await statuses()).toEqual([200, 503]);
    expect(await statuses()).toEqual([200, 200]);
  });
});

test('bad options stop the start, all named together', async () => {
  const options = {
    limits: { dept: 3, tokens: 0 },
    origins: ['https://a.test/'],
    grahpiql: true,
    introspection: 'false',
  };
  await expect(startApp(options)).rejects.toMatchObject({
    faults: [
      'mosspole: "grahpiql" is not an option. Did you mean "graphiql"?',
      'mosspole: "dept" is not a limit. Did you mean "depth"?',
      'mosspole: limits.tokens must be a whole number from 1 to 2147483647, but is 0.',
      'mosspole: introspection must be true or false.',
      'mosspole: origins: "https://a.test/" is not like https://app.example.com.',
    ],
  });
});

test('a model that the schema shows and the store lacks stops the start', async () => {
  const Pin = model('Pin', { fields: { label: z.string() } });
  const builder = createBuilder();
  builder.modelObject(Pin, { expose: ['label'] });
  builder.crud(Pin);
  await expect(startApp({ schema: builder.toSchema() })).rejects.toThrow(
    'Pin is not in this store',
  );
});
