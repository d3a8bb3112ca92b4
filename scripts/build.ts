// Builds the installable package into dist/.
import { chmodSync, cpSync, existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { copyPageFiles } from '../packages/server/src/graphiql/files.js';
import { root, run, tool } from './run.js';

const { resolve } = createRequire(import.meta.url);
const dist = join(root, 'dist');

// An install without the development tools is for running the shipped API, which needs no build.
if (process.env.npm_lifecycle_event === 'prepare' && !existsSync(tool('tsc'))) {
  console.error('TypeScript is not installed, so dist/ is not built.');
  process.exit();
}

rmSync(dist, { recursive: true, force: true });
// The second turns imports between the packages into relative ones.
for (const script of ['typescript/bin/tsc', 'tsc-alias/dist/bin/index.js']) {
  run(root, process.execPath, resolve(script), '--project', 'tsconfig.build.json');
}
await copyPageFiles(join(dist, 'server/src/graphiql/assets'));
cpSync(join(root, 'packages/cli/template'), join(dist, 'cli/template'), { recursive: true });
chmodSync(join(dist, 'cli/src/bin.js'), 0o755);
