import { authenticate, ensureAdmin, models, schema } from '@mosspole/schema';
import { createTestApi } from 'mosspole/testing';
import { Credential, Token } from '../src/accounts/models';

let api;
beforeEach(async () => void (api = await createTestApi({ schema, models })));
afterEach(() => api.close());

const stored = (model) => api.store.session().repo(model).dangerouslySkipRules();
const viewerOf = (token) => authenticate({ token, repo: api.store.session().repo });
const logIn = async (password) =>
  (await api.run(`mutation { login(username: "admin", password: "${password}") }`)).data?.login;

test('passwords and tokens are stored hashed, and no viewer can read them', async () => {
  await ensureAdmin(api.store, 'first password');
  const token = await logIn('first password');
  const rows = JSON.stringify([
    await stored(Credential).findMany(),
    await stored(Token).findMany(),
  ]);
  expect(rows).toContain('scrypt:');
  expect([rows.includes(token), rows.includes('first password')]).toEqual([false, false]);
  const { repo } = api.store.session({ viewer: await viewerOf(token) });
  expect([await repo(Credential).count(), await repo(Token).count()]).toEqual([0, 0]);
});

test('a token ends when it expires, and the next login clears it away', async () => {
  await ensureAdmin(api.store, 'first password');
  const token = await logIn('first password');
  const { roles, tokenHash } = await viewerOf(token);
  expect(roles).toEqual(['admin']);
  await stored(Token).update(tokenHash, { expiresAt: new Date(Date.now() - 1).toISOString() });
  expect(await viewerOf(token)).toBeNull();
  await logIn('first password');
  expect(await stored(Token).findById(tokenHash)).toBeNull();
});

test("a new admin password ends the admin's tokens, and the same one does not", async () => {
  await Promise.all([
    ensureAdmin(api.store, 'first password'),
    ensureAdmin(api.store, 'first password'),
  ]);
  const token = await logIn('first password');
  await ensureAdmin(api.store, 'first password');
  expect(await viewerOf(token)).not.toBeNull();
  await ensureAdmin(api.store, 'second password');
  expect([await viewerOf(token), await logIn('first password')]).toEqual([null, undefined]);
  expect(await viewerOf(await logIn('second password'))).toMatchObject({ id: '1' });
});

test('signup cannot take the name admin before there is one', async () => {
  const { errors } = await api.run(
    'mutation { signup(username: "admin", password: "long enough") }',
  );
  expect(errors[0].extensions.code).toBe('CONFLICT');
});
