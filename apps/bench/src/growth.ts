import { Failure } from './failure.js';
import { ask, graphqlRequest, type Request } from './load/requests.js';
import { interleave, type Schedule } from './load/rounds.js';
import { applyLoad } from './load/wrk.js';
import { type Server, startServer } from './process/server.js';
import { describeRun } from './report/conditions.js';
import type { Growth } from './report/results.js';
import { createPostgres, createSqlite, type Database } from './setup/databases.js';
import { type Size, sizeAt } from './setup/dataset.js';
import { populate } from './setup/populate.js';
import { PAGE, requestsOf, WORKLOADS } from './workloads.js';

export const ENGINES = { postgres: createPostgres, sqlite: createSqlite };

export type EngineName = keyof typeof ENGINES;

// The SQLite driver is native code, built for the Node that installed the repository.
const NODE = process.execPath;
const STARTS = 5;
const PAGE_SIZE = 20;
const CURSORS = 50;

interface Instance {
  readonly server: Server;
  readonly size: Size;
  readonly database: Database;
}

const READS: Record<string, (instance: Instance) => Request[] | Promise<Request[]>> = {
  point: ({ size }) => requestsOf(WORKLOADS.point, 'mosspole', size),
  feed: ({ size }) => requestsOf(WORKLOADS.feed, 'mosspole', size),
  // Nulls sort last, so the two directions ask different things of an index.
  'last page, descending': ({ server }) => lastPages(server, 'DESC'),
  'last page, ascending': ({ server }) => lastPages(server, 'ASC'),
};

/** Measures Mosspole alone, on a database and on one of ten times its rows. */
export async function growth(names: readonly EngineName[], schedule: Schedule): Promise<Growth> {
  const engines: Growth['engines'] = [];
  for (const name of names) engines.push(await measureEngine(ENGINES[name], schedule));
  const versions = engines.map(({ engine }) => engine);
  return { conditions: await describeRun(NODE, versions, schedule, false), engines };
}

async function measureEngine(
  create: () => Promise<Database>,
  schedule: Schedule,
): Promise<Growth['engines'][number]> {
  const small = await startInstance(await create(), 1);
  const large = await startInstance(await create(), 10);
  const { engine } = large.database;

  const reads: Growth['engines'][number]['reads'] = [];
  for (const [name, requestsFor] of Object.entries(READS)) {
    const loads = [
      { server: small.server, requests: await requestsFor(small) },
      { server: large.server, requests: await requestsFor(large) },
    ];
    const [before, after] = await interleave(`${engine}, ${name}, 1x and 10x`, loads, schedule);
    reads.push({ name, small: before!, large: after! });
  }

  // The largest responses need the most memory.
  const requests = requestsOf(WORKLOADS.wide, 'mosspole', large.size);
  const wide = await applyLoad({ server: large.server, requests }, schedule.seconds);
  const samples = [wide, ...reads.flatMap((read) => [...read.small, ...read.large])];
  await Promise.all([small.server.stop(), large.server.stop()]);

  const readyMs: number[] = [];
  while (readyMs.length < STARTS) {
    const server = await startServer('mosspole', NODE, large.database);
    readyMs.push(Math.round(server.readyMs));
    await server.stop();
  }
  return { engine, reads, readyMs, memoryMb: Math.max(...samples.map((one) => one.memoryMb)) };
}

async function startInstance(database: Database, scale: number): Promise<Instance> {
  await populate(database, scale);
  return { database, size: sizeAt(scale), server: await startServer('mosspole', NODE, database) };
}

/** Requests for full pages at the far end of the list, each after another cursor. */
async function lastPages(server: Server, direction: 'ASC' | 'DESC'): Promise<Request[]> {
  const list = (window: string): string =>
    `postsConnection(orderBy: { publishedDate: ${direction} }, ${window}) ${PAGE}`;
  async function edgesOf(request: Request): Promise<{ cursor: string }[]> {
    const { data } = (await ask(server, request)) as {
      data: { postsConnection: { edges: { cursor: string }[] } };
    };
    return data.postsConnection.edges;
  }

  const tail = await edgesOf(graphqlRequest(`{ ${list(`last: ${CURSORS + PAGE_SIZE}`)} }`, {}));
  const document = `query ($after: String!) { ${list(`first: ${PAGE_SIZE}, after: $after`)} }`;
  const requests = tail
    .slice(0, CURSORS)
    .map(({ cursor }) => graphqlRequest(document, { after: cursor }));
  const last = await edgesOf(requests.at(-1)!);
  if (last.length !== PAGE_SIZE || last.at(-1)?.cursor !== tail.at(-1)?.cursor) {
    throw new Failure(`Paging ${direction} by cursor did not end at the list's last row.`);
  }
  return requests;
}
