import assert from 'node:assert/strict';
import { afterEach, beforeEach, test } from 'node:test';
import { createTestApi, type TestApi } from 'mosspole/testing';
import { User } from '../src/accounts/models.js';
import { addUser, authenticate } from '../src/accounts/tokens.js';
import { models, schema } from '../src/index.js';

let api: TestApi;
beforeEach(async () => {
  api = await createTestApi({ schema, models });
});
afterEach(() => api.close());

const signIn = (token: string) =>
  authenticate({ token, headers: {}, repo: api.store.session().repo });

test('a token signs its user in, and no other token does', async () => {
  const viewer = await signIn(await addUser(api.store, 'Ada'));
  const { data } = await api.run('{ me { name } }', { viewer });
  assert.deepEqual(data, { me: { name: 'Ada' } });
  assert.equal(await signIn('a guess'), null);
});

test('a user cannot rename another', async () => {
  await api.seed(User, [{ name: 'Ada' }, { name: 'Grace' }]);
  const rename = 'mutation { updateUser(id: 1, input: { name: "Eve" }) { name } }';
  const { errors } = await api.run(rename, { viewer: { id: '2' } });
  assert.equal(errors?.[0]?.extensions?.code, 'FORBIDDEN');
});
