import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BENCH } from '../paths.js';
import { run } from '../process/children.js';

const MODULES = join(BENCH, 'node_modules');

/** Installs the peers, unless the lockfile's versions are there, and gives the path of their Node. */
export async function installPeers(): Promise<string> {
  const stamp = join(MODULES, '.installed-lock.json');
  const wanted = await readFile(join(BENCH, 'package-lock.json'), 'utf8');
  if (wanted !== (await readFile(stamp, 'utf8').catch(() => ''))) {
    console.error('Installing the peers');
    await run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: BENCH });
    await writeFile(stamp, wanted);
  }
  return join(MODULES, 'node/bin/node');
}
