import { fork } from 'node:child_process';
import { once } from 'node:events';
import { extname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CommandError } from '../failure.js';
import type { Paths } from '../project/config.js';
import { formatFiles } from '../project/format.js';
import { registerModule } from '../project/modules.js';
import { type Changes, type Files, isTaken, writeFiles } from '../project/write-files.js';
import { folderOf } from './names.js';

/** What the worker sends back. */
export type Derived = { readonly changes: Changes } | { readonly fault: string };

const WORKER = fileURLToPath(new URL(`worker${extname(import.meta.url)}`, import.meta.url));
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Writes and registers a module, then the migration and the SDL that follow from it. If the schema
 * does not build with it, everything is put back. Gives a line for each file.
 */
export async function addModule(name: string, files: Files, paths: Paths): Promise<string> {
  const folder = folderOf(name);
  if (isTaken(join(paths.modules, folder))) {
    throw new CommandError(
      `${relative('.', join(paths.modules, folder))} already exists. Choose another name.`,
    );
  }
  const [create, update] = await Promise.all(
    [files, registerModule(paths, folder)].map(formatFiles),
  );

  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const written = writeFiles({ create, update });
  try {
    const derived = await derive(name, interruption.signal);
    if ('fault' in derived) {
      throw new CommandError(`${name} was not added, and no file was changed. ${derived.fault}`);
    }
    return [written.summary, writeFiles(derived.changes).summary].filter(Boolean).join('\n');
  } catch (error) {
    written.undo();
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** This process has the project's modules as they were, so a new one loads them. */
async function derive(name: string, signal: AbortSignal): Promise<Derived> {
  let derived: Derived = { fault: 'The check of the schema was interrupted.' };
  const worker = fork(WORKER, [name], { signal, killSignal: 'SIGKILL' });
  worker.on('message', (message) => (derived = message as Derived));
  await once(worker, 'close').catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
  return derived;
}
