import { engines, scratchDatabase } from '../../../packages/data/test/support/services';
import { codeOf } from '../../../packages/server/test/support/clients';
import { killServers, startServer } from './support/server';

const kept = [
  '🌿👩‍👩‍👧 e\u0301 é \u202e \ufeff\uffff',
  `'); drop table location; -- "$1" ? \\' %_\\`,
  ' padded \t\r\n',
  '__proto__',
];
const refused = ['a\0b', 'lone \ud83c', '\udf3f lone'];

const WRITE = `mutation ($text: String!) {
  addLocation(input: { name: $text }) { id }
}`;
const WRITE_LIST = 'mutation ($text: String!) { createNewPizza(ingredients: [$text]) { id } }';
const READ = `query ($id: ID!, $text: String!) {
  __proto__: location(id: $id) { constructor: name __proto__: name }
  getAll(where: { ingredients: { has: $text } }) { ingredients }
}`;

describe.each(engines)('on %s', (engine) => {
  let database, server, token;

  beforeAll(async () => {
    database = await scratchDatabase(engine);
    server = await startServer({ DATABASE_URL: database.url, DEMO_DATA: 'false' });
    token = await server.logIn();
  });

  afterAll(async () => {
    await killServers();
    await database.drop();
  });

  test.each(kept)(
    '%j is stored and found exactly, under aliases such as __proto__',
    async (text) => {
      const { id } = (await server.query(WRITE, { text }, token)).data.addLocation;
      await server.query(WRITE_LIST, { text }, token);
      const json = JSON.stringify(text);
      expect(JSON.stringify(await server.query(READ, { id, text }))).toBe(
        `{"data":{"__proto__":{"constructor":${json},"__proto__":${json}},"getAll":[{"ingredients":[${json}]}]}}`,
      );
    },
  );

  test.each(refused)('%j is refused, and nothing is written', async (text) => {
    const everything = () => server.query('{ getLocations { id } getAll { id } }');
    const before = await everything();
    for (const mutation of [WRITE, WRITE_LIST]) {
      const response = await server.query(mutation, { text }, token);
      expect(codeOf(response)).toBe('BAD_USER_INPUT');
      expect(response.errors[0].message).toMatch(/NUL|surrogate/);
    }
    const search = await server.query('query ($text: String) { users(query: $text) { id } }', {
      text,
    });
    expect(codeOf(search)).toBe('BAD_USER_INPUT');
    expect(await everything()).toEqual(before);
  });
});
