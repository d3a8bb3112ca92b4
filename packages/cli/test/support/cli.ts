import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';

export const repository = join(__dirname, '../../../..');

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder with these files. It is removed after the test file. */
export function folderWith(files: Record<string, string | Buffer> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mosspole-')));
  folders.push(folder);
  addFiles(folder, files);
  return folder;
}

export function addFiles(folder: string, files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** The text of every file outside node_modules, by relative path. */
export function filesIn(root: string, folder = root): Record<string, string> {
  const entries = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name === 'node_modules') return [];
    return entry.isDirectory()
      ? Object.entries(filesIn(root, path))
      : [[relative(root, path), readFileSync(path, 'utf8')]];
  });
  return Object.fromEntries(entries);
}

/** A project whose imports of `mosspole` lead to the sources in this repository. */
export function projectWith(files: Record<string, string | Buffer>) {
  const folder = folderWith({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ extends: join(repository, 'tsconfig.json'), include: ['.'] }),
    ...files,
  });
  symlinkSync(join(repository, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string | Buffer;
}

/** Starts a process. `result` gives its exit code and output. */
export function start(command: string, args: string[], { cwd, env, input }: RunOptions = {}) {
  const child = spawn(command, args, {
    cwd: cwd ?? repository,
    env: { ...process.env, NODE_ENV: undefined, ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.on('error', () => {}).end(input);
  const result = new Promise<{ code: number | null; stdout: string; stderr: string }>(
    (resolve, reject) => {
      child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
    },
  );
  return { child, output, result };
}

/** Starts the `mosspole` command from its sources. */
export function startMosspole(args: string[], options: RunOptions = {}) {
  const tsx = join(repository, 'node_modules/tsx/dist/loader.mjs');
  const bin = join(repository, 'packages/cli/src/bin.ts');
  const env = { TSX_TSCONFIG_PATH: join(repository, 'tsconfig.json'), ...options.env };
  return start(process.execPath, ['--import', tsx, bin, ...args], { ...options, env });
}

/** Runs the `mosspole` command from its sources, to its end. */
export function mosspole(args: string[], options: RunOptions = {}) {
  return startMosspole(args, options).result;
}
