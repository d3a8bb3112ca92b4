import { existsSync, readFileSync } from 'node:fs';
import { pullModels } from '../../src/pull/index.js';
import { workbench } from '../migrations/workbench.js';
import { engines, scratchFolder } from '../support/services.js';
import { warehouse } from './warehouse.js';

async function pulled(engine, statements, options = {}) {
  const bench = await workbench(engine);
  for (const statement of statements) await bench.sql(statement);
  const { models, notes } = await pullModels(bench.url, options);
  const model = (name) => models.find((other) => other.name === name);
  const fields = (name) =>
    Object.fromEntries(model(name).fields.map((field) => [field.name, field]));
  return { ...bench, models, notes, model, fields };
}

describe.each(engines)('pull on %s', (engine) => {
  test('maps names, keys, references, types and defaults', async () => {
    const { models, model, fields } = await pulled(engine, warehouse(engine));
    expect(models.map(({ name, key }) => `${name}(${key})`)).toEqual([
      'StaffMember(id)',
      'Country(code)',
      'OrderLine(orderId,line)',
      'OrderSize(orderId)',
      'Order(id)',
      'OrdersTag(orderId,tagId)',
      'Refund(id)',
      'Tag(id)',
    ]);
    expect(fields('StaffMember')).toMatchObject({
      id: { column: 'ID', generated: 'byDefault' },
      fullName: { type: { kind: 'text', maxLength: 40 }, nullable: false },
      reportsToId: { ref: { model: 'StaffMember', relation: 'reportsTo', onDelete: 'setNull' } },
      column2fa: { type: { kind: 'boolean' }, default: false },
      grosse: { type: { kind: 'int32' } },
      orValue: { default: "a'b" },
    });
    expect(model('StaffMember').unique).toEqual([['fullName']]);
    expect(fields('Order')).toMatchObject({
      countryCode: { ref: { model: 'Country', relation: 'country' } },
      stage: {
        type: { kind: 'enum', values: ['new', 'in progress', "it's done"] },
        default: 'new',
      },
      size: { type: { kind: 'enum', values: ['S', 'L'] } },
      placedAt: { type: { kind: 'instant' }, generated: 'byDefault' },
      packedAt: { type: { kind: 'instant' }, nullable: true },
      due: { type: { kind: 'date' } },
      extra: { type: { kind: 'json' } },
    });
    expect(fields('OrderLine')).toMatchObject({
      orderId: { ref: { onDelete: 'cascade' } },
      price: { type: { kind: 'decimal', precision: 8, scale: 2 }, default: '1.50' },
      amount: { default: -1 },
      total: { generated: 'always' },
    });
    expect(models.filter(({ readOnly }) => readOnly)).toEqual([model('OrderSize')]);
    expect(models.filter(({ creatable }) => !creatable)).toEqual([model('Refund')]);
  });

  test('lists what it cannot map', async () => {
    const { notes } = await pulled(engine, warehouse(engine));
    expect(notes).toEqual(
      [
        /^Staff Members.photo: left out, because no field holds its type, (blob|bytea)\.$/,
        /^audit: left out, .* --key audit=COLUMN/,
        /^order_lines: only the database enforces the check .*amount.* <> 0/,
        /^order_sizes: it has no key, so \(order_id\) was guessed/,
        ...(engine === 'sqlite'
          ? [/^order_sizes.line_count: it has no known type, so its rows decided on int32/]
          : []),
        /^refunds\(order_id, line\): .* no relation, because it has several columns/,
        /^refunds.receipt: left out.* rows cannot be created/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test('changes nothing', async () => {
    const { url, db, sql } = await pulled(engine, warehouse(engine));
    const state = async () =>
      engine === 'sqlite'
        ? readFileSync(url.slice('sqlite:'.length))
        : [await db.kysely.introspection.getTables(), await sql('select * from orders')];
    const before = await state();
    await pullModels(url);
    expect(await state()).toEqual(before);
    expect(JSON.stringify(await db.kysely.introspection.getTables())).not.toContain(
      'mosspole_migration',
    );
  });

  test('takes the tables and keys that it is given', async () => {
    const keys = new Map([['audit', ['note']]]);
    const { url, models, notes } = await pulled(engine, warehouse(engine), {
      tables: ['audit', 'orders_tags'],
      keys,
    });
    expect(models).toMatchObject([
      { name: 'Audit', key: ['note'], readOnly: false },
      { name: 'OrdersTag' },
    ]);
    expect(notes).toContainEqual(expect.stringContaining('the foreign key to tags is no relation'));
    await expect(pullModels(url, { tables: ['order'] })).rejects.toThrow('Did you mean "orders"?');
    await expect(pullModels(url, { keys: new Map([['audit', ['nite']]]) })).rejects.toThrow(
      'Did you mean "note"?',
    );
  });

  test('gives distinct names to tables and columns that would share one', async () => {
    const { models, fields } = await pulled(engine, [
      'create table "user" (id integer primary key)',
      `create table users (id integer primary key, "名前" text, "住所" text, a_b text, "a b" text, "constructor" text,
        "user" text, user_id integer, foreign key (id) references "user" (id), foreign key (user_id) references "user" (id))`,
      'create table "2024" (id integer primary key)',
    ]);
    expect(models.map(({ name }) => name)).toEqual(['Table2024', 'User', 'UserRow']);
    expect(
      Object.values(fields('UserRow')).map(({ name, ref }) =>
        ref ? `${name}>${ref.relation}` : name,
      ),
    ).toEqual([
      'id>userRow',
      'column',
      'column2',
      'aB',
      'aB2',
      'constructorValue',
      'user',
      'userId>userRow2',
    ]);
  });
});

test('on SQLite, the rows decide where the declared type is not kept to', async () => {
  const { fields, notes } = await pulled('sqlite', [
    'create table t (id integer primary key, big integer, mixed integer, seen datetime, loose)',
    `insert into t values (1, 5000000000, 'n/a', 'yesterday', 1.5)`,
    'create virtual table search using fts5(body)',
    'create view broken as select * from gone',
  ]);
  expect(Object.values(fields('T')).map(({ type }) => type.kind)).toEqual([
    'int32',
    'int64',
    'text',
    'text',
    'float',
  ]);
  expect(notes.map((note) => note.split(':')[0])).toEqual([
    'broken',
    'search',
    't.loose',
    't.mixed',
    't.seen',
  ]);
});

test('a SQLite file that is not there is not made', async () => {
  const folder = scratchFolder();
  await expect(pullModels(`sqlite:${folder.path}/typo.db`)).rejects.toThrow(
    'There is no database at',
  );
  expect(existsSync(`${folder.path}/typo.db`)).toBe(false);
  folder.remove();
});

if (engines.includes('postgres')) {
  test('on PostgreSQL, it reads domains, comments and partitions, and lists arrays and other schemas', async () => {
    const { models, fields, notes } = await pulled('postgres', [
      'create domain email as varchar(80) not null',
      `create table people (id bigint generated always as identity primary key, mail email, tags text[],
        ratio numeric, token uuid default gen_random_uuid())`,
      `comment on column people.mail is 'Where to write.'`,
      'create unique index one_mail on people (lower(mail))',
      `insert into people (mail, ratio) values ('a', 0.1234)`,
      'create table events (id integer primary key) partition by range (id)',
      'create table events_low partition of events for values from (0) to (9)',
      'create schema archive create table old (id integer)',
    ]);
    expect(models.map(({ name }) => name)).toEqual(['Event', 'Person']);
    expect(fields('Person')).toMatchObject({
      id: { type: { kind: 'int64' }, generated: 'always' },
      mail: { type: { maxLength: 80 }, nullable: false, description: 'Where to write.' },
      ratio: { type: { kind: 'decimal', scale: 4 } },
      token: { type: { kind: 'uuid' }, generated: 'byDefault' },
    });
    expect(notes.map((note) => note.split(':')[0])).toEqual([
      'archive',
      'people',
      'people.ratio',
      'people.tags',
    ]);
  });
}
