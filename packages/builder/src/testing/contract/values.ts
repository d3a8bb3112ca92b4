import { equal, match } from 'node:assert/strict';
import { decimal, generated, model } from '@mosspole/data';
import { z } from 'zod';
import { check, deepEqual, ids, OPEN, refused } from './check.js';

const Sample = model('Sample', {
  fields: {
    text: z.string().nullable(),
    small: z.int32().nullable(),
    big: z.int64().nullable(),
    float: z.number().nullable(),
    exact: decimal(30, 10).nullable(),
    flag: z.boolean().nullable(),
    size: z.enum(['S', 'M', 'L']).nullable(),
    day: z.iso.date().nullable(),
    at: z.iso.datetime().nullable(),
    uuid: z.uuid().nullable(),
    json: z.json().nullable(),
    list: z.array(z.int64().nullable()).nullable(),
  },
  access: OPEN,
});

const LOW = {
  text: '',
  small: -(2 ** 31),
  big: -(2n ** 63n),
  float: -1.7976931348623157e308,
  exact: '-99999999999999999999.9999999999',
  flag: false,
  size: 'L' as const,
  day: '1000-01-01',
  at: '1000-01-01T00:00:00.000Z',
  uuid: '00000000-0000-4000-8000-000000000000',
  json: [] as never[],
  list: [] as bigint[],
};

const HIGH = {
  text: `'; drop table sample; -- "?" $1 \\ % _ é 😀 \r\n `,
  small: 2 ** 31 - 1,
  big: 2n ** 63n - 1n,
  float: 0.1 + 0.2,
  exact: '99999999999999999999.9999999999',
  flag: true,
  size: 'S' as const,
  day: '9999-12-31',
  at: '9999-12-31T23:59:59.999999Z',
  uuid: 'ffffffff-ffff-4fff-bfff-ffffffffffff',
  json: JSON.parse('{"z":1,"__proto__":{"a":[null,"😀",1.5]},"a":true}') as { z: number },
  list: [2n ** 63n - 1n, null],
};

const Coded = model('Coded', {
  fields: { code: z.string(), note: z.string() },
  key: 'code',
  access: OPEN,
});
const Random = model('Random', { fields: { id: generated(z.uuid()) }, access: OPEN });
const Counted = model('Counted', { fields: { id: generated(z.int64()) }, access: OPEN });
const Pair = model('Pair', {
  fields: { left: z.int32(), right: z.string(), note: z.string().nullable() },
  key: ['left', 'right'],
  access: OPEN,
});

export const valueChecks = [
  check('keeps the extremes of every kind of value exactly', [], [Sample], async ({ repo }) => {
    const nulls = Object.fromEntries(Object.keys(LOW).map((name) => [name, null]));
    const expected = [
      { id: 1, ...LOW },
      { id: 2, ...HIGH },
      { id: 3, ...nulls },
    ];
    for (const [index, values] of [LOW, HIGH, {}].entries()) {
      deepEqual(await repo(Sample).create(values), expected[index]);
    }
    deepEqual(await repo(Sample).findMany(), expected);
    await repo(Sample).update(1, HIGH);
    deepEqual(await repo(Sample).findById(1), { id: 1, ...HIGH });
  }),

  check('finds and sorts every kind of value', [], [Sample], async ({ repo }) => {
    for (const values of [{}, HIGH, LOW]) await repo(Sample).create(values);
    const { json, list, ...scalars } = HIGH;
    for (const [name, value] of Object.entries(scalars)) {
      const found = async (options: object): Promise<object> => ({
        [name]: ids(await repo(Sample).findMany(options)),
      });
      deepEqual(await found({ where: { [name]: { eq: value } } }), { [name]: [2] });
      deepEqual(await found({ where: { [name]: { in: [value, LOW[name as 'text']] } } }), {
        [name]: [2, 3],
      });
      deepEqual(await found({ orderBy: { [name]: 'asc' } }), { [name]: [3, 2, 1] });
      deepEqual(await found({ orderBy: { [name]: 'desc' } }), { [name]: [1, 2, 3] });
    }
    deepEqual(ids(await repo(Sample).findMany({ where: { list: { has: 2n ** 63n - 1n } } })), [2]);
    deepEqual(ids(await repo(Sample).findMany({ where: { list: { has: 2n ** 63n - 2n } } })), []);
    deepEqual(ids(await repo(Sample).findMany({ where: { list: { isEmpty: true } } })), [3]);
    deepEqual(ids(await repo(Sample).findMany({ where: { json: { isNull: true } } })), [1]);
  }),

  check('tells apart values that differ in their last digit', [], [Sample], async ({ repo }) => {
    const rows = ['2', '1'].map((digit) => ({
      big: BigInt(`900000000000000000${digit}`),
      exact: `12345678901234567890.000000000${digit}`,
      at: `2026-01-01T00:00:00.00000${digit}Z`,
    }));
    for (const row of rows) await repo(Sample).create(row);
    for (const name of ['big', 'exact', 'at'] as const) {
      deepEqual(
        ids(await repo(Sample).findMany({ where: { [name]: { gt: rows[1]![name] } } })),
        [1],
      );
      const orderBy = { [name]: 'asc' };
      const { rows: first, endCursor } = await repo(Sample).findPage({ orderBy, first: 1 });
      const { rows: rest } = await repo(Sample).findPage({ orderBy, after: endCursor });
      deepEqual(ids([...first, ...rest]), [2, 1]);
    }
  }),

  check('adds up exactly, beyond what one value holds', [], [Sample], async ({ repo }) => {
    const all = {
      sum: ['small', 'big', 'exact'],
      avg: ['small', 'exact'],
      min: ['exact', 'text'],
      max: ['at', 'day'],
    } as const;
    deepEqual((await repo(Sample).aggregate(all)).sum, { small: null, big: null, exact: null });
    for (const values of [HIGH, HIGH, { small: 1, exact: '9' }, {}])
      await repo(Sample).create(values);
    deepEqual(await repo(Sample).aggregate(all), {
      count: 4,
      sum: { small: 2 ** 32 - 1, big: 2n ** 64n - 2n, exact: '200000000000000000008.9999999998' },
      avg: { small: (2 ** 32 - 1) / 3, exact: '66666666666666666669.66666666660000' },
      min: { exact: '9.0000000000', text: HIGH.text },
      max: { at: HIGH.at, day: HIGH.day },
    });
    const groups = await repo(Sample).groupBy(['exact']);
    deepEqual(
      groups.map(({ key, count }) => [key.exact, count]),
      [
        ['9.0000000000', 1],
        [HIGH.exact, 2],
        [null, 1],
      ],
    );
  }),

  check('refuses text that not every database could keep', [], [Sample], async ({ repo }) => {
    for (const text of ['a\0b', 'a\ud800b']) {
      await refused(repo(Sample).create({ text }), 'BAD_USER_INPUT');
      await refused(repo(Sample).create({ json: { [text]: 1 } }), 'BAD_USER_INPUT');
      await refused(repo(Sample).findMany({ where: { text: { eq: text } } }), 'BAD_USER_INPUT');
    }
    equal(await repo(Sample).count(), 0);
  }),

  check('keeps keys that differ only in case or spaces apart', [], [Coded], async ({ repo }) => {
    for (const code of ['a', 'A', 'a ', 'á'])
      await repo(Coded).create({ code, note: `of ${code}` });
    await refused(repo(Coded).create({ code: 'a', note: '' }), 'CONFLICT');
    equal((await repo(Coded).delete('a ')).note, 'of a ');
    deepEqual(
      (await repo(Coded).findMany()).map(({ code }) => code),
      ['A', 'a', 'á'],
    );
  }),

  check('generates UUID and 64-bit keys', [], [Random, Counted], async ({ repo }) => {
    const { id } = await repo(Random).create({});
    match(id, /^[\da-f]{8}-/);
    deepEqual(await repo(Random).findById(id.toUpperCase()), { id });
    await repo(Counted).create({ id: 2n ** 60n });
    deepEqual(await repo(Counted).create({}), { id: 2n ** 60n + 1n });
  }),

  check('addresses rows by a composite key', [], [Pair], async ({ repo }) => {
    for (const [left, right] of [
      [2, 'a'],
      [1, 'b'],
      [1, 'a'],
    ] as const)
      await repo(Pair).create({ left, right });
    await refused(repo(Pair).create({ left: 1, right: 'a' }), 'CONFLICT');
    await repo(Pair).update({ left: '1', right: 'b' }, { note: 'kept' });
    await repo(Pair).delete({ left: 1, right: 'a' });
    deepEqual(await repo(Pair).findMany(), [
      { left: 1, right: 'b', note: 'kept' },
      { left: 2, right: 'a', note: null },
    ]);
  }),
];
