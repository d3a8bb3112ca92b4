import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CommandError } from '../failure.js';
import { print, tell } from '../output.js';
import { formatFiles } from '../project/format.js';
import { readPackageJson } from '../project/package-json.js';
import { isTaken, writeFiles } from '../project/write-files.js';
import { appManifest } from './app-manifest.js';
import { templateFiles } from './template.js';

/** The app works with the user's own version of these, so an existing one is kept, not refused. */
const ADVICE_IF_KEPT: Readonly<Record<string, string>> = {
  '.gitignore': 'Add .data/ and dist/ to it.',
  'tsconfig.json': 'The app needs "strict", "skipLibCheck" and "module": "nodenext".',
  'tsconfig.build.json': 'The "build" script uses it.',
};

const MANAGERS = {
  npm: { install: 'npm install', run: 'npm run', exec: 'npx' },
  // In CI, pnpm would otherwise refuse the entries that were just added.
  pnpm: { install: 'pnpm install --no-frozen-lockfile', run: 'pnpm', exec: 'pnpm' },
};

export interface InitOptions {
  readonly install: boolean;
  readonly users: boolean;
}

/** Writes a new app into a folder in which Mosspole is installed. */
export async function init(root: string, { install, users }: InitOptions): Promise<void> {
  const existing = readPackageJson(root);
  // Its entry is left to the user: only they know which tarball or repository it comes from.
  if (!existing || !('mosspole' in { ...existing.dependencies, ...existing.devDependencies })) {
    throw new CommandError(
      'This folder has no package.json that depends on mosspole. Run "npm init -y", install mosspole here, and try again.',
    );
  }

  const { packageJson, notes } = appManifest(root, existing, users);
  const files = Object.entries(templateFiles(root, users)).filter(([path]) => {
    const advice = isTaken(path) && ADVICE_IF_KEPT[basename(path)];
    if (advice) notes.push(`Kept your ${basename(path)}. ${advice}`);
    return !advice;
  });
  const create = await formatFiles(Object.fromEntries(files));
  const update = { [join(root, 'package.json')]: `${JSON.stringify(packageJson, null, 2)}\n` };
  print(writeFiles({ create, update }).summary);

  const manager = MANAGERS[packageManagerOf(root)];
  const commands = [manager.install];
  if (!isTaken(join(root, 'schema.graphql'))) commands.push(`${manager.exec} mosspole sdl --out`);
  for (const command of install ? commands : []) {
    tell(`\nRunning "${command}".`);
    // Windows runs a package manager only through a shell.
    if (spawnSync(command, { cwd: root, shell: true, stdio: ['inherit', 2, 2] }).status === 0)
      continue;
    throw new CommandError(
      `The app is written, but "${command}" failed. Fix that, and run it again.`,
    );
  }

  const next = [
    ...(install ? [] : [manager.install]),
    ...(users
      ? [
          `${manager.run} dev`,
          `${manager.run} add-user Ada`,
          `${manager.exec} mosspole generate model Note text:string owner:User`,
        ]
      : [`DATABASE_URL=... ${manager.exec} mosspole pull`, `${manager.run} dev`]),
  ];
  tell(['', ...notes, 'Next:', ...next.map((line) => `  ${line}`)].join('\n'));
}

/** The one that installed Mosspole here, whichever runs it now. */
function packageManagerOf(root: string): keyof typeof MANAGERS {
  if (existsSync(join(root, 'pnpm-lock.yaml'))) return 'pnpm';
  if (existsSync(join(root, 'package-lock.json'))) return 'npm';
  return process.env.npm_config_user_agent?.startsWith('pnpm/') ? 'pnpm' : 'npm';
}
