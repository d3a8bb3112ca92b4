import { SERVERS } from '../servers.js';
import { WORKLOADS } from '../workloads.js';
import {
  type Comparison,
  type Conditions,
  type Growth,
  median,
  rateOf,
  whole,
  type WorkloadResult,
} from './results.js';

const MOST_SLOWDOWN = 1.3;
const READY_MS = 1500;
const MEMORY_MB = 200;

/** A Markdown table that also reads well in a terminal. Columns after the `labels` are figures. */
export function table(head: string[], rows: string[][], labels: number): string {
  const widths = head.map((_, at) => Math.max(...[head, ...rows].map((row) => row[at]!.length)));
  const rule = widths.map((width, at) => (at < labels ? '-' : ':').padStart(width, '-'));
  const pad = (cell: string, at: number): string =>
    at < labels ? cell.padEnd(widths[at]!) : cell.padStart(widths[at]!);
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

export function comparisonTables({ workloads, conditions }: Comparison): string {
  const figures = workloads.flatMap(({ name, servers }) =>
    servers.map(({ name: server, samples }, at) => {
      const rates = samples.map(({ perSecond }) => perSecond);
      return [
        at === 0 ? name : '',
        SERVERS[server].title,
        whole(rateOf(samples)),
        `${whole(Math.min(...rates))} to ${whole(Math.max(...rates))}`,
        median(samples.map(({ p99Ms }) => p99Ms)).toFixed(1),
        whole(Math.max(...samples.map(({ memoryMb }) => memoryMb))),
      ];
    }),
  );
  const ratios = workloads.flatMap(ratiosOf);
  const ratiosHead = ['Workload', 'Fastest GraphQL peer', 'Against it', 'Against the route'];
  return [
    ...(ratios.length > 0 ? [table(ratiosHead, ratios, 4)] : []),
    table(['Workload', 'Server', 'Requests/s', 'Range', 'p99, ms', 'Memory, MB'], figures, 2),
    conditionsList(conditions),
  ].join('\n\n');
}

/** The workload's row, if Mosspole ran beside another server. */
function ratiosOf({ name, servers }: WorkloadResult): string[][] {
  const rates = servers.map((server) => ({ name: server.name, rate: rateOf(server.samples) }));
  const own = rates.find((server) => server.name === 'mosspole');
  if (!own || rates.length === 1) return [];
  const route = rates.find((server) => server.name === 'route');
  const [peer] = rates
    .filter((server) => server !== own && server !== route)
    .sort((one, other) => other.rate - one.rate);

  const against = (other: { rate: number } | undefined, target: number | undefined): string => {
    if (!other) return 'not run';
    // Rounded down, so that a miss never shows the target's own figure.
    const ratio = Math.floor((100 * own.rate) / other.rate) / 100;
    if (target === undefined) return ratio.toFixed(2);
    return judged(ratio.toFixed(2), ratio >= target, `${target} or more`);
  };
  const { targets } = WORKLOADS[name];
  const title = peer ? SERVERS[peer.name].title : 'not run';
  return [[name, title, against(peer, targets.peer), against(route, targets.route)]];
}

export function growthTables({ engines, conditions }: Growth): string {
  const slowdowns = engines.flatMap(({ engine, reads }) =>
    reads.map(({ name, small, large }, at) => {
      const ratio = Math.ceil((100 * rateOf(small)) / rateOf(large)) / 100;
      return [
        at === 0 ? engine : '',
        name,
        judged(ratio.toFixed(2), ratio <= MOST_SLOWDOWN, `${MOST_SLOWDOWN} or less`),
        whole(rateOf(small)),
        whole(rateOf(large)),
      ];
    }),
  );
  const under = (value: number, limit: number): string =>
    judged(whole(value), value < limit, `under ${whole(limit)}`);
  const costs = engines.map(({ engine, readyMs, memoryMb }) => [
    engine,
    under(median(readyMs), READY_MS),
    under(memoryMb, MEMORY_MB),
  ]);
  return [
    table(['Engine', 'Read', 'Times slower', 'Requests/s, 1x', 'Requests/s, 10x'], slowdowns, 3),
    table(['Engine', 'Spawn to ready, ms', 'Peak memory, MB'], costs, 3),
    conditionsList(conditions),
  ].join('\n\n');
}

function judged(figure: string, met: boolean, target: string): string {
  return `${figure} (${met ? 'met' : 'missed'}: ${target})`;
}

function conditionsList({ date, hardware, versions, rounds, seconds, warmup }: Conditions): string {
  return [
    `- Run: ${date}, with \`--rounds ${rounds} --seconds ${seconds} --warmup ${warmup}\``,
    `- Hardware: ${hardware}`,
    `- Versions: ${versions.join(', ')}`,
  ].join('\n');
}
