import { mkdir, writeFile } from 'node:fs/promises';
import type { Profiler } from 'node:inspector';
import { dirname, join, relative } from 'node:path';
import { createFixture, loadOf } from './compare.js';
import type { Schedule } from './load/rounds.js';
import { applyLoad } from './load/wrk.js';
import { BENCH } from './paths.js';
import { startServer } from './process/server.js';
import { table } from './report/tables.js';
import type { WorkloadName } from './workloads.js';

const LISTED = 40;

/** Writes a CPU profile of Mosspole under load, without its start and warm-up, and sums it up. */
export async function profile(
  node: string,
  workload: WorkloadName,
  { seconds, warmup }: Schedule,
): Promise<string> {
  const fixture = await createFixture();
  const server = await startServer('mosspole', node, fixture.database);
  const load = loadOf(workload, server, fixture);
  if (warmup > 0) await applyLoad(load, warmup);
  await server.probe('startProfile');
  const { perSecond } = await applyLoad(load, seconds);
  const taken = await server.probe('stopProfile');

  const path = join(BENCH, '.data', `${workload}.cpuprofile`);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, JSON.stringify(taken));
  const where = relative(process.cwd(), path);
  return `${busiest(taken)}\n\n${perSecond} requests a second while profiled. Wrote ${where}`;
}

function busiest({ nodes }: Profiler.Profile): string {
  const hits = new Map<string, number>();
  let total = 0;
  for (const { callFrame, hitCount = 0 } of nodes) {
    const file = callFrame.url.replace(/^.*\/(node_modules|apps\/bench\/dist)\//, '');
    const place = file && ` ${file}:${callFrame.lineNumber + 1}`;
    const name = (callFrame.functionName || '(anonymous)') + place;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
    total += hitCount;
  }
  const rows = [...hits]
    .sort(([, one], [, other]) => other - one)
    .slice(0, LISTED)
    .map(([name, count]) => [name, `${((100 * count) / total).toFixed(1)}%`]);
  return table(['Function, in the compiled file', 'Own time'], rows, 1);
}
