import { Sqlite } from '../src/adapters/sql/sqlite/library';
import { z } from 'zod';
import { anyone, decimal, model, openStore } from 'mosspole/data';
import { engines, onServer, scratchDatabase } from './support/services';

const TABLES = {
  postgres: [
    "create type size as enum ('z', 'a', 'm')",
    'create table item (id int primary key, size size)',
  ],
  mysql: ["create table item (id int primary key, size enum('z', 'a', 'm'))"],
};

for (const engine of engines.filter((one) => one in TABLES)) {
  test(`paging by a native enum of ${engine} gives each row once`, async () => {
    const { url, drop } = await scratchDatabase(engine);
    for (const statement of [
      ...TABLES[engine],
      "insert into item values (1, 'm'), (2, 'z'), (3, 'a')",
    ])
      await onServer(url, statement);
    const Item = model('Item', {
      fields: { id: z.int32(), size: z.enum(['z', 'a', 'm']) },
      adopted: true,
      access: { read: anyone },
    });
    const store = await openStore({ models: [Item], database: url });
    const sizes = [];
    for (let page; page?.hasMore !== false; sizes.push(page.rows[0]?.size)) {
      page = await store
        .session()
        .repo(Item)
        .findPage({ orderBy: { size: 'asc' }, first: 1, after: page?.endCursor });
    }
    await store.close().then(drop);
    expect(sizes.join('')).toBe({ postgres: 'zam', mysql: 'amz' }[engine]);
  });
}

test('an adopted SQLite table may hold decimals as floats and instants in several forms', async () => {
  const { url, drop } = await scratchDatabase('sqlite');
  new Sqlite(url.slice('sqlite:'.length))
    .exec(
      `create table sale (id integer primary key, total numeric, at datetime);
      insert into sale values (1, 0.1, '2021-01-02 00:00:00'), (2, 0.2, '2021-01-02T01:00:00+02:00'), (3, 10, 1609545601)`,
    )
    .close();
  const Sale = model('Sale', {
    fields: { total: decimal(8, 2), at: z.iso.datetime() },
    adopted: true,
    access: { read: anyone },
  });
  const store = await openStore({ models: [Sale], database: url });
  const sales = store.session().repo(Sale);
  const rows = await sales.findMany({ orderBy: { at: 'asc' } });
  const { sum } = await sales.aggregate({ sum: ['total'], where: { total: { lt: '9' } } });
  await store.close().then(drop);
  expect(rows).toEqual([
    { id: 2, total: '0.20', at: '2021-01-01T23:00:00.000Z' },
    { id: 1, total: '0.10', at: '2021-01-02T00:00:00.000Z' },
    { id: 3, total: '10.00', at: '2021-01-02T00:00:01.000Z' },
  ]);
  expect(sum).toEqual({ total: '0.30' });
});
