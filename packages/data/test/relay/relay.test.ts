import { inspect } from 'node:util';
import { z } from 'zod';
import { anyone, decimal, model, openStore, owner } from 'mosspole/data';
import { ChangeFeed } from '../../src/events/feed';
import { openRelay } from '../../src/events/relay/open';
import { infoOf } from '../../src/model/describe';
import { openThrowawayStore } from '../../src/store/open';
import { eventually, failureOf, kept } from '../drivers/lifecycle';
import { proxyTo } from '../drivers/proxy';
import { engines, scratchDatabase, serviceUrl } from '../support/services';

const fields = {
  ownerId: z.int32(),
  text: z.string(),
  big: z.int64().nullable(),
  price: decimal(30, 2).nullable(),
  counts: z.array(z.int64()).nullable(),
  extra: z.json().nullable(),
};
const access = { read: owner('ownerId'), write: anyone };
const Note = model('Note', { fields, access });
/** The same table, for an instance that finds it made. */
const SameNote = model('Note', { fields, access, adopted: true });
const redis = serviceUrl('redis');

const setups = [
  ...(engines.includes('postgres') ? [['postgres', undefined]] : []),
  ...(redis ? engines.map((engine) => [engine, redis]) : []),
];

for (const [engine, redis] of setups) {
  describe(`stores on ${engine}, through ${redis ? 'Redis' : 'NOTIFY'}`, () => {
    const notesOf = (store, of, id = 1) => store.session({ viewer: { id } }).repo(of);
    async function pair() {
      const { url } = await kept(scratchDatabase(engine));
      const first = await kept(openThrowawayStore({ models: [Note], database: url, redis }));
      // The second reaches the database by another address.
      const database =
        engine === 'sqlite' ? url.replace('test.db', './test.db') : (await kept(proxyTo(url))).url;
      const second = await kept(openStore({ models: [SameNote], database, redis }));
      return { first, second, here: notesOf(first, Note), there: notesOf(second, SameNote) };
    }

    test("carry every kind of change and value, once, under the subscriber's rules", async () => {
      const { first, here, there } = await pair();
      const [own, far] = [here.changes(), there.changes()];
      await notesOf(first, Note, 2).create({ ownerId: 2, text: 'not for 1' });
      const row = await here.create({
        ownerId: 1,
        text: `'"\\\n 🐈é`.repeat(60_000),
        big: 2n ** 63n - 1n,
        price: '1234567890123456789012345678.90',
        counts: [-(2n ** 63n)],
        extra: { a: [1, null] },
      });
      await here.update(row.id, { text: 'short' });
      await here.delete(row.id);
      for (const changes of [own, far]) {
        expect((await changes.next()).value).toEqual({ kind: 'CREATED', id: '2', node: row });
        expect((await changes.next()).value).toMatchObject({
          kind: 'UPDATED',
          node: { text: 'short' },
        });
        expect((await changes.next()).value).toEqual({ kind: 'DELETED', id: '2', node: null });
      }
      await there.create({ ownerId: 1, text: 'back' });
      expect((await own.next()).value.node.text).toBe('back');
    });

    test('do not hear another database', async () => {
      const [one, other] = [await pair(), await pair()];
      const [changes, otherChanges] = [one.there.changes(), other.there.changes()];
      await other.here.create({ ownerId: 1, text: 'elsewhere' });
      await otherChanges.next();
      await one.here.create({ ownerId: 1, text: 'here' });
      expect((await changes.next()).value.node.text).toBe('here');
    });

    test('send what waits before they close', async () => {
      const { first, here, there } = await pair();
      const changes = there.changes();
      await here.create({ ownerId: 1, text: 'last words' });
      await first.close();
      expect((await changes.next()).value.node.text).toBe('last words');
    });
  });
}

for (const transport of ['postgres', 'redis'].filter(serviceUrl)) {
  describe(`the link through ${transport}`, () => {
    const Item = model('Item', { fields: { name: z.string() }, access: { read: anyone } });
    const created = (row, of = Item) => [{ model: infoOf(of), kind: 'CREATED', row }];
    const item = (id, name = '') => created({ id, name });

    /** Gives a function that starts an instance, each behind its own proxy. */
    async function network(heartbeat = 60_000) {
      const url = transport === 'redis' ? redis : (await kept(scratchDatabase('postgres'))).url;
      const identity = String(Math.random());
      return async (of = Item, identify = async () => identity) => {
        const proxy = await kept(proxyTo(url));
        const heard = [];
        const listener = {
          onCommit: (commit) => heard.push(...commit.map(({ row }) => row)),
          onGap: () => heard.push('gap'),
        };
        const place = { [transport === 'redis' ? 'redis' : 'database']: proxy.url };
        const relay = await kept(
          openRelay({ ...place, identify, models: [infoOf(of)], heartbeat }, listener),
        );
        const hears = (...all) => eventually(() => expect(heard).toEqual(all));
        const is = (connected) => eventually(() => expect(relay.connected).toBe(connected));
        return { proxy, relay, heard, hears, is };
      };
    }

    test('keeps the order of a burst, also when large commits of two senders interleave', async () => {
      const start = await network();
      const [a, b, c] = [await start(), await start(), await start()];
      const rows = (sign) =>
        Array.from({ length: 2000 }, (_, id) => ({
          id,
          name: sign.repeat(id % 500 ? 1 : 400_000),
        }));
      for (const row of rows('a')) a.relay.publish(created(row));
      for (const row of rows('b')) b.relay.publish(created(row));
      await eventually(() => expect(c.heard.length).toBe(4000));
      for (const sign of 'ab')
        expect(c.heard.filter(({ name }) => name[0] === sign)).toEqual(rows(sign));
    });

    test('tells both ends of a gap when it drops, and reconnects', async () => {
      const start = await network();
      const [a, b] = [await start(), await start()];
      a.proxy.cut();
      await a.hears('gap');
      expect(() => Object.assign(new ChangeFeed(), { relay: a.relay }).listen({})).toThrow(
        'cannot be followed',
      );
      a.relay.publish(item(1));
      a.proxy.mend();
      await b.hears('gap');
      a.relay.publish(item(2));
      b.relay.publish(item(3));
      await b.hears('gap', { id: 2, name: '' });
      await a.hears('gap', { id: 3, name: '' });
    });

    test('spares the others when it drops with nothing to send', async () => {
      const start = await network();
      const [a, b] = [await start(), await start()];
      a.proxy.cut();
      await a.is(false);
      a.proxy.mend();
      await a.is(true);
      a.relay.publish(item(1));
      await b.hears({ id: 1, name: '' });
    });

    test('notices at both ends when it dies in silence', async () => {
      const start = await network(250);
      const [b, a] = [await start(), await start()];
      a.relay.publish(item(1));
      await b.hears({ id: 1, name: '' });
      a.proxy.silence();
      a.proxy.mend();
      a.relay.publish(item(2));
      await eventually(() => expect(a.heard).toContain('gap'));
      await eventually(() => expect(b.heard).toContain('gap'));
      await a.is(true);
      a.relay.publish(item(3));
      await eventually(() => expect(b.heard.at(-1)).toEqual({ id: 3, name: '' }));
    });

    test('takes an instance that vanishes for a gap, but not one that says goodbye', async () => {
      const start = await network(400);
      const [watcher, polite, vanishing] = [await start(), await start(), await start()];
      await polite.relay.close();
      await new Promise((resolve) => setTimeout(resolve, 2500));
      expect(watcher.heard).toEqual([]);
      vanishing.proxy.cut();
      await watcher.hears('gap');
    });

    test('sends a gap in place of a commit that is too large, or of too many', async () => {
      const start = await network();
      const [a, b] = [await start(), await start()];
      a.relay.publish(item(1, 'x'.repeat(17 * 2 ** 20)));
      a.relay.publish(item(2));
      await b.hears('gap', { id: 2, name: '' });
      a.relay.publish(Array(100_001).fill(item(3)[0]));
      a.relay.publish(item(4));
      await b.hears('gap', { id: 2, name: '' }, 'gap', { id: 4, name: '' });
    });

    test('passes over what another version adds, and never makes up what it lacks', async () => {
      const Newer = model('Item', {
        fields: { name: z.string(), hiddenAt: z.iso.date().nullable() },
      });
      const start = await network();
      const [older, newer] = [await start(), await start(Newer)];
      newer.relay.publish(created({ id: 1 }, model('Unknown', { fields: {} })));
      newer.relay.publish([
        {
          ...created({ id: 2, name: '', hiddenAt: null }, Newer)[0],
          kind: 'UPDATED',
          fields: ['hiddenAt'],
        },
      ]);
      newer.relay.publish(created({ id: 3, name: '', hiddenAt: null }, Newer));
      await older.hears({ id: 3, name: '' });
      older.relay.publish(item(4));
      await newer.hears('gap');
    });

    if (transport === 'redis') {
      test('follows its database to another server', async () => {
        const start = await network(250);
        let server = `old ${Math.random()}`;
        const before = await start(Item, async () => server);
        server = `new ${Math.random()}`;
        const after = await start(Item, async () => server);
        await before.hears('gap');
        await before.is(true);
        after.relay.publish(item(1));
        await before.hears('gap', { id: 1, name: '' });
      });
    }
  });
}

test.each([
  [
    'redis://:hunter2@127.0.0.1:1',
    /Cannot follow changes through redis:\/\/127.0.0.1:1: .*ECONNREFUSED/,
  ],
  ['127.0.0.1:1', /must be redis:/],
  ['redis://127.0.0.1:1/hunter2@127.0.0.1', /percent-encoded/],
  ...(redis ? [[redis.replace(/\/\/(.*@)?/, '//nobody:hunter2@'), /WRONGPASS/]] : []),
])('a store does not start on %s, and shows no password', async (url, message) => {
  const { url: database } = await kept(scratchDatabase('sqlite'));
  const error = await failureOf(openThrowawayStore({ models: [Note], database, redis: url }));
  expect(error.message).toMatch(message);
  expect(inspect(error, { depth: 20 })).not.toContain('hunter2');
});
