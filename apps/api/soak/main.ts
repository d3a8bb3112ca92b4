// Runs two instances on one PostgreSQL database under load. Midway it kills one and cuts every
// database connection. Usage: TEST_POSTGRES_URL=postgres://... pnpm soak [SECONDS]
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { proxyTo } from '../../../packages/data/test/drivers/proxy.js';
import {
  onServer,
  scratchDatabase,
  serviceUrl,
} from '../../../packages/data/test/support/services.js';
import { killServers, startServer } from '../test/support/server.js';
import { type Instance, Load } from './load.js';

const SAMPLES_PER_HALF = 6;
const OUTAGE_MS = 2000;
const MB = 1024 * 1024;
/** What the heap may gain between the two ends of the run, for code that is compiled late. */
const HEAP_SLACK_MB = 4;
const FORESEEN = ['UNAVAILABLE', 'no connection'];

const seconds = Number(process.argv[2] ?? 60);
if (!serviceUrl('postgres') || !(seconds >= 30)) {
  console.error('Usage: TEST_POSTGRES_URL=postgres://... pnpm soak [SECONDS, 30 or more]');
  process.exit(1);
}

const database = await scratchDatabase('postgres');
const network = await proxyTo(database.url);
try {
  const faults = await soak();
  console.log(faults.length > 0 ? `Failed:\n- ${faults.join('\n- ')}` : 'Passed.');
  process.exitCode = faults.length > 0 ? 1 : 0;
} finally {
  await killServers();
  await network.close();
  await database.drop();
}

function startInstance(): Promise<Instance> {
  const probe = new URL('memory-probe.js', import.meta.url).href;
  const env = { NODE_ENV: 'production', DEMO_DATA: 'true', LOG_LEVEL: 'error', RATE_LIMIT: '0' };
  const nodeOptions = ['--max-old-space-size=256', '--expose-gc', '--import', probe];
  return startServer({ ...env, DATABASE_URL: network.url }, nodeOptions);
}

/** Lets half of the run pass, and gives the instance's memory at even steps. */
async function watchMemory({ child, exited }: Instance): Promise<NodeJS.MemoryUsage[]> {
  const samples = [];
  while (samples.length < SAMPLES_PER_HALF) {
    await sleep((seconds * 1000) / 2 / SAMPLES_PER_HALF);
    child.send('memory', () => {});
    const died = exited.then((code) => Promise.reject(new Error(`An instance ended (${code}).`)));
    samples.push((await Promise.race([once(child, 'message'), died]))[0]);
  }
  return samples;
}

async function soak(): Promise<string[]> {
  const survivor = await startInstance();
  const instances = [survivor, await startInstance()];
  const load = new Load(instances, await survivor.logIn());
  const samples = await watchMemory(survivor);

  await instances[1]!.stop('SIGKILL');
  network.cut();
  await sleep(OUTAGE_MS);
  network.mend();
  instances[1] = await startInstance();
  const midway = { writes: load.acknowledged.size, events: load.events };

  samples.push(...(await watchMemory(survivor)));
  await load.stop();
  const exits = await Promise.all(instances.map((instance) => instance.stop()));

  const rows: { id: number; name: string }[] = await onServer(
    database.url,
    'select id, name from cat',
  );
  const stored = new Map(rows.map(({ id, name }) => [String(id), name]));
  const lost = [...load.acknowledged].filter(([id, name]) => stored.get(id) !== name);
  const heaps = samples.map(({ heapUsed }) => heapUsed / MB);
  // The first samples are the warm-up.
  const growth = Math.min(...heaps.slice(-3)) - Math.min(...heaps.slice(3, SAMPLES_PER_HALF));
  const unforeseen = [...load.failures.keys()].filter((code) => !FORESEEN.includes(code));

  console.log(`Writes acknowledged  ${load.acknowledged.size}, of which ${lost.length} were lost`);
  console.log(`Reads                ${load.reads}`);
  console.log(`Subscriptions        ${load.subscriptions}, which got ${load.events} events`);
  console.log(`Failed requests      ${JSON.stringify(Object.fromEntries(load.failures))}`);
  console.log(`Heap in MB           ${heaps.map((heap) => heap.toFixed(1)).join(' ')}`);
  console.log(`Resident in MB       ${samples.map(({ rss }) => Math.round(rss / MB)).join(' ')}`);

  return [
    lost.length > 0 && `Acknowledged writes are missing, such as ${lost[0]![1]}.`,
    growth > HEAP_SLACK_MB && `The heap grew by ${growth.toFixed(1)} MB.`,
    !load.failures.has('UNAVAILABLE') && 'No request met the outage.',
    load.acknowledged.size === midway.writes && 'No write succeeded after the outage.',
    load.events === midway.events && 'No event arrived after the outage.',
    unforeseen.length > 0 && `Requests failed with ${unforeseen.join(', ')}.`,
    exits.some((code) => code !== 0) && `On SIGTERM the instances ended with ${exits.join(', ')}.`,
  ].filter((fault) => fault !== false);
}
