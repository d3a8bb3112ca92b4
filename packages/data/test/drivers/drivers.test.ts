import { inspect } from 'node:util';
import { z } from 'zod';
import { anyone, model, openStore } from 'mosspole/data';
import { openThrowawayStore } from '../../src/store/open';
import { engines, onServer, scratchDatabase, serviceUrl } from '../support/services';
import { afterwards, eventually, failureOf, kept } from './lifecycle';
import { proxyTo } from './proxy';

const access = { read: anyone, write: anyone };
const Counter = model('Counter', {
  fields: { label: z.string().max(50), total: z.int32() },
  access,
});
const everythingIn = (error) => inspect(error, { depth: 20, showHidden: true });
const SECRET = 'hunter2-secret';

async function setUp(engine, options = {}, query = '') {
  const database = await kept(scratchDatabase(engine));
  const proxy = await kept(proxyTo(database.url));
  const store = await kept(
    openThrowawayStore({ models: [Counter], database: proxy.url + query, ...options }),
  );
  const counters = () => store.session().repo(Counter);
  await counters().createMany([
    { label: 'a', total: 0 },
    { label: 'b', total: 0 },
  ]);
  return { url: database.url, proxy, store, counters };
}

/** Keeps a transaction open, with a lock on one row, until the result is called. */
async function hold(store, id) {
  let release;
  let done;
  await new Promise((held) => {
    done = store.session().transaction(async (session) => {
      await session.repo(Counter).update(id, { total: { increment: 1 } });
      await new Promise((resolve) => held((release = resolve)));
    });
  });
  const letGo = () => (release(), done);
  afterwards(() => letGo().catch(() => {}));
  return letGo;
}

for (const engine of engines.filter((one) => one !== 'sqlite')) {
  describe(engine, () => {
    test('tells subscribers of a commit whose outcome it cannot know', async () => {
      const { proxy, store, counters } = await setUp(engine, { redis: serviceUrl('redis') });
      const heard = failureOf(counters().changes().next());
      const write = store.session().transaction(async ({ repo }) => {
        await repo(Counter).update(1, { total: 1 });
        proxy.cut();
      });
      expect(await failureOf(write)).toMatchObject({ code: 'UNAVAILABLE' });
      expect(await heard).toMatchObject({ message: expect.stringContaining('missed') });
    });

    test('opens no more connections than the pool size', async () => {
      const { proxy, counters } = await setUp(engine, { poolSize: 3 });
      proxy.resetPeak();
      await Promise.all(
        Array.from({ length: 60 }, () => counters().update(1, { total: { increment: 1 } })),
      );
      expect((await counters().getById(1)).total).toBe(60);
      // PostgreSQL has one more, which listens for changes.
      expect(proxy.peak()).toBe(engine === 'postgres' ? 4 : 3);
    });

    test('gives up waiting for a connection, and loses none by it', async () => {
      const { store, counters } = await setUp(engine, { poolSize: 1, statementTimeout: 500 });
      const letGo = await hold(store, 1);
      const errors = await Promise.all([counters().count(), counters().delete(2)].map(failureOf));
      expect(errors.map(({ code }) => code)).toEqual(['UNAVAILABLE', 'UNAVAILABLE']);
      expect(errors[0].cause.message).toMatch(/No connection to the database was free/);
      await letGo();
      expect(await counters().count()).toBe(2);
    });

    test('stops a statement at the time limit', async () => {
      const { store, counters } = await setUp(engine, { statementTimeout: 500 });
      const letGo = await hold(store, 1);
      const error = await failureOf(counters().update(1, { total: 50 }));
      expect(error.extensions).toEqual({ code: 'LIMIT_EXCEEDED', limit: 'statementTimeout' });
      await letGo();
      expect((await counters().getById(1)).total).toBe(1);
    });

    test('gives up on a silent network, and then trusts none of the old connections', async () => {
      const { proxy, store, counters } = await setUp(engine, { statementTimeout: 500 });
      await Promise.all(Array.from({ length: 8 }, () => store.ping()));
      proxy.silence();
      const errors = await Promise.all(
        [counters().count(), counters().update(1, { total: 5 }), store.ping()].map(failureOf),
      );
      expect(errors.map(({ code }) => code)).toEqual(Array(3).fill('UNAVAILABLE'));
      proxy.mend();
      for (let turn = 0; turn < 8; turn++) expect((await counters().getById(1)).total).toBe(0);
    });

    test('closes although the network is silent', async () => {
      const { proxy, store } = await setUp(engine);
      proxy.silence();
      await expect(store.close()).resolves.toBeUndefined();
    });

    test('is unavailable while the database is down, and recovers by itself', async () => {
      const { proxy, store, counters } = await setUp(engine, { poolSize: 2 });
      const letGo = await hold(store, 1);
      proxy.cut();
      const calls = [letGo(), store.ping(), counters().create({ label: 'c', total: 0 })];
      const reads = Array.from({ length: 20 }, () => counters().count());
      const errors = await Promise.all([...calls, ...reads].map(failureOf));
      expect(new Set(errors.map(({ code }) => code))).toEqual(new Set(['UNAVAILABLE']));
      proxy.mend();
      await store.ping();
      expect(await counters().update(1, { total: { increment: 10 } })).toMatchObject({ total: 10 });
      expect(await counters().count()).toBe(2);
    });

    describe('a deadlock', () => {
      /** Two transactions that each lock one row and then want the other's. */
      async function cross(repeatable) {
        const { store, counters } = await setUp(engine);
        let runs = 0;
        const both = (first, second) =>
          store.session().transaction(async (session) => {
            await session.repo(Counter).update(first, { total: { increment: 1 } });
            runs++;
            await eventually(() => expect(runs).toBeGreaterThan(1));
            await session.repo(Counter).update(second, { total: { increment: 1 } });
          }, repeatable);
        const results = await Promise.allSettled([both(1, 2), both(2, 1)]);
        const totals = (await counters().findMany()).map(({ total }) => total);
        return { runs, totals, failed: results.flatMap(({ reason }) => reason?.code ?? []) };
      }

      test('is retried where the work is safe to repeat', async () => {
        expect(await cross(true)).toEqual({ runs: 3, totals: [2, 2], failed: [] });
      });

      test("undoes a user's own transaction, and does not run it twice", async () => {
        expect(await cross(false)).toEqual({ runs: 2, totals: [1, 1], failed: ['UNAVAILABLE'] });
      });
    });

    test('keeps reading and writing after a migration changes the type of a column', async () => {
      const { url, counters } = await setUp(engine, { poolSize: 1 });
      const use = async (total) => {
        expect(await counters().update(1, { total })).toEqual({ id: 1, label: 'a', total });
        expect(await counters().getById(1)).toEqual({ id: 1, label: 'a', total });
      };
      for (let turn = 0; turn < 10; turn++) await use(turn);
      const change = engine === 'postgres' ? 'alter total type' : 'modify total';
      await onServer(url, `alter table counter ${change} bigint`);
      for (let turn = 0; turn < 10; turn++) await use(turn);
    });

    test.each([
      ['an unknown user', (url) => ((url.username = 'nobody_here'), url.href)],
      ['an unknown database', (url) => ((url.pathname = '/no_such_database'), url.href)],
      ['an unknown mode', (url) => `${url}?sslmode=${SECRET}`],
      ['a missing certificate', (url) => `${url}?sslrootcert=/no/such/file`],
      ...['/', '?', '#', '%', '@x/'].map((sign) => [
        `a bare ${sign} in the password`,
        (url) => `${url.protocol}//127.0.0.1:1${sign}${SECRET}@${url.host}/db`,
      ]),
    ])('refuses %s without showing the password', async (_name, spoil) => {
      const url = new URL(serviceUrl(engine));
      url.password = SECRET;
      const error = await failureOf(openStore({ models: [Counter], database: spoil(url) }));
      expect(error.name).toBe('SetupError');
      expect(error.message).toMatch(/^Cannot open|database URL/);
      expect(everythingIn(error)).not.toContain(SECRET);
    });

    test("keeps a row's values out of the causes that are logged", async () => {
      const { url, counters } = await setUp(engine);
      await onServer(url, 'alter table counter add constraint small check (total < 10)');
      const error = await failureOf(counters().create({ label: SECRET, total: 10 }));
      expect(error.cause.message).toMatch(/small/);
      expect(everythingIn(error)).not.toContain(SECRET);
    });
  });
}

if (engines.includes('postgres')) {
  test('reads by key that come together share a connection, and one that fails harms no other', async () => {
    const { url } = await kept(scratchDatabase('postgres'));
    await onServer(
      url,
      `create view share as
       select id, 12 / (id - 3) as part, pg_backend_pid() as process from generate_series(1, 5) id`,
    );
    const Share = model('Share', {
      fields: { part: z.int32(), process: z.int32() },
      view: true,
      access: { read: anyone },
    });
    const store = await kept(openStore({ models: [Share], database: url }));
    const results = await Promise.allSettled(
      [1, 2, 3, 4, 5].map((id) => store.session().repo(Share).getById(id)),
    );
    expect(results.map(({ value }) => value?.part)).toEqual([-6, -12, undefined, 12, 6]);
    expect(new Set(results.flatMap(({ value }) => value?.process ?? [])).size).toBe(1);
  });

  test('an insert that needs no transaction is tried again after a deadlock, and heard once', async () => {
    const { url, counters } = await setUp('postgres');
    await onServer(
      url,
      `create sequence tries;
       create function collide() returns trigger language plpgsql as $$ begin
         if nextval('tries') < 3 then raise deadlock_detected; end if;
         return new;
       end $$;
       create trigger collide before insert on counter for each row execute function collide()`,
    );
    const changes = counters().changes();
    const first = changes.next();
    await counters().create({ label: 'c', total: 0 });
    await counters().delete(1);
    expect([(await first).value.kind, (await changes.next()).value.kind]).toEqual([
      'CREATED',
      'DELETED',
    ]);
    expect(await counters().count({ where: { label: { eq: 'c' } } })).toBe(1);
  });

  test('a write that never got a connection leaves subscribers alone', async () => {
    const { store, counters } = await setUp('postgres', { poolSize: 1, statementTimeout: 500 });
    const next = counters().changes().next();
    const letGo = await hold(store, 1);
    const error = await failureOf(counters().create({ label: 'c', total: 0 }));
    expect(error.code).toBe('UNAVAILABLE');
    await letGo();
    expect((await next).value).toMatchObject({ kind: 'UPDATED', id: '1' });
  });

  test.each([
    ['', true],
    ['?pgbouncer=true', false],
  ])('with the options "%s", PostgreSQL keeps prepared statements: %s', async (query, keeps) => {
    const { url } = await kept(scratchDatabase('postgres'));
    await onServer(url, `create view prepared as select name as id from pg_prepared_statements`);
    const Prepared = model('Prepared', {
      fields: { id: z.string() },
      view: true,
      access: { read: anyone },
    });
    const store = await kept(openStore({ models: [Prepared], database: url + query, poolSize: 1 }));
    const count = () =>
      store
        .session()
        .repo(Prepared)
        .count({ where: { id: { ne: '' } } });
    for (let turn = 0; turn < 10; turn++) await count();
    expect(await count()).toBe(keeps ? 1 : 0);
  });
}

test.each([{ poolSize: 0 }, { poolSize: NaN }, { statementTimeout: -1 }])(
  'refuses %o',
  async (option) => {
    await expect(openStore({ models: [Counter], database: 'memory:', ...option })).rejects.toThrow(
      /must be a whole number/,
    );
  },
);

test.each([
  ['mysql://127.0.0.1:1/db?sslmod=require', 'unknown option "sslmod". Did you mean "sslmode"?'],
  ['mysql://127.0.0.1:1', 'names no database'],
  ['mysql://127.0.0.1:1/db?debug=true', 'unknown option "debug"'],
  ['postgres://127.0.0.1:1/db?ssl_mode=require', 'unknown option "ssl_mode"'],
  [
    'postgres://127.0.0.1:1/db?sslmode=prefer',
    'must be disable, require, verify-ca or verify-full',
  ],
  ['postgres://127.0.0.1:1/db?sslmode=verify-ca', 'needs sslrootcert'],
])('refuses %s before it connects', async (database, message) => {
  await expect(openStore({ models: [Counter], database })).rejects.toThrow(message);
});
