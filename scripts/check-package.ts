// Installs Mosspole into an empty folder as a new user would, and uses it there.
//   pnpm check:package [--manager npm|pnpm] [--source tarball|git] [--keep]
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { root, run, tool } from './run.js';

const { manager, source, keep } = parseArgs({
  options: {
    manager: { type: 'string', default: 'npm' },
    source: { type: 'string', default: 'tarball' },
    keep: { type: 'boolean', default: false },
  },
}).values;
assert(['npm', 'pnpm'].includes(manager), '--manager must be npm or pnpm.');
assert(['tarball', 'git'].includes(source), '--source must be tarball or git.');

// A new user has none of this repository's settings.
for (const name of Object.keys(process.env)) {
  if (
    /^(npm_(config_(user_agent|local_prefix|verify|frozen)|package|lifecycle)|pnpm_config|TSX_|DATABASE_URL$|REDIS_URL$)/.test(
      name,
    )
  ) {
    delete process.env[name];
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'mosspole-package-'));
const app = join(scratch, 'app');
const script = (name: string, ...args: string[]): string =>
  run(app, manager, 'run', '--silent', name, ...args);
const mosspole = (line: string): string =>
  run(app, manager === 'npm' ? 'npx' : 'pnpm', 'mosspole', ...line.split(' '));

async function step<T>(title: string, work: () => T | Promise<T>): Promise<T> {
  const started = performance.now();
  const result = await work();
  console.log(`ok  ${title} (${Math.round((performance.now() - started) / 1000)} s)`);
  return result;
}

function pack(): string {
  const name = run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim();
  const tarball = join(scratch, name);
  run(root, tool('publint'), 'run', tarball, '--strict');
  run(root, tool('attw'), tarball, '--profile', 'esm-only');
  return tarball;
}

function install(from: string): void {
  mkdirSync(app);
  run(app, 'npm', 'init', '--yes');
  if (manager === 'npm') run(app, 'npm', 'install', from);
  else
    run(app, 'pnpm', 'add', ...(source === 'git' ? [`--allow-build=mosspole@${from}`] : []), from);
}

/** Starts the app, and gives its address to `use`. */
async function serving(
  [command, ...args]: string[],
  env: object,
  use: (url: string) => Promise<void>,
): Promise<void> {
  const server = spawn(command!, args, {
    cwd: app,
    env: { ...process.env, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 120_000,
    // In a group of its own, so that the signal also reaches what a package manager starts.
    detached: true,
  });
  const closed = once(server, 'close');
  try {
    for await (const line of createInterface(server.stdout)) {
      const [, url] = /(http:\S+)\/graphql/.exec(line) ?? [];
      if (url) return await use(url);
    }
    assert.fail('The app ended before it served.');
  } finally {
    if (server.exitCode === null) process.kill(-server.pid!, 'SIGTERM');
    server.stdout.resume();
    await closed;
  }
}

async function ask(url: string, query: string, token?: string): Promise<unknown> {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query }),
  });
  const { data, errors } = (await response.json()) as { data?: unknown; errors?: unknown };
  assert.equal(errors, undefined, JSON.stringify(errors));
  return data;
}

function typeCheckWith(version: string): void {
  const folder = join(scratch, `typescript-${version}`);
  run(scratch, 'npm', 'install', '--prefix', folder, `typescript@${version}`);
  run(app, join(folder, 'node_modules/.bin/tsc'));
}

try {
  const from =
    source === 'git'
      ? `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`
      : await step('the tarball passes publint and arethetypeswrong', pack);
  await step(`${manager} installs it from ${source}`, () => install(from));
  await step('init writes an app', () => mosspole('init'));
  await step('generate adds to it', () => {
    mosspole('generate model Shop name:string rating:int? owner:User tags:[string]');
    assert.match(mosspole('sdl'), /^type Shop \{$/m);
    assert.equal(mosspole('sdl'), readFileSync(join(app, 'schema.graphql'), 'utf8'));
    assert.equal(mosspole('diff schema.graphql'), 'No changes.\n');
  });
  await step('its tests pass', () => assert.match(script('test'), /pass 5\n/));

  const token = script('add-user', 'Ada').trim();
  await step('it serves the API and GraphiQL', () =>
    serving([manager, 'start'], {}, async (url) => {
      await ask(url, 'mutation { createShop(input: { name: "Fern" }) { id } }', token);
      assert.deepEqual(await ask(url, '{ shops { name } }'), { shops: [] });
      const page = await (await fetch(`${url}/graphiql`)).text();
      const files = [...page.matchAll(/(?:src|href)="(.+?\.(?:js|css))"/g)];
      assert.notEqual(files.length, 0);
      for (const [, file] of files) assert.equal((await fetch(`${url}/${file}`)).status, 200, file);
    }),
  );
  await step('its production build runs on plain node', () => {
    script('build');
    return serving(['node', 'dist/main.js'], { NODE_ENV: 'production' }, async (url) => {
      assert.deepEqual(await ask(url, '{ shops { name owner { name } } }', token), {
        shops: [{ name: 'Fern', owner: { name: 'Ada' } }],
      });
    });
  });
  await step('its types check under its own TypeScript', () => script('typecheck'));
  for (const version of ['5.9', '7']) {
    await step(`its types check under TypeScript ${version}`, () => typeCheckWith(version));
  }
} finally {
  if (keep) console.log(`The app is in ${app}.`);
  else rmSync(scratch, { recursive: true, force: true });
}
