import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Failure } from '../failure.js';
import { BENCH } from '../paths.js';
import { run, startChild } from '../process/children.js';
import { scratchFolder } from '../process/cleanup.js';
import type { Server } from '../process/server.js';
import { headersOf, type Request } from './requests.js';

export const CONNECTIONS = 16;

/** What to send, to whom, and as whom. */
export interface Load {
  readonly server: Server;
  readonly requests: readonly Request[];
  readonly token?: string | undefined;
}

export interface Sample {
  readonly perSecond: number;
  readonly p99Ms: number;
  /** The server's peak resident memory meanwhile, in millions of bytes. */
  readonly memoryMb: number;
}

type Summary = Record<'requests' | 'failed' | 'microseconds' | 'p99', number>;

let folder: string | undefined;

export async function wrkVersion(): Promise<string> {
  // Its exit code is 1 even when it prints its version.
  const wrk = startChild('wrk', ['--version'], {});
  await wrk.ended;
  const version = /^wrk \D*(\d[\d.]*)/.exec(wrk.output())?.[1];
  if (wrk.process.pid !== undefined) return version ?? 'of unknown version';
  throw new Failure(
    'The benchmark needs wrk on the PATH. Install it with "apt install wrk" or "brew install wrk".',
  );
}

/** Puts a server under load. One bad response, or one lost request, fails the run. */
export async function applyLoad(
  { server, requests, token }: Load,
  seconds: number,
): Promise<Sample> {
  const file = join((folder ??= scratchFolder()), 'requests.tsv');
  await writeFile(
    file,
    requests.map(({ method, path, body = '' }) => `${method}\t${path}\t${body}\n`).join(''),
  );
  await server.probe('peakMemory');
  const output = await run('wrk', [
    ...['--threads', '1', '--connections', String(CONNECTIONS)],
    ...['--duration', `${seconds}s`, '--timeout', '10s'],
    ...Object.entries(headersOf(token)).flatMap((header) => ['--header', header.join(': ')]),
    ...['--script', join(BENCH, 'src/load/requests.lua'), server.origin, '--', file],
  ]);
  const bytes = await server.probe('peakMemory');

  const last = /^\{"requests".*\}$/m.exec(output)?.[0];
  const summary = last === undefined ? undefined : (JSON.parse(last) as Summary);
  if (!summary || summary.failed > 0 || summary.requests === 0) {
    throw new Failure(`"${server.name}" failed under load:\n${output}${server.output()}`);
  }
  return {
    perSecond: Math.round((summary.requests / summary.microseconds) * 1e7) / 10,
    p99Ms: summary.p99 / 1000,
    memoryMb: Math.round(bytes / 1e6),
  };
}
