import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** One of OWASP's settings for scrypt: 16 MB for each hash. A stored hash names its own. */
const COST = 'scrypt:16384:8:5';

/** What an unknown name is checked against, so that it takes as long as a known one. */
const DECOY = `${COST}:${'A'.repeat(22)}:${'A'.repeat(43)}`;

export async function hashPassword(password: string): Promise<string> {
  const recipe = `${COST}:${randomBytes(16).toString('base64url')}`;
  return `${recipe}:${(await derive(password, recipe)).toString('base64url')}`;
}

export async function verifyPassword(
  password: string,
  stored: string | undefined,
): Promise<boolean> {
  const hash = stored ?? DECOY;
  const expected = Buffer.from(hash.slice(hash.lastIndexOf(':') + 1), 'base64url');
  return timingSafeEqual(await derive(password, hash), expected) && stored !== undefined;
}

/** Runs on the thread pool, off the event loop. */
function derive(password: string, recipe: string): Promise<Buffer> {
  const [, N, r, p, salt = ''] = recipe.split(':');
  const cost = { N: Number(N), r: Number(r), p: Number(p) };
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, 32, cost, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
