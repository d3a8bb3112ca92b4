import { z } from 'zod';
import { openThrowawayStore } from '@mosspole/data';
import {
  anyone,
  DefinitionError,
  fromViewer,
  model,
  none,
  owner,
  ref,
  RequestError,
  signedIn,
  some,
} from 'mosspole/data';
import { databases, emptyPlace } from './support/places';

const open = { read: anyone, write: anyone };
const ids = (rows) => rows.map(({ id }) => id);

describe.each(databases)('on %s', (kind) => {
  let place, store;
  afterEach(() => store.close().then(place.drop));

  async function start(...models) {
    place = await emptyPlace(kind, models);
    store = await openThrowawayStore({ models, ...place.options });
    const as = (id) => store.session({ viewer: id ? { id } : undefined }).repo;
    return { as, root: (one) => as()(one).dangerouslySkipRules() };
  }

  test('a missing rule denies', async () => {
    const Closed = model('Closed', { fields: {} });
    const { as, root } = await start(Closed);
    await root(Closed).create({});
    expect([
      await as('1')(Closed).findMany(),
      await as('1')(Closed).findById(1),
      await as('1')(Closed).count(),
    ]).toEqual([[], null, 0]);
    await expect(as('1')(Closed).create({})).rejects.toMatchObject({ code: 'FORBIDDEN' });
    await expect(as()(Closed).delete(1)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  test('a rule that compares with a missing value matches nothing, under `not` too', async () => {
    const rules = [
      ({ id }) => ({ owner: { eq: id } }),
      ({ id }) => ({ owner: { ne: id } }),
      ({ id }) => ({ not: { owner: { in: [id] } } }),
      ({ teams }) => ({ owner: { notIn: teams } }),
      () => ({ owner: { eq: null } }),
      () => ({ owner: undefined }),
      () => undefined,
    ];
    const Doc = model('Doc', { fields: { owner: z.string().nullable() }, access: { read: rules } });
    const { as, root } = await start(Doc);
    await root(Doc).createMany([{ owner: 'a' }, { owner: null }]);
    expect(await as()(Doc).findMany()).toEqual([]);
  });

  test('a faulty or async rule fails, and lets nothing through', async () => {
    const Typo = model('Typo', {
      fields: { owner: z.string() },
      access: { read: () => ({ ownr: { eq: 'a' } }) },
    });
    const Async = model('Async', { fields: {}, access: { read: async () => false } });
    const { as } = await start(Typo, Async);
    await expect(as()(Typo).findMany()).rejects.toThrow(
      'Typo.access.ownr: "ownr" is not a field of Typo. Did you mean "owner"?',
    );
    await expect(as()(Async).findMany()).rejects.toThrow(DefinitionError);
  });

  test('a rule can follow relations both ways, for writes too', async () => {
    const isMember = (viewer) => some(Member, 'teamId', { user: { eq: viewer.id } });
    const Team = model('Team', { fields: {}, access: { read: anyone } });
    const Member = model('Member', { fields: { teamId: ref(Team), user: z.string() } });
    const inTeam = (viewer) => ({ team: isMember(viewer) });
    const Task = model('Task', {
      fields: { teamId: ref(Team) },
      access: { read: inTeam, write: inTeam },
    });
    const { as, root } = await start(Member, Task);
    await root(Team).createMany([{}, {}]);
    await root(Member).createMany([
      { teamId: 1, user: 'a' },
      { teamId: 2, user: 'b' },
    ]);
    await as('a')(Task).create({ teamId: 1 });
    await expect(as('a')(Task).create({ teamId: 2 })).rejects.toMatchObject({ code: 'FORBIDDEN' });
    await expect(as('a')(Task).update(1, { teamId: 2 })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
    expect([ids(await as('a')(Task).findMany()), await as('b')(Task).count()]).toEqual([[1], 0]);
    // The caller's own filter sees no Member, though the rule does.
    expect(ids(await as('a')(Team).findMany({ where: none(Member, 'teamId', {}) }))).toEqual([
      1, 2,
    ]);
  });

  test('a stranger is refused before a conflict could tell them what exists', async () => {
    const Handle = model('Handle', {
      fields: { name: z.string(), user: fromViewer(z.string()) },
      unique: ['name'],
      access: { read: owner('user'), write: owner('user') },
    });
    const { as } = await start(Handle);
    expect(await as('a')(Handle).create({ name: 'x' })).toMatchObject({ user: 'a' });
    await expect(as('b')(Handle).create({ name: 'x', user: 'a' })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  });

  test('a rule on a generated key is checked once the key is known', async () => {
    const Early = model('Early', {
      fields: {},
      access: { read: anyone, create: () => ({ not: { id: { gt: 1 } } }) },
    });
    const { as } = await start(Early);
    await as('a')(Early).create({});
    await expect(as('a')(Early).create({})).rejects.toMatchObject({ code: 'FORBIDDEN' });
    expect(await as('a')(Early).count()).toBe(1);
  });

  test('a row that its generated key would hide is not created', async () => {
    const Early = model('Early', {
      fields: {},
      access: { read: () => ({ not: { id: { gt: 1 } } }), create: anyone },
    });
    const { as, root } = await start(Early);
    expect(await as('a')(Early).create({})).toEqual({ id: 1 });
    await expect(as('a')(Early).create({})).rejects.toMatchObject({ code: 'FORBIDDEN' });
    expect(await root(Early).count()).toBe(1);
  });

  test('a viewer whose own row is gone creates nothing', async () => {
    const User = model('User', { fields: {}, access: open });
    const Memo = model('Memo', { fields: { userId: fromViewer(ref(User)) }, access: open });
    const { as, root } = await start(Memo);
    await expect(as('7')(Memo).create({})).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect(await root(Memo).count()).toBe(0);
  });

  test('a hidden number cannot be probed by incrementing it', async () => {
    const Purse = model('Purse', {
      fields: { coins: z.int32().min(0) },
      access: { ...open, readFields: { coins: [] } },
    });
    const { as } = await start(Purse);
    expect(await as('a')(Purse).create({ coins: 5 })).toEqual({ id: 1, coins: null });
    for (const increment of [-1, -9]) {
      await expect(as('a')(Purse).update(1, { coins: { increment } })).rejects.toMatchObject({
        code: 'FORBIDDEN',
      });
    }
  });

  test('hooks run in the transaction, for cascades too, and their values are validated', async () => {
    const log = [];
    const note =
      (what) =>
      ({ row }) =>
        void log.push(`${what} ${row.id}`);
    const Album = model('Album', {
      fields: { photos: z.int32().max(2).default(0) },
      access: open,
      hooks: { beforeDelete: note('album') },
    });
    const Photo = model('Photo', {
      fields: {
        albumId: ref(Album, { onDelete: 'cascade' }),
        name: z.string(),
        slug: z.string().max(5).default(''),
      },
      access: { read: anyone, write: signedIn, writeFields: { slug: [] } },
      hooks: {
        beforeCreate: ({ data }) => ({ slug: data.name.toLowerCase() }),
        afterCreate: ({ row, repo }) =>
          repo(Album).update(row.albumId, { photos: { increment: 1 } }),
        beforeUpdate({ row, data, viewer }) {
          if (data.name === row.name)
            throw new RequestError('CONFLICT', `${viewer.id} changed nothing.`);
        },
        afterUpdate: ({ row, previous }) => log.push(`${previous.name} to ${row.name}`),
        beforeDelete: note('photo'),
        afterDelete: note('gone'),
      },
    });
    const { as } = await start(Photo);
    const repo = as('a');
    await repo(Album).create({});
    const add = (name) => repo(Photo).create({ albumId: 1, name });
    expect(await add('Dawn')).toMatchObject({ id: 1, slug: 'dawn' });
    await expect(add('Twilight')).rejects.toMatchObject({ issues: [{ path: ['slug'] }] });
    await add('Dusk');
    await expect(add('Noon')).rejects.toMatchObject({ issues: [{ path: ['photos'] }] });
    expect(await repo(Photo).count()).toBe(2);
    await expect(repo(Photo).update(1, { name: 'Dawn' })).rejects.toThrow('a changed nothing.');
    await repo(Photo).update(1, { name: 'Morn' });
    await repo(Album).delete(1);
    expect(log).toEqual(['Dawn to Morn', 'album 1', 'photo 1', 'photo 2', 'gone 1', 'gone 2']);
  });

  test('a locked row is read and written with no lost update', async () => {
    const Tally = model('Tally', { fields: { marks: z.string() }, access: open });
    const { as } = await start(Tally);
    await as()(Tally).create({ marks: '' });
    const mark = () =>
      store.session().transaction(async ({ repo }) => {
        const { marks } = await repo(Tally).getById(1, { lock: true });
        await repo(Tally).update(1, { marks: `${marks}|` });
      });
    await Promise.all(Array.from({ length: 20 }, mark));
    expect((await as()(Tally).getById(1)).marks).toHaveLength(20);
  });

  test('changes leave after the commit, and never from one that is undone', async () => {
    const Log = model('Log', { fields: { text: z.string() }, access: open });
    const { as } = await start(Log);
    const changes = as()(Log).changes();
    let heard = false;
    const first = changes.next().finally(() => (heard = true));
    await store.session().transaction(async (session) => {
      await session.repo(Log).create({ text: 'kept' });
      await session
        .transaction(({ repo }) =>
          repo(Log)
            .create({ text: 'undone' })
            .then(() => Promise.reject(new Error())),
        )
        .catch(() => {});
      expect(heard).toBe(false);
    });
    await as()(Log).delete(1);
    expect([(await first).value, (await changes.next()).value]).toEqual([
      { kind: 'CREATED', id: '1', node: { id: 1, text: 'kept' } },
      { kind: 'DELETED', id: '1', node: null },
    ]);
  });

  test('a filter that goes back and forth is answered, and a deeper one refused', async () => {
    const Parent = model('Parent', { fields: {}, access: open });
    const Child = model('Child', {
      fields: { parentId: ref(Parent), age: z.int32() },
      access: open,
    });
    const { as } = await start(Child);
    await as()(Parent).create({});
    await as()(Child).createMany(Array.from({ length: 200 }, (_, age) => ({ parentId: 1, age })));
    const nested = (depth) =>
      depth ? { parent: some(Child, 'parentId', nested(depth - 1)) } : { age: { lt: 0 } };
    expect(await as()(Child).count({ where: nested(7) })).toBe(0);
    await expect(as()(Child).count({ where: nested(8) })).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
    });
  });
});
