import { sql as raw } from 'kysely';
import { z } from 'zod';
import { SetupError } from '../../src/errors.js';
import { migrateUp, migrationStatus, prepareDatabase } from '../../src/migrations/index.js';
import { migration } from '../../src/migrations/public.js';
import { resolveModels } from '../../src/model/describe.js';
import { ref } from '../../src/model/markers.js';
import { model } from '../../src/model/model.js';
import { engines } from '../support/services.js';
import { workbench } from './workbench.js';

const name = z.string().max(40);
const Cat = model('Cat', { fields: { name } });
const OlderCat = model('Cat', { fields: { name, age: z.int32().nullable() } });
const Toy = model('Toy', { fields: { catId: ref(Cat) } });
const addAge = { addColumn: 'age', table: 'cat', as: { type: 'int32', nullable: true } };
const addCat = { run: (db) => db.insertInto('cat').values({ name: 'new' }).execute() };

describe.each(engines)('starting on %s', (engine) => {
  test('instances that start at once migrate once, and one of them finds the database fresh', async () => {
    const { write, migrations, start, connect, sql } = await workbench(engine);
    write([Cat]);
    const pause = { run: () => new Promise((resolve) => setTimeout(resolve, 100)) };
    migrations['0002_sample'] = migration([pause, addCat]);
    const instances = [await connect(), await connect(), await connect()];
    const results = await Promise.all(instances.map((db) => start([Cat], db)));
    expect(results.flatMap(({ applied }) => applied)).toEqual(['0001_change', '0002_sample']);
    expect(results.filter(({ fresh }) => fresh)).toHaveLength(1);
    expect(await sql('select * from cat')).toHaveLength(1);
    expect(await start([Cat])).toEqual({ applied: [], fresh: false });
  });

  test('stops with the command to run when models, migrations and database differ', async () => {
    const { db, write, migrations, start, tables } = await workbench(engine);
    const open = (models, options) =>
      prepareDatabase(db, { models: resolveModels(models), ...options });
    await expect(open([Cat], {})).rejects.toThrow('Run "mosspole migrate new initial"');
    write([Cat]);
    await expect(open([Cat], { migrations })).rejects.toThrow(
      new SetupError('The database has not run 0001_change. Run "mosspole migrate up".'),
    );
    await expect(start([OlderCat])).rejects.toThrow(
      'The models are ahead of the migrations (addColumn cat.age). Run "mosspole migrate new NAME".',
    );
    expect(await tables()).toEqual([]);

    await start([Cat]);
    const old = { ...migrations };
    write([OlderCat]);
    expect(await start([OlderCat])).toEqual({ applied: ['0002_change'], fresh: false });
    await expect(open([Cat], { migrations: old, apply: true })).rejects.toThrow(
      /^The database is ahead of the code: it has run 0002_change.*mosspole migrate status/,
    );
    await expect(
      open([OlderCat], { migrations: { ...migrations, '0001_merged': migration([]) } }),
    ).rejects.toThrow('Migration 0001_merged has not run, but the later 0002_change has');
  });

  test('starts an older release if it is told to, but runs no migration of that one', async () => {
    const { db, evolve, migrations } = await workbench(engine);
    await evolve([Cat]);
    const old = { ...migrations };
    await evolve([OlderCat]);
    const open = (migrations) =>
      prepareDatabase(db, {
        models: resolveModels([Cat]),
        migrations,
        apply: true,
        allowNewer: true,
      });
    expect(await open(old)).toEqual({ applied: [], fresh: false });
    await expect(open({ ...old, '0003_other': migration([]) })).rejects.toThrow(
      'The database is ahead of the code: it has run 0002_change',
    );
  });

  test('starts without the model of a table that the migrations know', async () => {
    const { evolve, start } = await workbench(engine);
    await evolve([Toy]);
    expect(await start([Cat])).toEqual({ applied: [], fresh: false });
  });

  test('a run step cannot leave rows that refer to nothing', async () => {
    const { db, evolve, migrations, sql } = await workbench(engine);
    await evolve([Toy]);
    await sql(`insert into cat (name) values ('a')`);
    await sql('insert into toy (cat_id) values (1)');
    migrations['0002_purge'] = migration([{ run: (own) => own.deleteFrom('cat').execute() }]);
    await expect(migrateUp(db, migrations)).rejects.toThrow(/toy/);
    expect(await sql('select * from cat')).toHaveLength(1);
    await expect(sql('delete from cat')).rejects.toThrow(/foreign key/i);
  });

  async function failing() {
    const bench = await workbench(engine);
    await bench.evolve([Cat]);
    await bench.sql(`insert into cat (name) values ('twin'), ('twin')`);
    const steps = [addAge, addCat, { addUnique: ['name'], table: 'cat' }];
    bench.migrations['0002_unique'] = migration(steps);
    return { ...bench, steps, up: () => migrateUp(bench.db, bench.migrations) };
  }

  if (engine !== 'mysql') {
    test('a failed migration leaves the database as it was', async () => {
      const { db, migrations, up, tables, lines } = await failing();
      const before = await tables();
      await expect(up()).rejects.toThrow(
        /^Migration 0002_unique failed at step 3 of 3 \(addUnique cat\(name\)\): .* Nothing was changed\.$/,
      );
      expect(await tables()).toEqual(before);
      expect(await lines('select name from cat')).toEqual(['twin', 'twin']);
      expect((await migrationStatus(db, migrations)).map(({ state }) => state)).toEqual([
        'applied',
        'pending',
      ]);
    });
    return;
  }

  test('a failed migration says where it stopped, and resumes there', async () => {
    const { db, migrations, steps, up, lines } = await failing();
    await expect(up()).rejects.toThrow(
      /failed at step 3 of 3 \(addUnique cat\(name\)\): Duplicate.*cannot undo steps 1 to 2.*resume at step 3/,
    );
    expect((await migrationStatus(db, migrations))[1]).toEqual({
      name: '0002_unique',
      state: 'partial',
      done: 2,
    });

    migrations['0002_unique'] = migration(steps.slice(1));
    await expect(up()).rejects.toThrow(
      'stopped after step 2, and the steps up to there have been edited',
    );
    const mend = { run: (own) => own.deleteFrom('cat').where('id', '=', 2).execute() };
    migrations['0002_unique'] = migration(steps.toSpliced(2, 0, mend));
    expect(await up()).toEqual(['0002_unique']);
    expect(await lines('select name from cat order by id')).toEqual(['twin', 'new']);
  });

  test('a failed run step undoes its changes to rows', async () => {
    const { db, evolve, migrations, sql } = await workbench(engine);
    await evolve([Cat]);
    const run = async (own) => (await addCat.run(own), raw`select nonsense`.execute(own));
    migrations['0002_bad'] = migration([{ run }]);
    await expect(migrateUp(db, migrations)).rejects.toThrow('No step of it is applied');
    expect(await sql('select * from cat')).toEqual([]);
  });

  test.each([
    [{ addColumn: 'age', table: 'cat', as: { type: 'int32' }, fill: 1 }],
    [{ renameColumn: 'name', table: 'cat', to: 'title' }],
    [{ renameTable: 'cat', to: 'pet' }],
    [{ dropColumn: 'name', table: 'cat' }],
    [{ addUnique: ['name'], table: 'cat' }],
    [{ dropTable: 'cat' }],
    [{ createTable: 'dog', columns: { id: { type: 'int32' } }, key: ['id'] }],
  ])('resumes when the record of %j was lost', async (step) => {
    const { db, evolve, migrations, sql } = await workbench(engine);
    await evolve([Cat]);
    await sql(`create trigger lose before insert on mosspole_migration_progress for each row
      if new.running = 0 then signal sqlstate '45000' set message_text = 'record lost'; end if`);
    migrations['0002_step'] = migration([step]);
    await expect(migrateUp(db, migrations)).rejects.toThrow('record lost');
    await sql('drop trigger lose');
    expect(await migrateUp(db, migrations)).toEqual(['0002_step']);
  });
});
