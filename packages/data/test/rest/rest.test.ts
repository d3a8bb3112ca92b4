import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { z } from 'zod';
import { anyone, decimal, model, openStore, rest } from 'mosspole/data';

import { failureOf, kept } from '../drivers/lifecycle';
import { startService } from './service';

const access = { read: anyone, write: anyone };
const Breed = model('Breed', {
  fields: { name: z.string().max(20), origin: z.string().nullable(), size: z.int32().min(0) },
  access,
});
const breeds = (length = 30) =>
  Array.from({ length }, (_, index) => ({
    id: index + 1,
    name: `b${(index * 7) % 30}`,
    origin: ['uk', 'UK', 'fr', null][index % 4],
    size: index % 5,
  }));

async function setUp({ query = '', ...options } = {}, rows = breeds(), of = Breed) {
  const service = await kept(startService(rows));
  const source = rest({ url: service.url + query, ...options });
  const store = await kept(openStore({ models: [], database: 'memory:', sources: [[of, source]] }));
  return { service, store, repo: store.session().repo(of) };
}

describe('reading', () => {
  test.each([
    ['offsets', {}],
    ['page numbers', { paging: { page: 'page', limit: 'limit' } }],
    ['links', { paging: { link: true } }],
    [
      'cursors',
      { query: '?envelope=1', listAt: 'data', paging: { cursor: 'after', next: 'meta.next' } },
    ],
  ])('follows %s to the end, though pages are shorter than asked for', async (_name, options) => {
    const { repo } = await setUp(options);
    expect(await repo.findMany()).toEqual(breeds());
  });

  test('gets a row by its id, and null for a missing one', async () => {
    const { repo, service } = await setUp();
    expect(await repo.findById(3)).toEqual(breeds()[2]);
    expect(await repo.findById(99)).toBeNull();
    expect(service.requests).toEqual(['GET /items/3', 'GET /items/99']);
  });

  test.each([
    [{ parameter: 'ids' }, 'GET /items?ids=1%2C5%2C9&limit=100&offset=0'],
    [{ parameter: 'id', repeat: true }, 'GET /items?id=1&id=5&id=9&limit=100&offset=0'],
  ])('gets several rows in one request with %o', async (batch, request) => {
    const { repo, service } = await setUp({ batch });
    const rows = await Promise.all([1, 5, 9, 5].map((id) => repo.getById(id)));
    expect(rows.map(({ id }) => id)).toEqual([1, 5, 9, 5]);
    expect(service.requests).toEqual([request]);
  });

  test('answers as the memory adapter does, whatever is sent to the service', async () => {
    const options = {
      batch: { parameter: 'ids', size: 3 },
      filters: { origin: 'origin', size: 'size' },
      sortedByKey: true,
    };
    const { repo } = await setUp(options);
    const reference = (await kept(openStore({ models: [Breed], database: 'memory:' })))
      .session()
      .repo(Breed);
    await reference.createMany(breeds());
    const on = (name, value) =>
      fc
        .oneof(
          fc.record({ eq: value }),
          fc.record({ in: fc.array(value) }),
          fc.record({ gt: value }),
        )
        .map((test) => ({ [name]: test }));
    const { where } = fc.letrec((tie) => ({
      where: fc.oneof(
        { maxDepth: 2 },
        fc.oneof(
          on('id', fc.nat(33)),
          on('size', fc.nat(5)),
          on('origin', fc.constantFrom('uk', 'UK', 'de')),
        ),
        fc.record({ and: fc.array(tie('where'), { maxLength: 3 }) }),
        fc.record({ or: fc.array(tie('where'), { maxLength: 3 }) }),
        fc.record({ not: tie('where') }),
      ),
    }));
    const orderBy = fc.constantFrom(undefined, { id: 'desc' }, { name: 'asc' });
    const query = fc.record({ where, orderBy, first: fc.nat(12), offset: fc.nat(3) });
    const agrees = async (args) => {
      expect(await repo.findMany(args)).toEqual(await reference.findMany(args));
      expect(await repo.count({ where: args.where })).toBe(
        await reference.count({ where: args.where }),
      );
    };
    await fc.assert(fc.asyncProperty(query, agrees), { seed: 4, numRuns: 100 });
  });

  test('refuses what needs more rows than the bound, and answers what needs fewer', async () => {
    const { repo } = await setUp({ maxRows: 10, sortedByKey: true, filters: { origin: 'origin' } });
    for (const call of [repo.count(), repo.findMany({ orderBy: { name: 'asc' }, first: 1 })].map(
      failureOf,
    )) {
      expect(await call).toMatchObject({
        extensions: { code: 'LIMIT_EXCEEDED', limit: 'maxRows' },
        message:
          'This needs more than 10 rows of Breed from its service. Narrow it by id or origin.',
      });
    }
    expect(await repo.findMany({ first: 3 })).toEqual(breeds(3));
    expect(await repo.count({ where: { origin: { eq: 'fr' } } })).toBe(7);
  });

  test.each([
    [{ paging: { offset: 'skip' } }, (_q, _r, send) => send(200, breeds(3)), /no new rows/],
    [{ sortedByKey: true }, (_q, _r, send) => send(200, breeds(3).reverse()), /not in the order/],
    [
      { paging: { link: true } },
      (_q, _r, send) => send(200, [], { link: '<http://127.0.0.1:1/>; rel=next' }),
      /another origin/,
    ],
    [{}, (_q, _r, send) => send(200, { data: [] }), /expected a list/],
    [{}, (_q, _r, send) => send(200, '<html>'), /not JSON/],
    [{}, (_q, _r, send) => send(404), /status 404/],
    [{}, (_q, _r, send) => send(302, '', { location: '/items' }), /status 302/],
    [{}, (_q, _r, send) => send(200, [{ id: 1, name: 'a', size: -1 }]), /size: Too small/],
    [{}, (_q, _r, send) => send(200, [{ id: 1, size: 1 }]), /"name" is missing/],
    [{ retries: 0 }, (_q, _r, send) => send(200, ' '.repeat(33 * 2 ** 20)), /larger than 32 MB/],
  ])('fails on a response that it cannot trust (%#)', async (options, intercept, cause) => {
    const { repo, service } = await setUp({ ...options, query: '?key=hunter2' });
    service.intercept = intercept;
    const error = await failureOf(repo.findMany({ first: 20 }));
    expect(error.code).toBe('UNAVAILABLE');
    expect(error.cause.message).toMatch(cause);
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2');
  });
});

describe('ids', () => {
  const Tag = model('Tag', { fields: { id: z.string() }, access });
  const ids = ['a/b', 'a?b=c', 'a#b', '%2e%2e', 'a,b', 'a b+c', '../x', 'é\\🐈', 'a&ids=b'];

  test.each([{}, { batch: { parameter: 'ids' } }])(
    'stay ids in the URL with %o',
    async (options) => {
      const { repo, service } = await setUp(options, [], Tag);
      for (const id of ids) await repo.create({ id });
      expect(await Promise.all(ids.map((id) => repo.findById(id)))).toEqual(
        ids.map((id) => ({ id })),
      );
      for (const id of ids) await repo.delete(id);
      expect(service.rows).toEqual([]);
    },
  );

  test.each(['', '.', '..'])('"%s", which would be another path, is never sent', async (id) => {
    const { repo, service } = await setUp({}, [], Tag);
    expect(await repo.findById(id)).toBeNull();
    await expect(repo.delete(id)).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await expect(repo.create({ id })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
    expect(service.requests).toEqual([]);
  });
});

describe('writing', () => {
  test('creates, updates and deletes, and announces each', async () => {
    const { repo, service } = await setUp({}, []);
    const changes = repo.changes();
    expect(await repo.create({ name: 'Manx', size: 2 })).toEqual({
      id: 1,
      name: 'Manx',
      origin: null,
      size: 2,
    });
    expect(await repo.update(1, { origin: 'im' })).toMatchObject({ name: 'Manx', origin: 'im' });
    await repo.delete(1);
    expect(service.requests.filter((one) => !one.startsWith('GET'))).toEqual([
      'POST /items',
      'PATCH /items/1',
      'DELETE /items/1',
    ]);
    for (const kind of ['CREATED', 'UPDATED', 'DELETED'])
      expect((await changes.next()).value.kind).toBe(kind);
  });

  test("keeps the service's other keys in a PUT, and uses its names", async () => {
    const Part = model('Part', { fields: { unitPrice: decimal(20, 2), stock: z.int64() }, access });
    const rows = [{ id: '1', unit_price: 2.5, stock: 3, colour: 'red' }];
    const { repo } = await setUp({ update: 'PUT', names: { unitPrice: 'unit_price' } }, rows, Part);
    expect(await repo.getById(1)).toEqual({ id: 1, unitPrice: '2.50', stock: 3n });
    await repo.update(1, { unitPrice: '3', stock: 2n ** 60n });
    expect(rows).toEqual([
      { id: '1', unit_price: '3.00', stock: '1152921504606846976', colour: 'red' },
    ]);
  });

  test('reads a new row back from its Location', async () => {
    const { repo, service } = await setUp();
    service.intercept = ({ method }, _r, send) =>
      method === 'POST' && send(201, '', { location: '/items/4' });
    expect(await repo.create({ name: 'x', size: 1 })).toEqual(breeds()[3]);
  });

  test.each([
    [409, 'CONFLICT', /Another Breed/],
    [422, 'BAD_USER_INPUT', /refused this write/],
    [429, 'UNAVAILABLE', /Try again/],
    [503, 'UNAVAILABLE', /may have been made/],
  ])('turns status %d into %s, and never tries again', async (status, code, message) => {
    const { repo, service } = await setUp();
    service.intercept = (_q, _r, send) => send(status, '', { 'retry-after': '0' });
    await expect(repo.create({ name: 'x', size: 1 })).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
    expect(service.requests).toEqual(['POST /items']);
  });

  test('refuses a write of several rows before it sends any', async () => {
    const { repo, service } = await setUp();
    const row = { name: 'x', size: 1 };
    await expect(repo.createMany([row, row])).rejects.toThrow('one row at a time');
    await expect(repo.deleteMany({ size: { eq: 1 } })).rejects.toThrow('one row at a time');
    expect(service.rows).toEqual(breeds());
  });
});

describe('a service in trouble', () => {
  test.each([
    ['seconds', () => '1'],
    ['a date', () => new Date(Date.now() + 2000).toUTCString()],
  ])('is asked again no sooner than Retry-After says in %s', async (_name, header) => {
    const { repo, service } = await setUp();
    const times = [];
    service.intercept = (_q, _r, send) =>
      times.push(Date.now()) === 1 && send(429, '', { 'retry-after': header() });
    expect((await repo.getById(1)).id).toBe(1);
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(990);
  });

  test.each([
    ['fails', (_q, _r, send) => send(503), 3],
    ['hangs up', (request) => request.socket.destroy(), 3],
    ['says nothing', () => true, 3],
    ['stops halfway', (_q, response) => response.write('{') || true, 3],
    ['asks for a long wait', (_q, _r, send) => send(503, '', { 'retry-after': '3600' }), 1],
    ['refuses the caller', (_q, _r, send) => send(401), 1],
  ])('that %s is unavailable until it is well again', async (_name, intercept, tries) => {
    const { repo, service, store } = await setUp({ timeout: 700 });
    service.intercept = intercept;
    await expect(repo.getById(1)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    expect(service.requests).toHaveLength(tries);
    await expect(store.ping()).resolves.toBeUndefined();
    service.intercept = undefined;
    expect(await repo.findById(404)).toBeNull();
  });

  test('never gets more requests at once than the bound, each with fresh headers', async () => {
    let [open, peak, token] = [0, 0, 0];
    const { store, service } = await setUp({
      concurrency: 3,
      headers: async () => ({ authorization: `${++token}` }),
    });
    const tokens = new Set();
    service.intercept = async ({ headers }) => {
      tokens.add(headers.authorization);
      peak = Math.max(peak, ++open);
      await sleep(50);
      open--;
    };
    const some = () =>
      store
        .session()
        .repo(Breed)
        .count({ where: { id: { in: [1, 2, 3, 4, 5] } } });
    expect(await Promise.all([some(), some(), some()])).toEqual([5, 5, 5]);
    expect([peak, tokens.size]).toEqual([3, 15]);
  });
});

test('names the faults in its options', async () => {
  expect(() => rest({ url: 'ftp://127.0.0.1', concurrency: 0 })).toThrow(
    /"url" must be[^]*"concurrency" must be/,
  );
  expect(() => rest({ url: 'http://me:pw@127.0.0.1' })).toThrow('Send them in "headers"');
  await expect(setUp({ filters: { orign: 'o' } })).rejects.toThrow('Did you mean "origin"?');
});
