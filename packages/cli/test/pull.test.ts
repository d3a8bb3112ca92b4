import { join } from 'node:path';
import { workbench } from '../../data/test/migrations/workbench.js';
import { warehouse } from '../../data/test/pull/warehouse.js';
import { engines } from '../../data/test/support/services.js';
import { templateFiles } from '../src/init/template.js';
import { addFiles, filesIn, mosspole, projectWith, repository, start } from './support/cli.js';

// Each test starts several processes.
jest.setTimeout(300_000);

const { 'tsconfig.json': _, ...template } = templateFiles('', false);

const APP = {
  ...template,
  'schema.graphql': '',
  'ask.ts': `
    import { graphql } from 'graphql';
    import { createContext } from 'mosspole';
    import { openStore } from 'mosspole/data';
    import { schema } from './src/index.js';
    import { storeOptions } from './src/store.js';
    const store = await openStore(storeOptions());
    const contextValue = createContext({ store });
    console.log(JSON.stringify(await graphql({ schema, contextValue, source: process.argv[2]! })));
    await store.close();`,
};

async function appOn(engine, statements: string[]) {
  const bench = await workbench(engine);
  for (const statement of statements) await bench.sql(statement);
  const cwd = projectWith(APP);
  const options = {
    cwd,
    env: { DATABASE_URL: bench.url, TSX_TSCONFIG_PATH: join(repository, 'tsconfig.json') },
  };
  const node = (...args: string[]) => start(process.execPath, args, options).result;
  return {
    ...bench,
    cwd,
    run: (...args: string[]) => mosspole(args, options),
    /** The faults in the project's own files. */
    compile: async () =>
      (await node('node_modules/typescript/bin/tsc')).stdout.replace(/^\.\..*\n( .*\n)*/gm, ''),
    async ask(source: string) {
      const { stdout, stderr } = await node('--import', 'tsx', 'ask.ts', source);
      expect(stderr).toBe('');
      return JSON.parse(stdout);
    },
    edit(from: string, to: string) {
      const file = 'src/pulled/models.ts';
      addFiles(cwd, { [file]: filesIn(cwd)[file].replaceAll(from, to) });
    },
  };
}

test.each(engines)('a pulled %s database is read, written and migrated', async (engine) => {
  const { cwd, db, run, ask, edit, compile } = await appOn(engine, warehouse(engine));
  expect(await run('pull', '--read', 'anyone')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('- Staff Members.photo: left out'),
    stderr: '',
  });
  expect(filesIn(cwd)['schema.graphql']).toContain('type StaffMember');
  expect(await compile()).toBe('');

  expect(
    await ask(`{
      order(id: 1) {
        stage placedAt packedAt due extra
        country { name }
        packer { reportsTo { fullName orValue column2fa ordersBySeller { id } } }
        orderLines { price total }
        tags { label }
      }
      orderLine(orderId: 2, line: 1) { price }
      orderSizes { orderId }
      orders(where: { stage: { in: [new] } }) { id }
    }`),
  ).toEqual({
    data: {
      order: {
        stage: 'in_progress',
        placedAt: '2026-01-02T03:04:05.000Z',
        packedAt: '2026-01-03T10:00:00.000001Z',
        due: '2026-02-28',
        extra: { gift: true },
        country: { name: 'New Zealand' },
        packer: {
          reportsTo: {
            fullName: 'Ada',
            orValue: "a'b",
            column2fa: false,
            ordersBySeller: [{ id: '1' }],
          },
        },
        orderLines: [
          { price: '0.10', total: '0.30' },
          { price: '19.99', total: '19.99' },
        ],
        tags: [{ label: 'rush' }, { label: 'gift' }],
      },
      orderLine: { price: '5.00' },
      orderSizes: [{ orderId: '1' }, { orderId: '2' }],
      orders: [{ id: '2' }],
    },
  });
  const tables = await db.kysely.introspection.getTables();
  expect(tables.filter(({ name }) => name.startsWith('mosspole'))).toEqual([]);

  edit('read: anyone', 'read: anyone, write: anyone');
  edit(
    'label: z.string().max(20),',
    "label: z.string().max(20), colour: z.string().default('red'),",
  );
  expect((await run('migrate', 'new', 'colour')).stderr).toContain('This changes the adopted tags');
  expect(
    await ask(`mutation {
      createOrder(input: { sellerId: 1 }) { id stage placedAt }
      createOrderLine(input: { orderId: 3, line: 1 }) { total }
      createTag(input: { label: "new" }) { id }
      deleteOrder(id: 2) { id }
    }`),
  ).toEqual({
    data: {
      createOrder: { id: '3', stage: 'new', placedAt: expect.stringMatching(/^2.*Z$/) },
      createOrderLine: { total: '-1.50' },
      createTag: { id: '3' },
      deleteOrder: { id: '2' },
    },
  });
  expect(await db.kysely.selectFrom('tags').select('colour').distinct().execute()).toEqual([
    { colour: 'red' },
  ]);
});

test('everything is closed without --read', async () => {
  const { run, ask } = await appOn('sqlite', warehouse('sqlite'));
  await run('pull');
  expect(await ask('{ tags { id } }')).toEqual({ data: { tags: [] } });
  const { errors } = await ask('mutation { createTag(input: { label: "x" }) { id } }');
  expect(errors[0].extensions.code).toBe('UNAUTHENTICATED');
});

test('names that would clash in GraphQL or in TypeScript compile', async () => {
  const { run, ask, compile } = await appOn('sqlite', [
    `create table queries (id integer primary key, "__proto__" text, "a'b*/" text default '\${x}', password text)`,
    'create table news (id integer primary key)',
    'create table news_lists (id integer primary key)',
    `create table users (id integer primary key, role text check (role in ('true', '1', '')), team_id references teams)`,
    'create table teams (id integer primary key, lead integer default 1 references users)',
    'create table user_groups (id integer primary key, "line\nbreak" blob)',
    'create table user_roles (id integer primary key references users, user text)',
    'create table friends (a integer references users, b integer references users, primary key (a, b))',
    'create table followers (user_id integer references users, team_id integer references teams)',
    `insert into users values (1, 'true', null)`,
    'insert into teams default values',
    'update users set team_id = 1',
    'insert into friends values (1, 1)',
    `insert into user_roles values (1, 'x')`,
  ]);
  expect(await run('pull', '--read', 'anyone')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('QueryRow.password'),
  });
  expect(await compile()).toBe('');
  expect(
    await ask(
      '{ users { role userRole { user } team { lead { id } } friendsByA { b { id } } teams { id } } }',
    ),
  ).toEqual({
    data: {
      users: [
        {
          role: '_true',
          userRole: { user: 'x' },
          team: { lead: { id: '1' } },
          friendsByA: [{ b: { id: '1' } }],
          teams: [{ id: '1' }],
        },
      ],
    },
  });
});

test('pulling again overwrites nothing, and takes only new tables', async () => {
  const { cwd, run, sql } = await appOn('sqlite', ['create table cats (id integer primary key)']);
  await run('pull');
  await sql('create table dogs (id integer primary key)');
  const before = filesIn(cwd);
  expect(await run('pull')).toMatchObject({ code: 2, stderr: expect.stringContaining('--module') });
  expect(filesIn(cwd)).toEqual(before);
  await run('pull', '--module', 'dogs');
  expect(filesIn(cwd)['src/dogs/index.ts']).toContain('models = [Dog]');
});

test('a schema that does not build leaves every file as it was', async () => {
  const { cwd, run } = await appOn('sqlite', [
    'create table cats (id integer primary key, name text)',
  ]);
  const clash = `builder.mutationField('createCat', (t) => t.boolean({ resolve: () => true }));`;
  addFiles(cwd, { 'src/builder.ts': APP['src/builder.ts'] + clash });
  const before = filesIn(cwd);
  expect(await run('pull')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('createCat'),
  });
  expect(filesIn(cwd)).toEqual(before);
});
