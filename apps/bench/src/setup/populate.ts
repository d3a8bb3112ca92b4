import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { ask, graphqlRequest } from '../load/requests.js';
import { DIST } from '../paths.js';
import { run } from '../process/children.js';
import { environmentFor, startServer } from '../process/server.js';
import type { Database } from './databases.js';

const SIGN_IN = `mutation ($password: String!) {
  signup(username: "member", password: $password)
  login(username: "member", password: $password)
}`;

/** Migrates and fills an empty database, and gives the bearer token of its member. */
export async function populate(database: Database, scale: number): Promise<string> {
  console.error(`Filling ${database.engine} at ${scale}x`);
  // The API applies its migrations as it starts.
  const api = await startServer('mosspole', process.execPath, database);
  const password = randomBytes(12).toString('hex');
  const { data } = (await ask(api, graphqlRequest(SIGN_IN, { password }))) as {
    data: { login: string };
  };
  await api.stop();

  const seed = join(DIST, 'apps/bench/src/setup/seed.js');
  await run(process.execPath, [seed, String(scale)], { env: environmentFor(database) });
  return data.login;
}
