import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { Failure } from '../failure.js';
import { atEnd } from './cleanup.js';

const KEPT_CHARACTERS = 8000;
const GRACE_MS = 3000;

export interface Child {
  readonly process: ChildProcess;
  /** Settles once it has ended, with null if it never started or a signal ended it. */
  readonly ended: Promise<number | null>;
  /** The last of what it wrote, to either stream. */
  output(): string;
  stop(): Promise<void>;
}

/** Starts a process that does not outlive the run. */
export function startChild(command: string, args: string[], options: SpawnOptions): Child {
  const process = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  let output = '';
  const keep = (text: string): void => void (output = (output + text).slice(-KEPT_CHARACTERS));
  process.stdout?.setEncoding('utf8').on('data', keep);
  process.stderr?.setEncoding('utf8').on('data', keep);
  const ended = new Promise<number | null>((resolve) => {
    process.once('close', resolve).on('error', ({ message }) => {
      keep(message);
      if (process.pid === undefined) resolve(null);
    });
  });

  async function stop(): Promise<void> {
    if (process.pid === undefined) return;
    process.kill();
    const timer = setTimeout(() => process.kill('SIGKILL'), GRACE_MS);
    await ended;
    clearTimeout(timer);
  }

  atEnd(stop);
  return { process, ended, output: () => output, stop };
}

/** Runs a command to its end, and gives the last of what it wrote. */
export async function run(
  command: string,
  args: string[],
  options: SpawnOptions = {},
): Promise<string> {
  const child = startChild(command, args, options);
  if ((await child.ended) === 0) return child.output();
  throw new Failure(`"${command} ${args[0]}" failed:\n${child.output()}`);
}
