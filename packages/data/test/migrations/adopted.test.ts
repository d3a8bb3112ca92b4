import { z } from 'zod';
import { migrationStatus, prepareDatabase } from '../../src/migrations/index.js';
import { resolveModels } from '../../src/model/describe.js';
import { decimal, generated, ref } from '../../src/model/markers.js';
import { model } from '../../src/model/model.js';
import { engines } from '../support/services.js';
import { workbench } from './workbench.js';

function modelsWith(fields = {}, options = {}) {
  const Shop = model('Shop', { adopted: true, fields: { bestId: ref(() => Item).nullable() } });
  const Item = model('Item', {
    adopted: true,
    fields: {
      name: z.string().max(10).nullable(),
      price: decimal(6, 2),
      shopId: ref(Shop).nullable(),
      added: generated(z.iso.datetime()),
      ...fields,
    },
    unique: ['name'],
    ...options,
  });
  return [Item, Shop];
}

describe.each(engines)('adopted tables on %s', (engine) => {
  async function adopted() {
    const bench = await workbench(engine);
    const integer = engine === 'mysql' ? 'int unsigned' : 'integer';
    const counter = { sqlite: 'integer', postgres: 'serial', mysql: `${integer} auto_increment` }[
      engine
    ];
    const collation = { sqlite: 'nocase', postgres: '"POSIX"', mysql: 'latin1_swedish_ci' }[engine];
    await bench.sql(`create table shop (id ${counter} primary key, best_id ${integer})`);
    await bench.sql(
      `create table item (
      id ${counter} primary key,
      name varchar(10) collate ${collation} default 'not null' constraint_here unique, -- a, (comment
      price decimal(6, 2) not null default 1 check (price > 0),
      shop_id ${integer} references shop (id),
      added timestamp not null default current_timestamp,
      unmapped varchar(5) default 'kept')`.replace(
        'constraint_here',
        engine === 'mysql' ? `comment 'it''s'` : 'constraint "one name"',
      ),
    );
    await bench.sql('insert into shop (best_id) values (null)');
    await bench.sql(`insert into item (name, price, shop_id) values ('pen', 2.5, 1)`);
    bench.write(modelsWith());
    return bench;
  }

  test('open without a write, with or without the migration that adopts them', async () => {
    const { db, migrations, start } = await adopted();
    const nothing = { applied: [], fresh: false };
    expect(await prepareDatabase(db, { models: resolveModels(modelsWith()) })).toEqual(nothing);
    expect(await start(modelsWith())).toEqual(nothing);
    expect(await migrationStatus(db, migrations)).toEqual([
      { name: '0001_change', state: 'adopted' },
    ]);
    expect((await db.kysely.introspection.getTables()).map(({ name }) => name)).toEqual([
      'item',
      'shop',
    ]);
  });

  test('keep their defaults, checks, collation and other columns through a change', async () => {
    const { evolve, sql, lines, table } = await adopted();
    const before = await table('item');
    const changed = modelsWith({
      name: z.string().max(20),
      price: decimal(9, 3).nullable(),
      stock: z.int32().default(0),
    });
    const Review = model('Review', { fields: { itemId: ref(changed[0]) } });
    expect(await evolve([Review])).toEqual({
      applied: ['0001_change', '0002_change'],
      fresh: false,
    });

    await sql(`insert into item (stock) values (1)`);
    await sql(`insert into item (name, price, stock) values ('a much longer name', null, 1)`);
    expect(
      await lines('select name, stock, unmapped from item where price > 0 order by id'),
    ).toEqual(['pen|0|kept', 'not null|1|kept']);
    await expect(sql(`insert into item (name, price, stock) values ('x', 0, 1)`)).rejects.toThrow(
      /price/,
    );
    await expect(sql(`insert into item (name, stock) values (null, 1)`)).rejects.toThrow(/name/);
    await expect(
      sql(`insert into item (name, stock) values ('${engine === 'postgres' ? 'pen' : 'PEN'}', 1)`),
    ).rejects.toThrow(/name/);
    const { collation, comment } = before.columns[1];
    expect((await table('item')).columns[1]).toMatchObject({
      ...(collation && { collation }),
      ...(comment && { comment }),
    });
    await expect(sql('insert into review (item_id) values (99)')).rejects.toThrow(/foreign key/i);
    expect((await table('shop')).foreignKeys).toEqual([]);
  });

  test('lose a constraint whatever its name is', async () => {
    const { evolve, sql, lines } = await adopted();
    await evolve(modelsWith({ shopId: z.int32().nullable() }, { unique: [] }));
    await sql(`insert into item (name, shop_id) values ('pen', 99)`);
    expect(await lines('select shop_id from item order by id')).toEqual(['1', '99']);
  });

  test("record their owner's changes, and are made anew in an empty database", async () => {
    const { write, start, sql, migrations } = await adopted();
    await sql('alter table item add column colour varchar(9)');
    const models = modelsWith({ colour: z.string().nullable(), name: z.enum(['pen']).nullable() });
    expect(() => write(models)).toThrow('"mosspole migrate new NAME --adopt"');
    write(models, { adopt: true });
    expect(await start(models)).toEqual({ applied: [], fresh: false });

    const empty = await workbench(engine);
    Object.assign(empty.migrations, migrations);
    expect((await empty.start(models)).applied).toHaveLength(2);
    await empty.sql(`insert into item (price, colour) values (1, 'red')`);
    expect((await empty.table('shop')).foreignKeys).toMatchObject([{ table: 'item' }]);
  });
});
