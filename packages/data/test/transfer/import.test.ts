import { z } from 'zod';
import { model, ref } from 'mosspole/data';
import { importFiles } from '../../src/transfer/import';
import { failureOf } from '../drivers/lifecycle';
import { engines } from '../support/services';
import { emptyStore, fileOf } from './files';

const Team = model('Team', {
  fields: { name: z.string(), captainId: ref(() => Person).nullable() },
});
const Person = model('Person', {
  fields: {
    email: z.email(),
    age: z.int32().min(0).nullable(),
    teamId: ref(Team).nullable(),
    bossId: ref(() => Person).nullable(),
  },
  unique: ['email'],
});
const Reply = model('Reply', {
  fields: { teamId: ref(Team).nullable(), replyId: ref(() => Reply).nullable() },
  oneOf: { parent: ['teamId', 'replyId'] },
});
const people = (count, more = (_id) => ({})) =>
  Array.from({ length: count }, (_, index) =>
    JSON.stringify({ id: index + 1, email: `p${index + 1}@example.com`, ...more(index + 1) }),
  ).join('\n');

describe.each(['memory', ...engines])('importing into %s', (engine) => {
  const setUp = () => emptyStore(engine, [Person, Reply]);

  test('keeps ids, and counts on after the highest', async () => {
    const { load, repo } = await setUp();
    expect(await load(Team, 'id,name\n40,a\n0,b\n,c\n')).toEqual([3]);
    await repo(Team).create({ name: 'd' });
    const teams = await repo(Team).findMany();
    expect(teams.slice(0, 2).map(({ id }) => id)).toEqual([0, 40]);
    expect(teams.map(({ name }) => name)).toEqual(['b', 'a', 'c', 'd']);
  });

  test('names the line and field of every fault, and writes nothing', async () => {
    const { load, faults, repo } = await setUp();
    await load(Person, '{"id": 9000, "email": "old@example.com"}');
    const spoilt = {
      2: { age: -1, email: 'x' },
      3: { bossId: 2 },
      1200: { email: 'p1@example.com' },
      1201: { bossId: 1200 },
      1300: { teamId: 5 },
      1400: { bossId: 7777 },
      2400: { id: 9000 },
      2401: { agee: 1 },
    };
    expect(await faults(Person, `${people(2500, (id) => spoilt[id])}\n{"id":\n7`)).toEqual([
      'file:2: email: Invalid email address (found "x")',
      'file:2: age: Too small: expected number to be >=0 (found "-1")',
      'file:1200: email: Another Person has this email.',
      'file:1300: teamId: No Team has the id "5". Import Team first.',
      'file:1400: bossId: No Person has the id "7777".',
      'file:2400: id: Another Person has this id.',
      'file:2401: agee: "agee" is not a field of Person. Did you mean "age"? To ignore it, add --skip-unknown.',
      'file:2501: This is not valid JSON',
      'file:2502: Expected an object',
    ]);
    expect(await repo(Person).count()).toBe(1);
  });

  test('finds in a dry run what the database would refuse, and writes nothing', async () => {
    const { load, faults, repo } = await setUp();
    expect(await load(Person, people(3), { dryRun: true })).toEqual([3]);
    expect(await faults(Team, 'id,name\n1,a\n1,b', { dryRun: true })).toEqual([
      'file:3: id: Another Team has this id.',
    ]);
    expect([await repo(Person).count(), await repo(Team).count()]).toEqual([0, 0]);
  });

  test('takes rows that refer to later rows, to themselves and in a circle', async () => {
    const { load, repo } = await setUp();
    const bossOf = (id) => [id, 1100, Math.max(1, id - 1), 1101 - id][id % 4];
    await load(
      Person,
      people(1100, (id) => ({ bossId: bossOf(id) })),
    );
    const rows = await repo(Person).findMany();
    expect(rows.map(({ bossId }) => bossId)).toEqual(
      Array.from({ length: 1100 }, (_, index) => bossOf(index + 1)),
    );
  });

  test('takes a later row for a reference that cannot be null meanwhile', async () => {
    const { load, repo } = await setUp();
    await load(Team, 'name\na');
    await load(Reply, 'id,teamId,replyId\n1,,2\n2,1,');
    expect(await repo(Reply).getById(1)).toEqual({ id: 1, teamId: null, replyId: 2 });
  });

  test('takes models that refer to each other in one transaction', async () => {
    const { store, repo } = await setUp();
    const both = (captain) =>
      importFiles(store, [
        fileOf(Team, `id,name,captainId\n1,a,${captain}`, 'teams'),
        fileOf(
          Person,
          people(2, () => ({ teamId: 1 })),
        ),
      ]);
    await expect(both(3)).rejects.toThrow('teams:2: captainId: No Person has the id "3".');
    expect(await both(2)).toEqual([1, 2]);
    expect((await repo(Team).getById(1)).captainId).toBe(2);
  });

  test('stops at a hundred faults', async () => {
    const { load } = await setUp();
    await load(Person, people(300));
    const { faults, message } = await failureOf(load(Person, people(300)));
    expect(faults).toHaveLength(100);
    expect(message).toMatch(
      /^Nothing was imported. Found 100 faults, and the search stopped there/,
    );
  });
});
