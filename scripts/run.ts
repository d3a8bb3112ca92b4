import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of this repository. */
export const root: string = fileURLToPath(new URL('..', import.meta.url));

/** The path of one of this repository's tools, such as `tsc`. */
export function tool(name: string): string {
  return join(root, 'node_modules/.bin', name);
}

/** Runs a command to its end and gives its standard output. A failure throws, with all it said. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  const said = error?.message ?? `${stdout}${stderr}`;
  throw new Error(`"${[command, ...args].join(' ')}" failed in ${cwd}:\n${said}`);
}
