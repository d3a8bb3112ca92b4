import { openThrowawayStore } from '@mosspole/data';
import { addSampleRows, models, schema } from '@mosspole/schema';
import Fastify from 'fastify';
import { mosspole } from 'mosspole/server';

test('a query of stored fields is answered directly, until a Mercurius hook has to see it', async () => {
  const store = await openThrowawayStore({ models, database: 'memory:' });
  await addSampleRows(store);
  const app = Fastify();
  await app.register(mosspole, { schema, store, explain: true });
  const body = { query: '{ getBlogPost(id: 1) { title author { name } } }' };
  const run = async () => (await app.inject({ method: 'POST', url: '/graphql', body })).json();

  const direct = await run();
  expect(direct.extensions.explain.plans).toEqual([expect.stringContaining('direct')]);

  const seen = [];
  app.graphql.addHook('onResolution', async ({ data }) => void seen.push(data));
  const hooked = await run();
  expect(hooked.extensions.explain.plans).toEqual([expect.stringContaining('look-ahead')]);
  expect([hooked.data, ...seen]).toEqual([direct.data, direct.data]);
  await app.close();
  await store.close();
});
