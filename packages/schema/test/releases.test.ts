import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Sqlite } from '../../data/src/adapters/sql/sqlite/library';
import { graphql } from 'graphql';
import { fileModels, migrations, models, schema } from '@mosspole/schema';
import { createContext } from 'mosspole';
import { jsonFile, openStore } from 'mosspole/data';
import {
  engines,
  onServer,
  scratchDatabase,
  scratchFolder,
} from '../../data/test/support/services';

// Each folder has dumps of the sample rows and an admin, made after the newest user was deleted.
const releases = join(__dirname, 'releases');

async function load(engine, url, dump) {
  if (engine === 'postgres') await onServer(url, dump);
  else if (engine === 'mysql')
    await onServer(`${url}?multipleStatements=true`, `set foreign_key_checks = 0; ${dump}`);
  else new Sqlite(url.slice('sqlite:'.length)).exec(`pragma foreign_keys = off; ${dump}`).close();
}

describe.each(readdirSync(releases))('data stored with %s', (release) => {
  test.each(engines)('opens whole on %s', async (engine) => {
    const { url, drop } = await scratchDatabase(engine);
    const folder = scratchFolder();
    await load(engine, url, readFileSync(join(releases, release, `${engine}.sql`), 'utf8'));
    const sources = (engine === 'sqlite' ? fileModels : []).map(({ model, file }) => {
      copyFileSync(join(releases, release, file), join(folder.path, file));
      return [model, jsonFile(join(folder.path, file))];
    });
    const store = await openStore({ models, migrations, database: url, sources });
    const run = (source) =>
      graphql({
        schema,
        source,
        contextValue: createContext({ store, viewer: { id: '5', roles: ['admin'] } }),
      });
    try {
      const counts = await Promise.all(
        models.map(async (model) => [
          model.name,
          await store.session().repo(model).dangerouslySkipRules().count(),
        ]),
      );
      expect(Object.fromEntries(counts)).toMatchObject({
        User: 5,
        Credential: 1,
        Post: 4,
        Comment: 4,
        Topic: 2,
        Reply: 3,
        Like: 3,
        Location: 2,
        Cat: 5,
        Pizza: 3,
      });
      expect(
        await run(`{
          user(id: 1) { privacy dateOfBirth posts { published publishedDate } likes { post { __typename } } }
          users(query: "é") { name }
          cat(id: 1) { weight location { name } }
          getAll(first: 1) { ingredients }
        }`),
      ).toEqual({
        data: {
          user: {
            privacy: 'Public',
            dateOfBirth: '1992-03-14',
            posts: [
              { published: true, publishedDate: '2026-03-02T09:15:00.000Z' },
              { published: false, publishedDate: null },
            ],
            likes: [{ post: { __typename: 'Reply' } }],
          },
          users: [{ name: 'Émile Laurent' }],
          cat: { weight: 4.2, location: { name: 'Harbour Street' } },
          getAll: [{ ingredients: ['tomato', 'mozzarella', 'basil'] }],
        },
      });
      expect(
        await run(
          'mutation { login(username: "admin", password: "the password of the dump") createUser(name: "New") { id } }',
        ),
      ).toEqual({
        data: { login: expect.any(String), createUser: { id: '7' } },
      });
    } finally {
      await store.close().then(drop);
      folder.remove();
    }
  });
});
