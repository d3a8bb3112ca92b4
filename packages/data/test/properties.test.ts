import fc from 'fast-check';
import { z } from 'zod';
import { openThrowawayStore } from '@mosspole/data';
import { anyone, decimal, every, model, none, ref, some } from 'mosspole/data';
import { emptyPlace, places } from './support/places';

const access = { read: anyone, write: anyone };

// Few values, so that rows tie and filters hit. Each list is in the order that rows must sort in.
const VALUES = {
  text: ['', '%', 'A', 'É', '_', 'a', 'a ', 'ab', 'é', '\uffff', '😀'].sort((a, b) =>
    Buffer.compare(Buffer.from(a), Buffer.from(b)),
  ),
  count: [-5, 0, 2, 10],
  big: [-(2n ** 62n), 2n ** 53n, 2n ** 53n + 1n],
  float: [-1e-7, 0.1, 0.30000000000000004, 1e21],
  price: ['-10.00', '-9.50', '0.00', '9.99', '10.00'],
  at: ['1999-12-31T23:59:59.999Z', '2026-01-01T00:00:00.000Z', '2026-01-01T00:00:00.000001Z'],
  day: ['1969-12-31', '2026-02-28'],
};
const fields = {
  text: z.string().nullable(),
  count: z.int32().nullable(),
  big: z.int64().nullable(),
  float: z.number().nullable(),
  price: decimal(6, 2).nullable(),
  at: z.iso.datetime().nullable(),
  day: z.iso.date().nullable(),
};
const Parent = model('Parent', { fields, access });
const Child = model('Child', {
  fields: { ...fields, parentId: ref(Parent).nullable() },
  // An index changes how a page is read.
  indexes: ['text', 'price', 'at', ['count', 'day']],
  access,
});

const name = fc.constantFrom(...Object.keys(VALUES));
const values = fc.record(
  Object.fromEntries(
    Object.entries(VALUES).map(([key, all]) => [key, fc.constantFrom(null, ...all)]),
  ),
);
const world = fc.record({
  parents: fc.array(values, { minLength: 4, maxLength: 4 }),
  children: fc.array(fc.tuple(values, fc.constantFrom(null, 1, 2, 3)), {
    minLength: 8,
    maxLength: 25,
  }),
});

const comparison = name.chain((field) => {
  const value = fc.constantFrom(...VALUES[field]);
  const operators = {
    ...Object.fromEntries(['eq', 'ne', 'lt', 'lte', 'gt', 'gte'].map((op) => [op, value])),
    in: fc.array(value, { maxLength: 3 }),
    notIn: fc.array(value, { maxLength: 3 }),
    isNull: fc.boolean(),
    ...(field === 'text' && { contains: value, startsWith: value, endsWith: value }),
  };
  return fc
    .tuple(fc.constantFrom(...Object.keys(operators)), fc.boolean())
    .chain(([op, fold]) =>
      operators[op].map((operand) => ({ field, op, operand, fold: fold && field === 'text' })),
    );
});

function filters(joins) {
  const logic = (self, relation) =>
    fc.oneof(
      { maxDepth: 4 },
      comparison,
      comparison,
      fc.record({ logic: fc.constantFrom('and', 'or'), of: fc.array(self, { maxLength: 3 }) }),
      fc.record({ not: self }),
      ...(joins ? [relation, relation] : []),
    );
  return fc.letrec((tie) => ({
    child: logic(tie('child'), fc.record({ parent: tie('parent') })),
    parent: logic(
      tie('parent'),
      fc.record({ quantifier: fc.constantFrom('some', 'every', 'none'), child: tie('child') }),
    ),
  })).child;
}

function toWhere(node) {
  if (node.logic) return { [node.logic]: node.of.map(toWhere) };
  if (node.not) return { not: toWhere(node.not) };
  if (node.parent) return { parent: toWhere(node.parent) };
  if (node.child)
    return { some, every, none }[node.quantifier](Child, 'parentId', toWhere(node.child));
  return { [node.field]: { [node.op]: node.operand, ...(node.fold && { ignoreCase: true }) } };
}

/** What a filter means, written without any of the code under test. */
function holds(node, row, data) {
  if (node.logic)
    return node.of[node.logic === 'and' ? 'every' : 'some']((part) => holds(part, row, data));
  if (node.not) return !holds(node.not, row, data);
  if (node.parent)
    return row.parentId !== null && holds(node.parent, data.parents[row.parentId - 1], data);
  if (node.child) {
    const own = data.children.filter(({ parentId }) => parentId === row.id);
    const hits = own.filter((child) => holds(node.child, child, data)).length;
    return { some: hits > 0, every: hits === own.length, none: hits === 0 }[node.quantifier];
  }
  const { field, op, operand, fold } = node;
  if (op === 'isNull') return (row[field] === null) === operand;
  if (row[field] === null) return op === 'ne' || op === 'notIn';
  const plain = (value) => (fold ? value.toLowerCase() : value);
  const rank = (value) => VALUES[field].indexOf(plain(value));
  if (op === 'in' || op === 'notIn')
    return operand.map(rank).includes(rank(row[field])) === (op === 'in');
  if (op === 'contains') return plain(row[field]).includes(plain(operand));
  if (op.endsWith('With')) return plain(row[field])[op](plain(operand));
  const order = rank(row[field]) - rank(operand);
  return {
    eq: order === 0,
    ne: order !== 0,
    lt: order < 0,
    lte: order <= 0,
    gt: order > 0,
    gte: order >= 0,
  }[op];
}

function sorted(rows, order, data) {
  const rank = (row, { field, viaParent }) => {
    const value = (viaParent ? data.parents[row.parentId - 1] : row)?.[field] ?? null;
    return value === null ? 99 : VALUES[field].indexOf(value);
  };
  const compare = (a, b) =>
    order.reduce(
      (result, by) => result || (rank(a, by) - rank(b, by)) * (by.direction === 'asc' ? 1 : -1),
      0,
    );
  return rows.toSorted((a, b) => compare(a, b) || a.id - b.id);
}

async function allPages(children, options, size, backwards) {
  const rows = [];
  for (let cursor = null, more = true; more;) {
    const window = backwards ? { last: size, before: cursor } : { first: size, after: cursor };
    const page = await children.findPage({ ...options, ...window });
    rows[backwards ? 'unshift' : 'push'](...page.rows);
    cursor = backwards ? page.startCursor : page.endCursor;
    more = page.hasMore;
  }
  return rows;
}

describe.each(places)('on %s', (kind) => {
  const joins = kind !== 'json';
  const question = fc.record({
    filter: filters(joins),
    order: fc.array(
      fc.record({
        field: name,
        direction: fc.constantFrom('asc', 'desc'),
        viaParent: joins ? fc.boolean() : fc.constant(false),
      }),
      { maxLength: 3 },
    ),
    size: fc.integer({ min: 1, max: 9 }),
    offset: fc.nat(5),
    backwards: fc.boolean(),
  });

  test.each(fc.sample(world, { seed: 1, numRuns: 3 }).map((one, seed) => [seed, one]))(
    'lists, pages and counts agree with a plain evaluator (world %i)',
    async (seed, { parents, children }) => {
      const place = await emptyPlace(kind, [Parent, Child]);
      const store = await openThrowawayStore({ models: [Child], ...place.options });
      const { repo } = store.session();
      const data = {
        parents: parents.map((row, index) => ({ id: index + 1, ...row })),
        children: children.map(([row, parentId], index) => ({ id: index + 1, ...row, parentId })),
      };
      try {
        await repo(Parent).createMany(data.parents);
        await repo(Child).createMany(data.children);
        const agrees = async ({ filter, order, size, offset, backwards }) => {
          const options = {
            where: toWhere(filter),
            orderBy: order.map(({ field, direction, viaParent }) =>
              viaParent ? { parent: { [field]: direction } } : { [field]: direction },
            ),
          };
          const expected = sorted(
            data.children.filter((row) => holds(filter, row, data)),
            order,
            data,
          );
          const ids = (rows) => rows.map(({ id }) => id);
          expect(ids(await repo(Child).findMany({ ...options, first: size, offset }))).toEqual(
            ids(expected).slice(offset, offset + size),
          );
          expect(ids(await allPages(repo(Child), options, size, backwards))).toEqual(ids(expected));
          expect(await repo(Child).count(options)).toBe(expected.length);
        };
        await fc.assert(fc.asyncProperty(question, agrees), { seed, numRuns: 80 });
      } finally {
        await store.close();
        await place.drop();
      }
    },
  );
});
