import { equal } from 'node:assert/strict';
import { every, type Filter, model, none, ref, type Session, some } from '@mosspole/data';
import { z } from 'zod';
import { check, deepEqual, ids, OPEN, refused, times } from './check.js';

const Shelf = model('Shelf', {
  fields: {
    name: z.string().nullable(),
    favouriteId: ref(() => Book, { onDelete: 'setNull' }).nullable(),
  },
  access: OPEN,
});

const Book = model('Book', {
  fields: {
    pages: z.int32().nullable(),
    shelfId: ref(() => Shelf, { onDelete: 'cascade' }).nullable(),
    sequelToId: ref(() => Book, { onDelete: 'cascade' }).nullable(),
  },
  access: OPEN,
});

const Loan = model('Loan', { fields: { bookId: ref(Book) }, access: OPEN });

const models = [Shelf, Book, Loan];
const needs = ['joins', 'atomic'] as const;

async function fill({ repo }: Session): Promise<void> {
  await repo(Shelf).createMany([{ name: 'b' }, { name: 'a' }, { name: null }]);
  await repo(Book).createMany([
    { shelfId: 1, pages: 10 },
    { shelfId: 1, pages: null },
    { shelfId: 2, pages: 30 },
    { shelfId: null, pages: 40 },
  ]);
}

export const relationChecks = [
  check('filters and sorts through relations', needs, models, async (session) => {
    await fill(session);
    const shelves = async (where: Filter<typeof Shelf>): Promise<number[]> =>
      ids(await session.repo(Shelf).findMany({ where }));
    const thick = { pages: { gt: 5 } };
    deepEqual(await shelves(some(Book, 'shelfId', thick)), [1, 2]);
    deepEqual(await shelves(every(Book, 'shelfId', thick)), [2, 3]);
    deepEqual(await shelves(none(Book, 'shelfId', thick)), [3]);
    const books = session.repo(Book);
    deepEqual(
      ids(await books.findMany({ where: { not: { shelf: { name: { eq: 'a' } } } } })),
      [1, 2, 4],
    );
    deepEqual(
      ids(
        await books.findMany({
          where: { shelf: none(Book, 'shelfId', { pages: { isNull: true } }) },
        }),
      ),
      [3],
    );
    deepEqual(ids(await books.findMany({ orderBy: { shelf: { name: 'asc' } } })), [3, 1, 2, 4]);
  }),

  check('refuses a reference to nothing', needs, models, async ({ repo }) => {
    for (const bookId of [1, 'abc']) await refused(repo(Loan).create({ bookId }), 'NOT_FOUND');
    equal(await repo(Loan).count(), 0);
  }),

  check(
    'restricts, cascades and clears on delete, in a cycle too',
    needs,
    models,
    async (session) => {
      const { repo } = session;
      await fill(session);
      await repo(Shelf).updateMany({ id: { in: [1, 2] } }, { favouriteId: 1 });
      await repo(Loan).create({ bookId: 2 });
      await refused(repo(Shelf).delete(1), 'CONFLICT');
      equal(await repo(Book).count(), 4);
      await repo(Loan).delete(1);
      await repo(Shelf).delete(1);
      deepEqual(ids(await repo(Book).findMany()), [3, 4]);
      equal((await repo(Shelf).getById(2)).favouriteId, null);
    },
  ),

  check('cascades down a long chain', needs, models, async ({ repo }) => {
    await repo(Shelf).create({});
    await repo(Book).createMany(
      times(80, (n) => ({ id: n + 1, sequelToId: n % 40 ? n : null, shelfId: n < 40 ? null : 1 })),
    );
    await repo(Book).delete(1);
    equal(await repo(Book).count(), 40);
    await repo(Shelf).delete(1);
    equal(await repo(Book).count(), 0);
  }),
];
