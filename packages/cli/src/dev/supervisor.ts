import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { extname, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf } from '@mosspole/data';
import { watch } from 'chokidar';
import { tell } from '../output.js';

const WORKER = fileURLToPath(new URL(`worker${extname(import.meta.url)}`, import.meta.url));
const QUIET_MS = 100;
const STOP_MS = 3000;

const SKIPPED = /(^|[\\/])(\.[^\\/]+|node_modules)([\\/]|$)|^(dist|coverage)([\\/]|$)|\.test\.\w+$/;
// Not every JSON file: a store may keep its rows in one.
const SOURCE = /\.[cm]?[jt]sx?$|(^|[\\/])(package|tsconfig)\.json$/;

/**
 * Keeps a server running on the newest code that builds, until a signal comes. Each change starts
 * a worker, and the old one gives up its port only once the new one has a schema.
 */
export async function supervise(root: string): Promise<void> {
  const workers = new Set<ChildProcess>();
  let starting: ChildProcess | undefined;
  let serving: ChildProcess | undefined;

  function restart(): void {
    starting?.kill('SIGKILL');
    const worker = (starting = fork(WORKER));
    workers.add(worker);
    worker.on('error', (error) => tell(`error: ${error.message}`));
    worker.once('message', () => void handOver(worker));
    worker.once('exit', () => {
      workers.delete(worker);
      if (worker !== starting && worker !== serving) return;
      if (worker === starting) starting = undefined;
      else serving = undefined;
      if (starting) return;
      tell(
        `${serving ? 'Still serving the code as it was.' : 'Not serving.'} Waiting for a change.`,
      );
    });
  }

  async function handOver(worker: ChildProcess): Promise<void> {
    if (worker !== starting) return;
    serving = undefined;
    await Promise.all([...workers].filter((other) => other !== worker).map(stop));
    if (worker !== starting || worker.killed) return;
    [serving, starting] = [worker, undefined];
    worker.send('serve');
  }

  let timer: NodeJS.Timeout | undefined;
  const watcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (path, stats) =>
      SKIPPED.test(relative(root, path)) || (stats?.isFile() === true && !SOURCE.test(path)),
  })
    .on('error', (error) => tell(`warning: some changes may go unseen: ${messageOf(error)}`))
    .on('all', (_, path) => {
      if (!SOURCE.test(path)) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        tell(`${relative('.', path)} changed.`);
        restart();
      }, QUIET_MS);
    })
    .once('ready', restart);

  await new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  clearTimeout(timer);
  starting = serving = undefined;
  await Promise.all([watcher.close(), ...[...workers].map(stop)]);
}

async function stop(worker: ChildProcess): Promise<void> {
  const timer = setTimeout(() => worker.kill('SIGKILL'), STOP_MS);
  worker.kill('SIGTERM');
  await once(worker, 'exit');
  clearTimeout(timer);
}
