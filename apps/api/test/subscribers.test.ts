import { insidesOf, openThrowawayStore } from '@mosspole/data';
import { addSampleRows, authenticate, ensureAdmin, models, schema } from '@mosspole/schema';
import Fastify from 'fastify';
import { mosspole } from 'mosspole/server';
import {
  ask,
  codeOf,
  follow,
  openSocket,
  streaming,
} from '../../../packages/server/test/support/clients';
import { until } from '../../../packages/server/test/support/until';

const CATS = { query: 'subscription { catChanged { node { name } } }' };
const LOGIN = 'login(username: "admin", password: "a password")';
let app, store, url;

const run = (query, token?) => ask(url, 'HTTP', { query }, token);
const logIn = async () => (await run(`mutation { ${LOGIN} }`)).data.login;
const addCat = (name, token) =>
  run(`mutation { addCat(locationId: 1, input: { name: "${name}" }) { id } }`, token);
const listeners = () => insidesOf(store).feed.listenerCount;

beforeEach(async () => {
  store = await openThrowawayStore({ models, database: 'memory:' });
  await addSampleRows(store);
  await ensureAdmin(store, 'a password');
  app = Fastify();
  await app.register(mosspole, { schema, store, authenticate, limits: { heartbeat: 600_000 } });
  url = `${await app.listen({ port: 0, host: '127.0.0.1' })}/graphql`;
});

afterEach(async () => {
  await app.close();
  await store.close();
});

test.each(streaming)(
  'after a logout, a subscription over %s ends in place of its next event',
  async (transport) => {
    const [ending, lasting] = [await logIn(), await logIn()];
    const client = follow(url, transport, CATS, ending);
    await until(() => listeners() === 1);
    await addCat('Before', lasting);
    await until(() => client.responses.length === 1);
    await run('mutation { logout }', ending);
    await addCat('After', lasting);
    await client.ended;
    expect(
      client.responses.map((response) => codeOf(response) ?? response.data.catChanged.node.name),
    ).toEqual(['Before', 'UNAUTHENTICATED']);
    expect(listeners()).toBe(0);
  },
);

test('sockets that drop without a word leave no listener on the store', async () => {
  const clients = await Promise.all(Array.from({ length: 50 }, () => openSocket(url)));
  for (const client of clients) {
    await client.init();
    for (const id of 'ab') client.subscribe(id, CATS.query);
  }
  await until(() => listeners() === 100);
  await addCat('Seen', await logIn());
  await until(() => clients.every(({ messages }) => messages.length === 2));
  for (const { socket } of clients) socket.terminate();
  await until(() => listeners() === 0);
});

test('too many logins are refused, and other operations go on', async () => {
  let refused;
  for (let attempt = 0; attempt < 100 && !refused; attempt += 5) {
    const response = await run(
      `mutation { a: ${LOGIN} b: ${LOGIN} c: ${LOGIN} d: ${LOGIN} e: ${LOGIN} }`,
    );
    refused = codeOf(response);
  }
  expect(refused).toBe('RATE_LIMITED');
  expect((await run('{ user(id: 1) { id } }')).data.user.id).toBe('1');
});
