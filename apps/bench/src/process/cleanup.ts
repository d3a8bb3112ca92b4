import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Failure } from '../failure.js';

const steps: (() => Promise<unknown>)[] = [];
let ending = false;

/** Leaves a step for the end of the run. The last one left is the first one taken. */
export function atEnd(step: () => Promise<unknown>): void {
  steps.push(step);
}

export function scratchFolder(): string {
  const path = mkdtempSync(join(tmpdir(), 'mosspole-bench-'));
  atEnd(() => rm(path, { recursive: true, force: true }));
  return path;
}

/** Does the work, cleans up and exits, whether it succeeds, fails or is interrupted. */
export function runToEnd(work: () => Promise<unknown>): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => void end(128 + constants.signals[signal]));
  }
  // A reader that has left, such as `head`, would otherwise end the process there and then.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => void end(1));
  work().then(
    () => end(0),
    (error: unknown) => {
      if (!ending) console.error(error instanceof Failure ? error.message : error);
      return end(1);
    },
  );
}

async function end(code: number): Promise<void> {
  if (ending) return;
  ending = true;
  for (let step = steps.pop(); step; step = steps.pop()) {
    await step().catch((error: unknown) => {
      console.error('Could not clean up:', error);
      code ||= 1;
    });
  }
  process.exit(code);
}
