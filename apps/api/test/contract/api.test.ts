import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { schema } from '@mosspole/schema';
import {
  engines,
  scratchDatabase,
  scratchFolder,
} from '../../../../packages/data/test/support/services';
import { bearer } from '../../../../packages/server/test/support/clients';
import { ADMIN_PASSWORD, startServer } from '../support/server';
import { mutations, PERSONAL, queries, rows } from './cases';

const ROLES = ['anonymous', 'owner', 'other', 'admin'];
const PASSWORD = 'correct horse';

test('the cases leave out no query or mutation', () => {
  const covered = (cases) =>
    [...new Set(Object.keys(cases).map((text) => /^\w+/.exec(text)[0]))].sort();
  expect(covered(queries)).toEqual(Object.keys(schema.getQueryType().getFields()).sort());
  expect(covered({ ...mutations, logout: [] })).toEqual(
    Object.keys(schema.getMutationType().getFields()).sort(),
  );
});

describe.each(engines)('the shipped API on %s', (engine) => {
  const folder = scratchFolder();
  const tokens = {};
  let server, database, owner, shared;

  const data = async (source, token) => {
    const response = await server.query(source, undefined, token);
    expect(response.errors).toBeUndefined();
    return Object.values(response.data)[0];
  };
  const outcome = async (source, token) => {
    const { data, errors } = await server.query(source, undefined, token);
    return errors ? errors[0].extensions.code : Object.values(data)[0];
  };
  const signUp = async (username) => {
    await data(`mutation { signup(username: "${username}", password: "${PASSWORD}") }`);
    return server.logIn(username, PASSWORD);
  };
  const withIds = (text, ids) => text.replace(/@(\w+)/g, (word, name) => ids[name] ?? word);
  async function makeRows() {
    const ids = { owner };
    for (const [name, field] of Object.entries(rows)) {
      const token = name === 'stranger' ? tokens.admin : tokens.owner;
      ids[name] = (await data(`mutation { ${withIds(field, ids)} { id } }`, token)).id;
    }
    return ids;
  }

  beforeAll(async () => {
    database = engine === 'sqlite' ? undefined : await scratchDatabase(engine);
    server = await startServer({
      DATA_DIR: folder.path,
      RATE_LIMIT: '0',
      LOG_LEVEL: 'trace',
      ...(database && { DATABASE_URL: database.url }),
    });
    Object.assign(tokens, {
      owner: await signUp('owner'),
      other: await signUp('other'),
      admin: await server.logIn(),
    });
    owner = (await data('{ me { id } }', tokens.owner)).id;
    const details = Object.entries(PERSONAL).map(
      ([name, value]) => `${name}: ${JSON.stringify(value)}`,
    );
    await data(`mutation { updateUser(id: ${owner}, ${details}) { id } }`, tokens.owner);
    shared = await makeRows();
  });
  afterAll(async () => {
    await server.stop();
    await database?.drop();
    folder.remove();
  });

  test.each(Object.entries(queries))('{ %s }', async (field, expected) => {
    const results = ROLES.map((role) => outcome(`{ ${withIds(field, shared)} }`, tokens[role]));
    expect(await Promise.all(results)).toEqual(expected);
  });

  test.each(Object.entries(mutations))('mutation { %s }', async (field, expected) => {
    const results = [];
    for (const role of ROLES) {
      const ids = /@(?!owner|example)/.test(field) ? await makeRows() : { owner };
      results.push(await outcome(`mutation { ${withIds(field, ids)} }`, tokens[role]));
    }
    expect(results).toEqual(expected);
  });

  test('logout ends one token, and needs one', async () => {
    expect(await outcome('mutation { logout }')).toBe('UNAUTHENTICATED');
    for (const [role, password] of [
      ['owner', PASSWORD],
      ['other', PASSWORD],
      ['admin', ADMIN_PASSWORD],
    ]) {
      const token = await server.logIn(role, password);
      expect(await outcome('mutation { logout }', token)).toBe(true);
      expect(await outcome('{ me { name } }', token)).toBe('UNAUTHENTICATED');
      expect(await outcome('{ me { name } }', tokens[role])).toEqual({ name: role });
    }
  });

  test('a name is taken in any case, and a refused signup leaves no user', async () => {
    for (const name of ['OWNER', 'admin', 'ａｄｍｉｎ']) {
      expect(
        await outcome(`mutation { signup(username: "${name}", password: "${PASSWORD}") }`),
      ).toBe('CONFLICT');
    }
    expect(await data('{ users(query: "owner") { username } }')).toEqual([{ username: 'owner' }]);
  });

  test('deleting oneself deletes what one wrote and liked, and ends the token', async () => {
    const token = await signUp('leaver');
    const { id } = await data('{ me { id } }', token);
    const post = await data(`mutation { ${rows.post} { id } }`, token);
    const topic = await data(`mutation { ${rows.topic} { id } }`, token);
    await data(
      `mutation { like(post: { topicId: ${shared.topic} }) { id } addComment(postId: ${shared.post}, text: "Bye") { id } }`,
      token,
    );
    await data(
      `mutation { createReply(post: { topicId: ${topic.id} }, content: "Stay") { id } }`,
      tokens.other,
    );
    expect(await data(`mutation { deleteUser(id: ${id}) { name } }`, token)).toEqual({
      name: 'leaver',
    });
    const left =
      await server.query(`{ getBlogPost(id: ${post.id}) { id } topic(id: ${topic.id}) { id }
      liked: topic(id: ${shared.topic}) { likes { id } } commented: getBlogPost(id: ${shared.post}) { comments { id } } }`);
    expect(left.data).toEqual({
      getBlogPost: null,
      topic: null,
      liked: { likes: [] },
      commented: { comments: [] },
    });
    expect(await outcome('{ me { id } }', token)).toBe('UNAUTHENTICATED');
  });

  test('publishedDate is set once', async () => {
    const { id, publishedDate } = await data(
      `mutation { ${rows.post} { id publishedDate } }`,
      tokens.owner,
    );
    for (const published of [false, true]) {
      expect(
        await data(
          `mutation { updateBlogPost(id: ${id}, published: ${published}) { publishedDate } }`,
          tokens.owner,
        ),
      ).toEqual({ publishedDate });
    }
  });

  test('bad input gets every bad field, and writes nothing', async () => {
    const issuesOf = async (field) => {
      const { errors } = await server.query(`mutation { ${field} }`, undefined, tokens.admin);
      expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
      return errors[0].extensions.issues.map(({ path }) => path.join('.'));
    };
    const counts = () => server.query('{ usersConnection { totalCount } catsAggregate { count } }');
    const before = await counts();
    expect(
      await issuesOf(
        'createUser(name: "", email: "no", age: -1, avatarLink: "javascript:x") { id }',
      ),
    ).toEqual(['name', 'avatarLink', 'email', 'age']);
    expect(await issuesOf('addCat(locationId: 1, input: { name: "", weight: -1 }) { id }')).toEqual(
      ['input.name', 'input.weight'],
    );
    expect(await issuesOf('signup(username: "a b", password: "short")')).toEqual([
      'username',
      'password',
    ]);
    expect(await counts()).toEqual(before);
  });

  test('createUser after addUser does not collide, and no id comes twice', async () => {
    const create = async () =>
      Number((await data('mutation { createUser(name: "Next") { id } }', tokens.admin)).id);
    const chosen = (await create()) + 1;
    await data(`mutation { addUser(id: "${chosen}", name: "Far") { id } }`, tokens.admin);
    expect(await create()).toBe(chosen + 1);
    await data(`mutation { deleteUser(id: ${chosen + 1}) { id } }`, tokens.admin);
    expect(await create()).toBe(chosen + 2);
  });

  test('200 concurrent pizzas get 200 ids', async () => {
    const order = () =>
      data('mutation { createNewPizza(pizza_name: "Rush") { id } }', tokens.owner);
    const ids = (await Promise.all(Array.from({ length: 200 }, order))).map(({ id }) => id);
    expect(new Set(ids).size).toBe(200);
    const stored = database
      ? await data('{ getAll { id pizza_name } }')
      : JSON.parse(readFileSync(join(folder.path, 'pizzas.json'), 'utf8'));
    expect(stored.filter(({ pizza_name }) => pizza_name === 'Rush').map(({ id }) => id)).toEqual(
      ids.sort((a, b) => a - b),
    );
  });

  test('each role hears the changes that it may read', async () => {
    const clients = ROLES.map((role) =>
      createClient({
        url: server.url.replace('http', 'ws'),
        webSocketImpl: WebSocket,
        connectionParams: bearer(tokens[role]),
      }),
    );
    const listen = (field, name) =>
      clients.map(async (client) => {
        const heard = [];
        for await (const { data } of client.iterate({
          query: `subscription { change: ${field} { kind id node { ${name} } } }`,
        })) {
          heard.push(`${data.change.kind} ${data.change.node?.[name] ?? ''}`);
          if (data.change.kind === 'DELETED') return heard;
        }
      });
    const heard = [...listen('postChanged', 'title'), ...listen('catChanged', 'name')];
    // A query on the same socket is answered only after the subscriptions before it have begun.
    await Promise.all(
      clients.map((client) => client.iterate({ query: '{ users(first: 1) { id } }' }).next()),
    );
    const { post, cat } = await makeRows();
    await data(
      `mutation { deleteBlogPost(id: ${post}) { id } deleteCat(id: ${cat}) { id } }`,
      tokens.owner,
    );
    const [open, all] = [
      ['CREATED Out', 'DELETED '],
      ['CREATED Out', 'CREATED Draft', 'DELETED '],
    ];
    expect(await Promise.all(heard)).toEqual([
      open,
      all,
      open,
      all,
      ...ROLES.map(() => ['CREATED Fig', 'DELETED ']),
    ]);
    await Promise.all(clients.map((client) => client.dispose()));
  });

  test('the log holds no password, token or hash', () => {
    const log = server.output.stdout + server.output.stderr;
    expect(log).toContain('CONFLICT');
    for (const secret of [PASSWORD, ADMIN_PASSWORD, 'scrypt', ...Object.values(tokens)])
      expect(log).not.toContain(secret);
  });
});
