import { parseInput, RequestError, type Session, type Store } from 'mosspole/data';
import { z } from 'zod';
import { Credential, Token, User } from './models.js';
import { hashPassword, verifyPassword } from './passwords.js';
import { issueToken } from './tokens.js';

type Repo = Session['repo'];

const ADMIN = 'admin';

const Signup = z.object({
  username: z
    .string()
    .regex(/^[\p{L}\p{M}\p{N}_.@+-]{1,64}$/u, 'Expected 1 to 64 letters, digits or _ . @ + -'),
  password: z.string().min(8).max(1000),
});

type Signup = z.infer<typeof Signup>;

/** Names that look the same are one login. */
function loginOf(username: string): string {
  return username.normalize('NFKC').toLowerCase();
}

export async function signUp(repo: Repo, given: Signup): Promise<void> {
  const { username, password } = parseInput(Signup, given);
  const taken = new RequestError('CONFLICT', 'This username is taken.');
  if (loginOf(username) === ADMIN) throw taken;
  const passwordHash = await hashPassword(password);
  await addAccount(repo, username, passwordHash, 'member').catch((error: unknown) => {
    throw isConflict(error) ? taken : error;
  });
}

export async function logIn(repo: Repo, { username, password }: Signup): Promise<string> {
  const credential = await repo(Credential).dangerouslySkipRules().findById(loginOf(username));
  const verified = await verifyPassword(password, credential?.passwordHash);
  if (verified && credential) return issueToken(repo, credential.userId);
  throw new RequestError('UNAUTHENTICATED', 'The username or password is wrong.');
}

/** Creates the account `admin`, or gives it this password. A new password ends its tokens. */
export async function ensureAdmin(store: Store, password: string): Promise<void> {
  const session = store.session();
  const known = await session.repo(Credential).dangerouslySkipRules().findById(ADMIN);
  if (known && (await verifyPassword(password, known.passwordHash))) return;
  const passwordHash = await hashPassword(password);
  try {
    await session.transaction(async ({ repo }) => {
      if (!known) return addAccount(repo, ADMIN, passwordHash, 'admin');
      await repo(Credential).dangerouslySkipRules().update(ADMIN, { passwordHash });
      await repo(Token)
        .dangerouslySkipRules()
        .deleteMany({ userId: { eq: known.userId } });
    });
  } catch (error) {
    // Another instance that started at the same moment has made the account.
    if (!isConflict(error)) throw error;
  }
}

async function addAccount(
  repo: Repo,
  username: string,
  passwordHash: string,
  role: 'member' | 'admin',
): Promise<void> {
  const user = await repo(User).dangerouslySkipRules().create({ name: username, username, role });
  await repo(Credential)
    .dangerouslySkipRules()
    .create({ login: loginOf(username), passwordHash, userId: user.id });
}

function isConflict(error: unknown): boolean {
  return error instanceof RequestError && error.code === 'CONFLICT';
}
