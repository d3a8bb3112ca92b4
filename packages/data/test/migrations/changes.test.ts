import { sql as raw } from 'kysely';
import { z } from 'zod';
import { createTables } from '../../src/migrations/index.js';
import { resolveModels } from '../../src/model/describe.js';
import { decimal, generated, ref } from '../../src/model/markers.js';
import { model } from '../../src/model/model.js';
import { engines } from '../support/services.js';
import { workbench } from './workbench.js';

const cat = (fields, options = {}) => model('Cat', { fields, ...options });
const name = z.string().max(40);

describe.each(engines)('migrations on %s', (engine) => {
  test('make tables that refer to each other, with their foreign keys, indexes and checks', async () => {
    const { db, sql, lines, table } = await workbench(engine);
    const Team = model('Team', {
      fields: { name, leadId: ref(() => Member, { onDelete: 'setNull' }).nullable() },
      unique: ['name'],
    });
    const Member = model('Member', { fields: { teamId: ref(Team) } });
    const Remote = model('Remote', { fields: {} });
    const Note = model('Note', {
      fields: {
        teamId: ref(Team, { onDelete: 'cascade' }).nullable(),
        memberId: ref(Member, { onDelete: 'cascade' }).nullable(),
        remoteId: ref(Remote).nullable(),
      },
      oneOf: { subject: ['teamId', 'memberId'] },
    });
    const View = model('View', { fields: {}, view: true });
    await createTables(
      db,
      resolveModels([Team, Note, View]).filter((info) => info.name !== 'Remote'),
    );

    await sql(`insert into team (name) values ('a'), ('A'), ('a ')`);
    await expect(sql(`insert into team (name) values ('a')`)).rejects.toThrow(/name/);
    await sql('insert into "member" (team_id) values (1)');
    await sql('update team set lead_id = 1 where id = 2');
    await sql('insert into note (member_id, remote_id) values (1, 99)');
    await expect(sql('insert into note (remote_id) values (1)')).rejects.toThrow(/one_of_subject/);
    await expect(sql('delete from team where id = 1')).rejects.toThrow(/foreign key/i);
    await sql('delete from "member"');
    expect(await lines('select lead_id from team where id = 2')).toEqual(['null']);
    expect(await sql('select * from note')).toEqual([]);
    expect(await table('view')).toBeUndefined();
  });

  test('rename tables and columns with their data, and free the old names', async () => {
    const { evolve, sql, lines, table } = await workbench(engine);
    const Cat = cat({ name }, { unique: ['name'] });
    await evolve([model('Toy', { fields: { catId: ref(Cat) } })]);
    await sql(`insert into cat (name) values ('Tom')`);
    await sql('insert into toy (cat_id) values (1)');

    const Pet = model('Pet', { fields: { nickName: name }, unique: ['nickName'] });
    const Toy = model('Toy', { fields: { petId: ref(Pet) } });
    await evolve([Toy, Cat], { renames: ['Pet.name=nickName', 'Cat=Pet', 'toy.cat_id=pet_id'] });
    expect(await lines('select nick_name from toy join pet on pet.id = pet_id')).toEqual(['Tom']);
    expect(await sql('select * from cat')).toEqual([]);
    expect((await table('pet')).indexes.map((index) => index.name)).toContain(
      'pet__nick_name__key',
    );
    await expect(sql('delete from pet')).rejects.toThrow(/foreign key/i);
  });

  test('keep child rows, indexes, triggers and the id counter when a column changes', async () => {
    const { evolve, sql, lines } = await workbench(engine);
    const models = (age) => {
      const Cat = cat({ name, age }, { unique: ['name'] });
      return [model('Toy', { fields: { catId: ref(Cat, { onDelete: 'cascade' }) } })];
    };
    await evolve(models(z.int32().nullable()));
    await sql(`insert into cat (name, age) values ('a', null), ('b', 5), ('c', 1)`);
    await sql('delete from cat where id = 3');
    await sql('insert into toy (cat_id) values (1), (2)');
    await sql('create view names as select name from cat');
    if (engine === 'sqlite') {
      await sql(
        `create trigger no_x before insert on cat when new.name = 'x' begin select raise(abort, 'no x'); end`,
      );
    }

    await evolve(models(z.int32().default(2)));
    expect(await lines('select cat_id from toy order by id')).toEqual(['1', '2']);
    await sql(`insert into cat (name, age) values ('d', 0)`);
    expect(await lines('select id, age from cat order by id')).toEqual(['1|2', '2|5', '4|0']);
    expect(await sql('select * from names')).toHaveLength(3);
    await expect(sql(`insert into cat (name, age) values ('a', 1)`)).rejects.toThrow(/name/);
    await expect(sql(`insert into cat (name) values ('e')`)).rejects.toThrow(/age/);
    if (engine === 'sqlite')
      await expect(sql(`insert into cat values (9, 'x', 1)`)).rejects.toThrow('no x');
    await sql('delete from cat where id = 1');
    expect(await lines('select cat_id from toy')).toEqual(['2']);
  });

  test('keep the id counter of a table whose rows are all deleted', async () => {
    const { evolve, sql, lines } = await workbench(engine);
    await evolve([cat({ name })]);
    await sql(`insert into cat (name) values ('a'), ('b')`);
    await sql('delete from cat');
    await evolve([cat({ name: name.nullable() })]);
    await sql('insert into cat (name) values (null)');
    expect(await lines('select id from cat')).toEqual(['3']);
  });

  test('fill a new required column of each kind from its default', async () => {
    const { evolve, sql, lines } = await workbench(engine);
    await evolve([cat({ name })]);
    await sql(`insert into cat (name) values ('a')`);
    await evolve([
      cat({
        name,
        motto: z.string().default(`it's \\ ? $1 🐈`),
        big: z.int64().default(2n ** 62n + 1n),
        price: decimal(6, 2).default('1.5'),
        fed: z.boolean().default(true),
        born: z.iso.datetime().default('2026-01-02T03:04:05Z'),
        tags: z.array(z.string()).default(['x']),
        extra: z.json().default({ a: 1 }),
      }),
    ]);
    const text = (column) =>
      `cast(${column} as ${engine === 'mysql' ? 'char' : 'text'}) as ${column}`;
    const born = {
      sqlite: '2026-01-02T03:04:05.000000Z',
      postgres: '2026-01-02 03:04:05Z',
      mysql: '2026-01-02 03:04:05',
    }[engine];
    expect(
      await lines(
        `select motto, ${['big', 'price', 'tags', 'extra'].map(text)} from cat where fed and born = '${born}'`,
      ),
    ).toEqual([`it's \\ ? $1 🐈|4611686018427387905|1.50|["x"]|{"a":1}`]);
  });

  test('refuse a required column that rows have no value for', async () => {
    const { evolve, write, start, sql, table } = await workbench(engine);
    await evolve([cat({ name })]);
    await sql(`insert into cat (name) values ('a')`);
    const models = [cat({ name, age: z.int32() })];
    expect(write(models).warnings).toEqual([expect.stringContaining('cat.age is required')]);
    await expect(start(models)).rejects.toThrow(/addColumn cat.age.*Give this step a `fill`/);
    expect((await table('cat')).columns).toHaveLength(2);
  });

  const [text, short] = [z.string(), z.string().max(2)];
  test.each([
    ['int32 to int64', z.int32(), '-7', z.int64(), '-7'],
    ['int32 to text', z.int32(), '-7', text, '-7'],
    ['int32 to float', z.int32(), '7', z.number(), /^7(\.0)?$/],
    ['int32 to decimal', z.int32(), '-70', decimal(4, 2), '-70.00'],
    ['text to int64', text, `'-9223372036854775808'`, z.int64(), '-9223372036854775808'],
    ['text to shorter text', text, `'🐈é'`, short, '🐈é'],
    ['text to enum', text, `'a'`, z.enum(['a', 'b']), 'a'],
    [
      'decimal to more scale',
      decimal(30, 1),
      `'12345678901234567890123.5'`,
      decimal(30, 3),
      '12345678901234567890123.500',
    ],
    ['decimal to less scale', decimal(6, 2), `'-10.00'`, decimal(2, 0), '-10'],
    ['decimal to fraction only', decimal(6, 2), `'-0.50'`, decimal(1, 1), '-0.5'],
    ['date to text', z.iso.date(), `'2026-02-28'`, text, '2026-02-28'],
    ['float to decimal', z.number(), '1.239', decimal(6, 2), '1.24'],
    ['tiny float to decimal', z.number(), '-0.001', decimal(6, 2), '0.00'],
    ['list to list of enum', z.array(text), `'["a"]'`, z.array(z.enum(['a'])), '["a"]'],
  ])('convert %s', async (title, from, stored, to, expected) => {
    const { evolve, sql, lines } = await workbench(engine);
    await evolve([cat({ v: from.nullable() })]);
    await sql(`insert into cat (v) values (${stored}), (null)`);
    await evolve([cat({ v: to.nullable() })], { allowDataLoss: title.includes('float to') });
    expect(
      await lines(`select cast(v as ${engine === 'mysql' ? 'char' : 'text'}) from cat order by id`),
    ).toEqual([expected instanceof RegExp ? expect.stringMatching(expected) : expected, 'null']);
  });

  test.each([
    ['long text', text, `'abc'`, short],
    ['trailing spaces', text, `'ab '`, short],
    ['a removed enum value', z.enum(['a', 'A']), `'A'`, z.enum(['a'])],
    ['a large integer', z.int64(), '2147483648', z.int32()],
    ['text that is no integer', text, `'007'`, z.int32()],
    ['text past 64 bits', text, `'9223372036854775808'`, z.int64()],
    ['digits after the point', decimal(6, 2), `'1.25'`, decimal(6, 1)],
    ['digits before the point', decimal(6, 2), `'-100.00'`, decimal(4, 2)],
    [
      'a list with a removed value',
      z.array(z.enum(['a', 'b'])),
      `'["a","b"]'`,
      z.array(z.enum(['a'])),
    ],
    ['a null', text.nullable(), 'null', text],
  ])('name the row that does not fit: %s', async (_, from, stored, to) => {
    const { evolve, sql, tables } = await workbench(engine);
    await evolve([cat({ v: from })]);
    await sql(`insert into cat (id, v) values (4, ${stored})`);
    const before = [await tables(), await sql('select * from cat')];
    await expect(evolve([cat({ v: to })])).rejects.toThrow(
      /\(alterColumn cat.v\): the row with id = 4 holds/,
    );
    expect([await tables(), await sql('select * from cat')]).toEqual(before);
  });

  test('widen a key together with the references to it', async () => {
    const { evolve, sql, lines } = await workbench(engine);
    const models = (id) => {
      const Cat = cat({ id: generated(id), motherId: ref(() => Cat).nullable() });
      return [model('Toy', { fields: { catId: ref(Cat) } })];
    };
    await evolve(models(z.int32()));
    await sql('insert into cat (mother_id) values (null), (1)');
    await sql('insert into toy (cat_id) values (2)');
    await evolve(models(z.int64()));
    await sql('insert into cat (mother_id) values (2)');
    await sql('insert into cat values (5000000000, 3)');
    await sql('insert into toy (cat_id) values (5000000000)');
    expect(await lines('select cat_id from toy order by id')).toEqual(['2', '5000000000']);
    await expect(sql('insert into toy (cat_id) values (9)')).rejects.toThrow(/foreign key/i);
  });

  test('give a link table an id, and take it away again', async () => {
    const { evolve, sql, lines, table } = await workbench(engine);
    const Cat = cat({ name });
    const link = (options) => [
      model('Pair', { fields: { aId: ref(Cat), bId: ref(Cat) }, ...options }),
    ];
    await evolve(link({ key: ['aId', 'bId'] }));
    await sql(`insert into cat (name) values ('a'), ('b')`);
    await sql('insert into pair values (1, 2)');
    await evolve(link({ unique: [['aId', 'bId']] }));
    await sql('insert into pair (a_id, b_id) values (2, 1)');
    expect(await lines('select id, a_id from pair order by id')).toEqual(['1|1', '2|2']);
    await evolve(link({ key: ['bId', 'aId'] }), { allowDataLoss: true });
    expect(await lines('select * from pair order by a_id')).toEqual(['1|2', '2|1']);
    expect((await table('pair')).foreignKeys).toHaveLength(2);
  });

  test('name the row that a new reference would leave dangling', async () => {
    const { evolve, sql } = await workbench(engine);
    const Cat = cat({ name });
    await evolve([Cat, model('Toy', { fields: { catId: z.int32() } })]);
    await sql('insert into toy (cat_id) values (7)');
    await expect(evolve([model('Toy', { fields: { catId: ref(Cat) } })])).rejects.toThrow(
      "the row with id = 1 holds '7', which is no id of cat",
    );
  });

  test('treat awkward names as names', async () => {
    const { evolve, db } = await workbench(engine);
    const table = 'order; "a" `b`.c';
    const options = (column) => ({ table, columns: { name: column }, unique: ['name'] });
    await evolve([cat({ name: name.nullable() }, options(`it's (x), --?`))]);
    await raw`insert into ${raw.id(table)} values (1, null)`.execute(db.kysely);
    await evolve([cat({ name: name.default('Tom') }, options('é?'.repeat(20)))], {
      renames: [`Cat.it's (x), --?=name`],
    });
    const { rows } = await raw`select * from ${raw.id(table)}`.execute(db.kysely);
    expect(rows[0]['é?'.repeat(20)]).toBe('Tom');
  });
});
