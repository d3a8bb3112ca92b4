import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createBuilder } from 'mosspole';
import { anyone, jsonFile, model, ref, rest } from 'mosspole/data';
import { createTestApi } from 'mosspole/testing';
import { z } from 'zod';
import { importFiles } from '../../src/transfer/import';
import { afterwards, kept } from '../drivers/lifecycle';
import { scratchFolder } from '../support/services';
import { fileOf } from '../transfer/files';
import { startService } from './service';

const access = { read: anyone, write: anyone };
const Food = model('Food', { fields: { name: z.string() }, access });
const Breed = model('Breed', {
  fields: { name: z.string(), foodId: ref(Food).nullable() },
  access: { ...access, read: () => ({ name: { ne: 'secret' } }) },
});
const Cat = model('Cat', {
  fields: { name: z.string(), breedId: ref(Breed).nullable(), foodId: ref(Food).nullable() },
  access,
});

const builder = createBuilder();
builder.modelObject(Food, {
  expose: ['id', 'name'],
  fields: (t) => ({ breeds: t.many(Breed, 'foodId') }),
});
builder.modelObject(Breed, {
  expose: ['id', 'name'],
  fields: (t) => ({ cats: t.many(Cat, 'breedId') }),
});
builder.modelObject(Cat, {
  expose: ['id', 'name'],
  fields: (t) => ({ breed: t.one('breedId'), food: t.one('foodId') }),
});
builder.queryType({});
builder.queryFields((t) => ({ cats: t.list(Cat), breeds: t.list(Breed), foods: t.list(Food) }));
const schema = builder.toSchema();

/** Cats are in SQLite, breeds in a REST service and foods in a JSON file. */
async function setUp() {
  const service = await kept(
    startService([
      { id: 1, name: 'Manx', foodId: 1 },
      { id: 2, name: 'Korat', foodId: 1 },
      { id: 3, name: 'secret', foodId: 2 },
    ]),
  );
  const folder = scratchFolder();
  afterwards(folder.remove);
  const path = join(folder.path, 'foods.json');
  writeFileSync(path, '[{"id": 1, "name": "fish"}, {"id": 2, "name": "liver"}]');
  const sources = [
    [Breed, rest({ url: service.url, batch: { parameter: 'ids' } })],
    [Food, jsonFile(path)],
  ];
  const api = await kept(createTestApi({ schema, models: [Cat], database: 'sqlite:', sources }));
  await api.seed(Cat, [
    { name: 'a', breedId: 1, foodId: 2 },
    { name: 'b', breedId: 2 },
    { name: 'c', breedId: 1, foodId: 1 },
    { name: 'd', breedId: 3 },
  ]);
  service.requests.length = 0;
  return { api, service, repo: api.store.session().repo };
}

describe('through repositories', () => {
  test('a reference must lead to a readable row of the other source', async () => {
    const { repo } = await setUp();
    for (const data of [{ breedId: 9 }, { breedId: 3 }, { foodId: 9 }]) {
      await expect(repo(Cat).create({ name: 'x', ...data })).rejects.toMatchObject({
        code: 'NOT_FOUND',
      });
    }
    expect(await repo(Cat).count()).toBe(4);
  });

  test('a row stays while one in another source refers to it', async () => {
    const { repo, service } = await setUp();
    await expect(repo(Breed).delete(2)).rejects.toMatchObject({ code: 'CONFLICT' });
    await expect(repo(Food).delete(1)).rejects.toMatchObject({ code: 'CONFLICT' });
    await repo(Cat).delete(2);
    await repo(Breed).delete(2);
    expect(service.rows.map(({ id }) => id)).toEqual([1, 3]);
  });

  test('a filter or an order that would need a join is refused', async () => {
    const { repo } = await setUp();
    await expect(
      repo(Cat).findMany({ where: { breed: { name: { eq: 'Manx' } } } }),
    ).rejects.toThrow(
      'Cat (sqlite) cannot be filtered, sorted or joined by Breed (a REST service).',
    );
    await expect(repo(Cat).findMany({ orderBy: { food: { name: 'asc' } } })).rejects.toThrow(
      'by Food (a JSON file)',
    );
  });

  test('a transaction over two sources is refused, and undone', async () => {
    const { api, repo, service } = await setUp();
    const both = api.store.session().transaction(async (session) => {
      await session.repo(Cat).create({ name: 'x' });
      await session.repo(Breed).create({ name: 'x' });
    });
    await expect(both).rejects.toThrow('cannot be written in one transaction');
    expect([await repo(Cat).count(), service.requests]).toEqual([4, []]);
  });

  test('an import checks references to other sources, and refuses a source that cannot undo', async () => {
    const { api } = await setUp();
    const load = (into, text) => importFiles(api.store, [fileOf(into, text)]);
    await expect(load(Cat, 'name,breedId\nx,1\ny,8')).rejects.toThrow('file:3: breedId: No Breed');
    await expect(load(Breed, 'name\nx')).rejects.toThrow('cannot make an import all or nothing');
    expect(await load(Food, 'name\nmilk')).toEqual([1]);
  });
});

describe('through GraphQL', () => {
  test('SQL rows lead to REST and JSON rows with one call each, under their rules', async () => {
    const { api, service } = await setUp();
    const { statements, ...response } = await api.run('{ cats { breed { name } food { name } } }');
    expect(response).toEqual({
      data: {
        cats: [
          { breed: { name: 'Manx' }, food: { name: 'liver' } },
          { breed: { name: 'Korat' }, food: null },
          { breed: { name: 'Manx' }, food: { name: 'fish' } },
          { breed: null, food: null },
        ],
      },
    });
    expect([statements.length, service.requests.length]).toEqual([3, 1]);
  });

  test('JSON rows lead to REST rows, and those to SQL rows', async () => {
    const { api } = await setUp();
    const { statements, ...response } = await api.run(
      '{ foods { breeds { name cats { name } } } }',
    );
    const breeds = [
      { name: 'Manx', cats: [{ name: 'a' }, { name: 'c' }] },
      { name: 'Korat', cats: [{ name: 'b' }] },
    ];
    expect(response).toEqual({ data: { foods: [{ breeds }, { breeds: [] }] } });
    // The file, the service's page and its empty last page, and the database.
    expect(statements).toHaveLength(4);
  });

  test('a service that is down costs only its own fields', async () => {
    const { api, service } = await setUp();
    service.intercept = (_request, _response, send) => send(503);
    const { data, errors } = await api.run('{ cats(first: 1) { name breed { name } } }');
    expect(data).toEqual({ cats: [{ name: 'a', breed: null }] });
    expect(errors).toMatchObject([
      { path: ['cats', 0, 'breed'], extensions: { code: 'UNAVAILABLE' } },
    ]);
  });

  test('a filter through the other source is refused', async () => {
    const { api } = await setUp();
    const { errors } = await api.run(
      '{ cats(where: { breed: { name: { eq: "Manx" } } }) { name } }',
    );
    expect(errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT' } }]);
  });
});
