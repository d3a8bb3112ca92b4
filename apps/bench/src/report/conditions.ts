import { readFile } from 'node:fs/promises';
import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import { join } from 'node:path';
import type { Schedule } from '../load/rounds.js';
import { wrkVersion } from '../load/wrk.js';
import { BENCH, ROOT } from '../paths.js';
import { run } from '../process/children.js';
import type { Conditions } from './results.js';

interface Manifest {
  readonly version: string;
  /** The benchmark's are exact versions. */
  readonly dependencies: Record<string, string>;
}

/** What someone would need to know to repeat a run. */
export async function describeRun(
  node: string,
  engines: readonly string[],
  { rounds, seconds, warmup }: Schedule,
  withPeers: boolean,
): Promise<Conditions> {
  const peers = Object.entries(withPeers ? (await manifestIn(BENCH)).dependencies : {});
  const cores = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? 'an unknown CPU'}`;
  return {
    date: new Date().toISOString().slice(0, 10),
    hardware: `${cores}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()} ${machine()}`,
    versions: [
      `Mosspole ${(await manifestIn(ROOT)).version}`,
      `Node ${(await run(node, ['--print', 'process.versions.node'], { env: {} })).trim()}`,
      ...engines,
      `wrk ${await wrkVersion()}`,
      ...peers.filter(([name]) => name !== 'node').map((peer) => peer.join(' ')),
    ],
    rounds,
    seconds,
    warmup,
  };
}

async function manifestIn(folder: string): Promise<Manifest> {
  return JSON.parse(await readFile(join(folder, 'package.json'), 'utf8')) as Manifest;
}
