import { equal, rejects } from 'node:assert/strict';
import { model } from '@mosspole/data';
import { z } from 'zod';
import { check, deepEqual, ids, OPEN, refused, times } from './check.js';

const Stock = model('Stock', {
  fields: {
    code: z.string().nullable(),
    count: z.int32().min(0).default(5),
    note: z.string().nullable().default('new'),
  },
  unique: ['code'],
  access: OPEN,
});

export const writingChecks = [
  check(
    'applies defaults on create only; omitted keeps and null clears',
    [],
    [Stock],
    async ({ repo }) => {
      deepEqual(await repo(Stock).create({}), { id: 1, code: null, count: 5, note: 'new' });
      await repo(Stock).update(1, { count: 1, note: null });
      await repo(Stock).update(1, { code: 'a', count: undefined });
      deepEqual(await repo(Stock).findById(1), { id: 1, code: 'a', count: 1, note: null });
    },
  ),

  check('refuses a second unique value, but not a second null', [], [Stock], async ({ repo }) => {
    for (const code of ['a', null, null]) await repo(Stock).create({ code });
    await rejects(repo(Stock).create({ code: 'a' }), {
      code: 'CONFLICT',
      message: 'Another Stock has this code.',
    });
    await refused(repo(Stock).update(2, { code: 'a' }), 'CONFLICT');
    await rejects(repo(Stock).create({ id: 1 }), {
      code: 'CONFLICT',
      message: 'Another Stock has this id.',
    });
    equal(await repo(Stock).count({ where: { code: { eq: 'a' } } }), 1);
  }),

  check('counts on past a chosen id, and never reuses one', [], [Stock], async ({ repo }) => {
    await repo(Stock).create({ id: 18 });
    await repo(Stock).create({ id: 3 });
    equal((await repo(Stock).create({})).id, 19);
    await repo(Stock).delete(19);
    equal((await repo(Stock).create({})).id, 20);
    await repo(Stock).create({ id: 2 ** 31 - 1 });
    await refused(repo(Stock).create({}), 'CONFLICT');
  }),

  check('gives the rows of a bulk create in order', ['atomic'], [Stock], async ({ repo }) => {
    const rows = await repo(Stock).createMany([{ id: 9 }, { id: 4 }, {}, { code: 'b' }, { id: 2 }]);
    deepEqual(ids(rows), [9, 4, 10, 11, 2]);
    const many = await repo(Stock).createMany(times(12_000, (count) => ({ count })));
    deepEqual(
      many.map(({ count }) => count),
      times(12_000, Number),
    );
  }),

  check('makes a bulk write all or nothing', ['atomic'], [Stock], async ({ repo }) => {
    await refused(
      repo(Stock).createMany([{ code: 'a' }, { code: 'b' }, { code: 'a' }]),
      'CONFLICT',
    );
    equal(await repo(Stock).count(), 0);
    await repo(Stock).createMany([{ count: 9 }, { count: 1 }]);
    const all = { count: { gte: 0 } };
    await refused(repo(Stock).updateMany(all, { count: { increment: -2 } }), 'BAD_USER_INPUT');
    await refused(repo(Stock).updateMany(all, { code: 'same' }), 'CONFLICT');
    deepEqual(
      (await repo(Stock).findMany()).map(({ count, code }) => [count, code]),
      [
        [9, null],
        [1, null],
      ],
    );
    for (const where of [
      {},
      { count: {} },
      { or: [{}, all] },
      { not: { code: {} } },
      { id: { eq: undefined } },
    ]) {
      await refused(repo(Stock).deleteMany(where), 'BAD_USER_INPUT');
    }
    equal(await repo(Stock).deleteMany(all), 2);
  }),

  check(
    'hides a transaction until it commits, and undoes one that fails',
    ['atomic'],
    [Stock],
    async (session) => {
      const undone = session.transaction(async ({ repo }) => {
        await repo(Stock).create({});
        equal(await repo(Stock).count(), 1);
        equal(await session.repo(Stock).count(), 0);
        throw new Error('undo');
      });
      await rejects(undone, { message: 'undo' });
      equal(await session.repo(Stock).count(), 0);
    },
  ),

  check('goes on after a part of a transaction fails', ['atomic'], [Stock], async (session) => {
    await session.transaction(async (outer) => {
      await outer.repo(Stock).create({ code: 'a' });
      const part = outer.transaction(({ repo }) =>
        Promise.all(['b', 'a', 'c'].map((code) => repo(Stock).create({ code }))),
      );
      await refused(part, 'CONFLICT');
      await outer.repo(Stock).create({ code: 'd' });
    });
    deepEqual(
      (await session.repo(Stock).findMany()).map(({ code }) => code),
      ['a', 'd'],
    );
  }),

  check(
    'loses no concurrent create, increment or upsert',
    ['atomic'],
    [Stock],
    async ({ repo }) => {
      const created = await Promise.all(times(40, () => repo(Stock).create({ count: 0 })));
      equal(new Set(ids(created)).size, 40);
      await Promise.all(times(40, () => repo(Stock).update(1, { count: { increment: 1 } })));
      equal((await repo(Stock).getById(1)).count, 40);
      const upsert = {
        where: { code: 'once' },
        create: { count: 1 },
        update: { count: { increment: 1 } },
      };
      await Promise.all(times(20, () => repo(Stock).upsert(upsert)));
      equal((await repo(Stock).findFirst({ where: { code: { eq: 'once' } } }))?.count, 20);
    },
  ),
];
