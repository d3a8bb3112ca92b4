import { checkEquality, type Fixture } from './equality.js';
import { interleave, type Schedule } from './load/rounds.js';
import type { Load } from './load/wrk.js';
import { type Server, startServer } from './process/server.js';
import { describeRun } from './report/conditions.js';
import type { Comparison } from './report/results.js';
import { SERVERS, type ServerName } from './servers.js';
import { createPostgres } from './setup/databases.js';
import { sizeAt } from './setup/dataset.js';
import { populate } from './setup/populate.js';
import { requestsOf, WORKLOADS, type WorkloadName } from './workloads.js';

/** Measures the servers on the workloads, once they are known to give the same values. */
export async function compare(
  node: string,
  serverNames: readonly ServerName[],
  workloadNames: readonly WorkloadName[],
  schedule: Schedule,
): Promise<Comparison> {
  const fixture = await createFixture();
  const { database, size } = fixture;
  const servers: Server[] = [];
  for (const name of serverNames) servers.push(await startServer(name, node, database));

  async function removeNewPosts(): Promise<void> {
    await database.query('delete from post where id > $1', [size.posts]);
    await database.query('vacuum post');
  }

  for (const name of workloadNames) await checkEquality(name, servers, fixture);
  await removeNewPosts();
  if (servers.length > 1) console.error('The servers give the same values');

  const workloads: Comparison['workloads'] = [];
  for (const name of workloadNames) {
    const loads = servers.map((server) => loadOf(name, server, fixture));
    const afterEach = WORKLOADS[name].writes && removeNewPosts;
    const samples = await interleave(name, loads, schedule, afterEach);
    workloads.push({
      name,
      servers: serverNames.map((server, at) => ({ name: server, samples: samples[at]! })),
    });
  }
  return { conditions: await describeRun(node, [database.engine], schedule, true), workloads };
}

export async function createFixture(): Promise<Fixture> {
  const database = await createPostgres();
  return { database, size: sizeAt(1), token: await populate(database, 1) };
}

export function loadOf(name: WorkloadName, server: Server, { size, token }: Fixture): Load {
  const workload = WORKLOADS[name];
  const requests = requestsOf(workload, SERVERS[server.name].api, size);
  return { server, requests, token: workload.signedIn && token };
}
