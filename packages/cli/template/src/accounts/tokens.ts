import { createHash, randomBytes } from 'node:crypto';
import type { Row, Store } from 'mosspole/data';
import type { Authenticate } from 'mosspole/server';
import { User } from './models.js';

// A token is random, so a fast hash is enough to make the stored ones useless.
function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** Adds a user and gives their token, which lasts until the user is deleted. */
export async function addUser(
  store: Store,
  name: string,
  role: Row<typeof User>['role'] = 'member',
): Promise<string> {
  const token = randomBytes(32).toString('base64url');
  const users = store.session().repo(User).dangerouslySkipRules();
  await users.create({ name, role, tokenHash: hashOf(token) });
  return token;
}

/** Says who is asking. To use your own identity provider, check its tokens here. */
export const authenticate: Authenticate = async ({ token, repo }) => {
  if (!token) return null;
  const users = repo(User).dangerouslySkipRules();
  const user = await users.findFirst({ where: { tokenHash: { eq: hashOf(token) } } });
  return user && { id: String(user.id), roles: [user.role] };
};
