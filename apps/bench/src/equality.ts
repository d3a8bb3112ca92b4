import { deepStrictEqual } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { Failure } from './failure.js';
import { ask, type Request, send } from './load/requests.js';
import type { Server } from './process/server.js';
import { SERVERS } from './servers.js';
import type { Postgres } from './setup/databases.js';
import type { Size } from './setup/dataset.js';
import { requestsOf, WORKLOADS, type WorkloadName } from './workloads.js';

/** Enough for `point` to meet both kinds of draft. */
const SAMPLES = 20;

const STORED = `select title, content, published, author_id,
  abs(extract(epoch from published_date - now())) < 600 as dated_now from post where id = $1`;

export interface Fixture {
  readonly database: Postgres;
  readonly size: Size;
  readonly token: string;
}

/** Fails the run unless all servers give the first one's values, to a stranger and to the member. */
export async function checkEquality(
  name: WorkloadName,
  servers: readonly Server[],
  fixture: Fixture,
): Promise<void> {
  const workload = WORKLOADS[name];
  const observe = workload.writes ? observeWrite : observeRead;
  let expected: Observation[] | undefined;
  for (const server of servers) {
    const requests = requestsOf(workload, SERVERS[server.name].api, fixture.size, SAMPLES);
    const seen: Observation[] = [];
    for (const request of requests) seen.push(await observe(server, request, fixture));
    expected ??= seen;
    for (const [index, request] of requests.entries()) {
      try {
        deepStrictEqual(seen[index], expected[index]);
      } catch (error) {
        throw new Failure(
          `${name}: "${server.name}" (+) differs from "${servers[0]!.name}" (-) on ` +
            `${request.body ?? request.path}\n${(error as Error).message.slice(0, 3000)}`,
        );
      }
    }
  }
  if (expected?.every(({ stranger, member }) => isDeepStrictEqual(stranger, member))) {
    throw new Failure(`${name}: signing in changed no answer, so the rules went untested.`);
  }
}

interface Observation {
  readonly stranger: unknown;
  readonly member: unknown;
}

async function observeRead(
  server: Server,
  request: Request,
  { token }: Fixture,
): Promise<Observation> {
  return {
    stranger: valueOf(server, await ask(server, request)),
    member: valueOf(server, await ask(server, request, token)),
  };
}

/** Each server's new row has another id, so the row that the id leads to is compared instead. */
async function observeWrite(
  server: Server,
  request: Request,
  { token, database }: Fixture,
): Promise<Observation> {
  const { id, ...answer } = valueOf(server, await ask(server, request, token)) as { id: string };
  return {
    stranger: (await send(server, request)).ok ? 'accepted' : 'refused',
    member: { answer, stored: await database.query(STORED, [id]) },
  };
}

/** Takes off GraphQL's envelope, makes ids strings, and keeps of a cursor only that it is there. */
function valueOf({ name }: Server, body: unknown): unknown {
  const value = name === 'route' ? body : Object.values((body as { data: object }).data)[0];
  return JSON.parse(JSON.stringify(value), (key, item: unknown) => {
    if (key === 'id') return String(item);
    return /cursor$/i.test(key) && typeof item === 'string' && item ? 'a cursor' : item;
  });
}
