import { equal } from 'node:assert/strict';
import { type Filter, model, type Session } from '@mosspole/data';
import { z } from 'zod';
import { check, deepEqual, ids, OPEN, refused, times } from './check.js';

const Item = model('Item', {
  fields: { name: z.string().nullable(), rank: z.int32().nullable() },
  access: OPEN,
});

async function withNames({ repo }: Session, names: readonly (string | null)[]) {
  for (const name of names) await repo(Item).create({ name });
  return async (where: Filter<typeof Item>): Promise<(string | null)[]> =>
    (await repo(Item).findMany({ where })).map(({ name }) => name);
}

export const readingChecks = [
  check('matches %, _ and \\ literally', [], [Item], async (session) => {
    const found = await withNames(session, [
      '50% off',
      '500 off',
      'a_b',
      'axb',
      'a\\b',
      'a!b',
      'A_B',
      '',
    ]);
    deepEqual(await found({ name: { contains: '50%' } }), ['50% off']);
    deepEqual(await found({ name: { contains: 'a_b' } }), ['a_b']);
    deepEqual(await found({ name: { startsWith: 'a\\' } }), ['a\\b']);
    deepEqual(await found({ name: { endsWith: '!b' } }), ['a!b']);
    for (const operator of ['contains', 'startsWith', 'endsWith']) {
      equal((await found({ name: { [operator]: '' } })).length, 8);
    }
  }),

  check('folds case beyond ASCII, and nothing but case', [], [Item], async (session) => {
    const found = await withNames(session, ['École', 'ecole', 'ΟΔΟΣ', 'İZ', 'ЯД', null]);
    deepEqual(await found({ name: { contains: 'é' } }), []);
    deepEqual(await found({ name: { contains: 'é', ignoreCase: true } }), ['École']);
    deepEqual(await found({ name: { eq: 'οδος', ignoreCase: true } }), ['ΟΔΟΣ']);
    deepEqual(await found({ name: { in: ['iz', 'яд', 'ecole '], ignoreCase: true } }), [
      'İZ',
      'ЯД',
    ]);
  }),

  check('sorts text by code point', [], [Item], async (session) => {
    const sorted = ['B', 'Z', 'a', 'a\t', 'a ', 'é', '\uff5e', '😀', null];
    await withNames(session, sorted.toReversed());
    const rows = await session.repo(Item).findMany({ orderBy: { name: 'asc' } });
    deepEqual(
      rows.map(({ name }) => name),
      sorted,
    );
  }),

  check('has two-valued logic', [], [Item], async (session) => {
    const found = await withNames(session, ['a', 'b', null]);
    deepEqual(await found({ name: { ne: 'a' } }), ['b', null]);
    deepEqual(await found({ name: { notIn: ['a', 'b'] } }), [null]);
    deepEqual(await found({ not: { name: { gt: 'a' } } }), ['a', null]);
    for (const where of [{}, { and: [] }, { name: { notIn: [] } }])
      equal((await found(where)).length, 3);
    for (const where of [{ or: [] }, { and: [{ or: [] }] }, { not: {} }, { name: { in: [] } }]) {
      deepEqual(await found(where), []);
    }
    deepEqual(await found({ name: { eq: undefined } }), []);
    deepEqual(await found({ not: { name: { eq: undefined } } }), []);
    await refused(found({ name: { eq: null as never } }), 'BAD_USER_INPUT');
  }),

  check('does not find an id that cannot exist', [], [Item], async ({ repo }) => {
    await repo(Item).create({});
    for (const id of ['abc', '1x', '01', '1.0', ' 1', '', '4294967297', 1.5]) {
      equal(await repo(Item).findById(id), null);
      await refused(repo(Item).update(id, {}), 'NOT_FOUND');
      deepEqual(await repo(Item).findMany({ where: { id: { in: [id] } } }), []);
    }
  }),

  check(
    'pages 151 rows with ties and nulls both ways, past deleted rows',
    ['atomic'],
    [Item],
    async ({ repo }) => {
      const items = repo(Item);
      await items.createMany(
        times(151, (n) => ({ name: [null, 'a', 'b'][n % 3], rank: n % 7 ? n % 4 : null })),
      );
      const orderBy = [{ name: 'desc' }, { rank: 'asc' }] as const;
      const rankOf = (rank: number | null): number => rank ?? 9;
      const nameOf = (name: string | null): number => [null, 'b', 'a'].indexOf(name);
      const expected = ids(
        (await items.findMany()).sort(
          (a, b) => nameOf(a.name) - nameOf(b.name) || rankOf(a.rank) - rankOf(b.rank),
        ),
      );

      const backwards: number[] = [];
      for (let before: string | null = null, more = true; more;) {
        const page = await items.findPage({ orderBy, last: 10, before });
        backwards.unshift(...ids(page.rows));
        ({ startCursor: before, hasMore: more } = page);
      }
      deepEqual(backwards, expected);

      const forwards: number[] = [];
      for (let after: string | null = null, more = true; more;) {
        const page = await items.findPage({ orderBy, first: 7, after });
        forwards.push(...ids(page.rows));
        await items.delete(forwards.at(-1)!);
        ({ endCursor: after, hasMore: more } = page);
      }
      deepEqual(forwards, expected);
    },
  ),

  check('takes 70,000 keys in one list or one batch', ['atomic'], [Item], async ({ repo }) => {
    await repo(Item).createMany(times(3, (n) => ({ name: `name ${n * 30_000}` })));
    const keys = times(70_000, (n) => 70_001 - n);
    deepEqual(ids(await repo(Item).findMany({ where: { id: { in: keys } } })), [2, 3]);
    equal(await repo(Item).count({ where: { name: { notIn: keys.map((n) => `name ${n}`) } } }), 1);
    const found = await Promise.all(keys.map((key) => repo(Item).findById(key)));
    deepEqual(ids(found.filter((row) => row !== null)), [3, 2]);
  }),
];
