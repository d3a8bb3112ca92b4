import { execFileSync } from 'node:child_process';
import { z } from 'zod';
import { infoOf } from '@mosspole/data';
import { anyone, decimal, generated, model, openStore, owner, ref } from 'mosspole/data';
import { engines, scratchDatabase } from './support/services';

const Owner = model('Owner', { fields: { id: generated(z.uuid()) } });

test('reads kinds, nullability and descriptions through the wrappers of zod', () => {
  const Thing = model('HTTPThing', {
    fields: {
      email: z.email().describe('Inner.').nullable().default(null),
      small: z.number().int().min(0).max(9).optional(),
      trimmed: z.string().transform((text) => text.trim()),
      price: decimal(5, 2).describe('Outer.').refine(Boolean),
      ownerId: ref(Owner).describe('Whose.').nullable(),
      days: z.array(z.iso.date()),
      shape: z.object({ sides: z.int32() }),
    },
    columns: { small: 'tiny' },
  });
  const { table, fields, indexes } = infoOf(Thing);
  expect(table).toBe('http_thing');
  expect(
    fields.map(({ column, type, nullable, description }) => [
      column,
      type.kind,
      nullable,
      description,
    ]),
  ).toEqual([
    ['id', 'int32', false, undefined],
    ['email', 'text', true, 'Inner.'],
    ['tiny', 'int32', true, undefined],
    ['trimmed', 'text', false, undefined],
    ['price', 'decimal', false, 'Outer.'],
    ['owner_id', 'uuid', true, 'Whose.'],
    ['days', 'list', false, undefined],
    ['shape', 'json', false, undefined],
  ]);
  expect(indexes.map((index) => index.map(({ name }) => name))).toEqual([['ownerId', 'id']]);
});

test('reports the faults of all models together', async () => {
  const Pair = model('Pair', {
    fields: { a: z.int32(), b: z.int32().nullable() },
    key: ['a', 'b'],
  });
  const Faulty = model('Faulty', {
    fields: {
      count: z.int(),
      owner: ref(Owner),
      pairId: ref(Pair),
      keeperId: ref(Owner, { onDelete: 'setNull' }),
      or: z.string(),
      made: generated(z.iso.datetime()),
    },
    unique: ['cuont'],
  });
  await expect(openStore({ models: [Pair, Faulty], database: 'memory:' })).rejects.toMatchObject({
    faults: [
      /^Pair\.b: a key cannot be nullable/,
      /^Faulty\.count: .*z\.int32\(\) or z\.int64\(\)/,
      /^Faulty\.owner: .*Call it "ownerId"/,
      /^Faulty\.pairId: a reference needs a key of one field/,
      /^Faulty\.unique: "cuont" is not a field of Faulty\. Did you mean "count"\?/,
      /^Faulty\.keeperId: .*Add \.nullable\(\)/,
      /^Faulty\.or: this name is taken/,
      /^Faulty\.made: .*Use \.default\(\)/,
    ].map((pattern) => expect.stringMatching(pattern)),
  });
});

test('reports the typos in options, rules and hooks that would otherwise go unseen', async () => {
  const Typos = model('Typos', {
    fields: { ownerId: ref(Owner) },
    uniqe: ['ownerId'],
    access: { read: true, wirte: anyone, update: [anyone, owner('owner')], delete: undefined },
    hooks: { beforCreate() {} },
  });
  await expect(openStore({ models: [Typos], database: 'memory:' })).rejects.toMatchObject({
    faults: [
      'Typos: "uniqe" is not an option of a model. Did you mean "unique"?',
      'Typos.access: "wirte" is not a kind of rule. Did you mean "write"?',
      'Typos.hooks: "beforCreate" is not a hook. Did you mean "beforeCreate"?',
      'Typos.access.read: expected a rule, such as anyone, or a list of rules.',
      'Typos.access.update: "owner" is not a field of Typos. Did you mean "ownerId"?',
    ],
  });
});

test('two stores in one process keep the same model apart', async () => {
  const Note = model('Note', { fields: {}, access: { read: anyone, write: anyone } });
  const stores = await Promise.all(
    [1, 2].map(() => openStore({ models: [Note], database: 'memory:' })),
  );
  await stores[0].session().repo(Note).create({});
  expect(await Promise.all(stores.map((store) => store.session().repo(Note).count()))).toEqual([
    1, 0,
  ]);
});

test.each(engines)('a day and an instant are the same in any time zone, on %s', async (engine) => {
  const { url, drop } = await scratchDatabase(engine);
  const script = `
    import { z } from 'zod';
    import { model, openThrowawayStore } from './packages/data/src/internal.ts';
    const Day = model(process.argv[2], { fields: { day: z.iso.date(), at: z.iso.datetime() } });
    const store = await openThrowawayStore({ models: [Day], database: process.argv[1] });
    const days = store.session().repo(Day).dangerouslySkipRules();
    await days.create({ day: '2026-03-01', at: '2026-03-29T03:30:00.000001+02:00' });
    console.log(JSON.stringify(await days.findMany({ where: { day: { eq: '2026-03-01' } } })));
    await store.close();`;
  try {
    for (const [name, TZ] of [
      ['East', 'Pacific/Kiritimati'],
      ['West', 'America/Adak'],
    ]) {
      const args = ['--import', 'tsx', '--input-type', 'module', '--eval', script, url, name];
      const output = execFileSync(process.execPath, args, {
        env: { ...process.env, TZ },
        encoding: 'utf8',
      });
      expect(JSON.parse(output)).toEqual([
        { id: 1, day: '2026-03-01', at: '2026-03-29T01:30:00.000001Z' },
      ]);
    }
  } finally {
    await drop();
  }
});
