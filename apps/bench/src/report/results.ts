import type { Schedule } from '../load/rounds.js';
import type { Sample } from '../load/wrk.js';
import type { ServerName } from '../servers.js';
import type { WorkloadName } from '../workloads.js';

export interface Conditions extends Schedule {
  readonly date: string;
  readonly hardware: string;
  readonly versions: readonly string[];
}

export interface WorkloadResult {
  readonly name: WorkloadName;
  readonly servers: { readonly name: ServerName; readonly samples: Sample[] }[];
}

export interface Comparison {
  readonly conditions: Conditions;
  readonly workloads: WorkloadResult[];
}

export interface Growth {
  readonly conditions: Conditions;
  readonly engines: {
    readonly engine: string;
    readonly reads: { readonly name: string; readonly small: Sample[]; readonly large: Sample[] }[];
    readonly readyMs: number[];
    readonly memoryMb: number;
  }[];
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/** The median of the rounds' requests a second. */
export function rateOf(samples: readonly Sample[]): number {
  return median(samples.map(({ perSecond }) => perSecond));
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}
