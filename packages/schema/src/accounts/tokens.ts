import { createHash, randomBytes } from 'node:crypto';
import type { Session, Viewer } from 'mosspole/data';
import { Token, User } from './models.js';

declare module 'mosspole/data' {
  interface Viewer {
    /** The hash of the token that the request came with. */
    readonly tokenHash?: string;
  }
}

type Repo = Session['repo'];

const LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

// A token is random, so a fast hash is enough to make the stored ones useless.
function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}

export async function issueToken(repo: Repo, userId: number): Promise<string> {
  const tokens = repo(Token).dangerouslySkipRules();
  const now = Date.now();
  await tokens.deleteMany({
    userId: { eq: userId },
    expiresAt: { lte: new Date(now).toISOString() },
  });
  const token = randomBytes(32).toString('base64url');
  await tokens.create({
    hash: hashOf(token),
    userId,
    expiresAt: new Date(now + LIFETIME_MS).toISOString(),
  });
  return token;
}

/** The viewer whom a bearer token stands for, unless it is unknown or has ended. */
export async function authenticate({
  token,
  repo,
}: {
  token?: string | undefined;
  repo: Repo;
}): Promise<Viewer | null> {
  if (!token) return null;
  const found = await repo(Token).dangerouslySkipRules().findById(hashOf(token));
  if (!found || Date.parse(found.expiresAt) <= Date.now()) return null;
  const user = await repo(User).findById(found.userId);
  return user && { id: String(user.id), roles: [user.role], tokenHash: found.hash };
}
