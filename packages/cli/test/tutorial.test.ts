import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { folderWith, projectWith, repository, start } from './support/cli.js';

const page = readFileSync(join(repository, 'docs/tutorial.md'), 'utf8');
const blocks = [...page.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, kind, text]) => ({
  kind,
  text,
}));

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

/** What the reader does at one block. The installation is left to `pnpm check:package`. */
function commandsFor({ kind, text }) {
  if (kind === 'diff') {
    const [from, to] = text.split('\n').map((line) => line.slice(1));
    return `FROM="${from}"; TO="${to}"; FILE=src/shop/schema.ts
      TEXT=$(cat $FILE); echo "\${TEXT/"$FROM"/$TO}" > $FILE`;
  }
  if (kind !== 'sh') return '';
  if (text.includes('npm install')) return 'mosspole init --no-install';
  if (text !== 'npm run dev\n') return text;
  return `mosspole dev >&2 & DEV=$!; trap 'kill $DEV; wait $DEV' EXIT
    curl -sf --retry 120 --retry-delay 1 --retry-connrefused http://127.0.0.1:4000/readyz`;
}

test('the tutorial gives what it says', async () => {
  const loader = join(repository, 'node_modules/tsx/dist/loader.mjs');
  const bin = folderWith({
    mosspole: `#!/bin/sh\nexec node --import "${loader}" "${repository}/packages/cli/src/bin.ts" "$@"`,
    npx: '#!/bin/sh\nexec "$@"',
  });
  for (const name of ['mosspole', 'npx']) chmodSync(join(bin, name), 0o755);
  const cwd = projectWith({ 'package.json': '{ "dependencies": { "mosspole": "*" } }' });

  const PORT = await freePort();
  const script = blocks.map(commandsFor).join('\necho @@\n').replaceAll(':4000', `:${PORT}`);
  const identity = { GIT_AUTHOR_NAME: 'T', GIT_COMMITTER_NAME: 'T', EMAIL: 't@example.com' };
  const unset = { DATABASE_URL: undefined, REDIS_URL: undefined };
  const env = { ...identity, ...unset, PORT, PATH: `${bin}:${process.env.PATH}` };
  const { code, stdout, stderr } = await start('bash', ['-ec', script], { cwd, env }).result;
  if (code !== 0) throw new Error(`Exit code ${code}:\n${stdout}${stderr}`);

  const outputs = stdout.split('@@\n');
  for (const [index, { kind, text }] of blocks.entries()) {
    if (kind === 'ts')
      expect(readFileSync(join(cwd, 'src/shop/models.ts'), 'utf8')).toContain(text);
    if (kind !== 'text') continue;
    for (const part of text.split('...\n')) expect(outputs[index - 1]).toContain(part);
  }
}, 600_000);
