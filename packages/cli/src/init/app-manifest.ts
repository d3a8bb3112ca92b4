import { globSync } from 'tinyglobby';
import { CommandError } from '../failure.js';
import { manifest } from '../manifest.js';
import type { PackageJson } from '../project/package-json.js';

const SCRIPTS = {
  start: 'node --import tsx src/main.ts',
  dev: 'mosspole dev',
  test: 'node --import tsx --test test/*.test.ts',
  typecheck: 'tsc',
  build: 'tsc --project tsconfig.build.json',
  sdl: 'mosspole sdl --out',
};

const USER_SCRIPTS = { 'add-user': 'node --import tsx src/add-user.ts' };

/** Their install scripts must be allowed: without its own, better-sqlite3 has no binary. */
const BUILT = ['better-sqlite3', 'esbuild'];

/** What `npm init` and `pnpm init` write. */
const NO_TEST = 'echo "Error: no test specified" && exit 1';

/** The user's package.json with what the app needs added, and a note on each thing left alone. */
export function appManifest(
  root: string,
  existing: PackageJson,
  users: boolean,
): { packageJson: PackageJson; notes: string[] } {
  if (existing.type !== 'module') refuseCommonJs(root);

  const own = Object.entries(existing.scripts ?? {}).filter(([, script]) => script !== NO_TEST);
  const usual = { ...SCRIPTS, ...(users && USER_SCRIPTS) };
  const scripts: Record<string, string> = { ...usual, ...Object.fromEntries(own) };
  const notes = Object.entries(usual)
    .filter(([name, script]) => scripts[name] !== script)
    .map(([name, script]) => `Kept your "${name}" script. The app's is: ${script}`);

  const { dependencies, devDependencies, peerDependencies } = manifest;
  const present = { ...existing.dependencies, ...existing.devDependencies };
  const merged = (wanted: object, kept: object = {}): Record<string, string> => {
    const missing = Object.entries(wanted).filter(([name]) => !(name in present));
    const entries = [...missing, ...Object.entries(kept)] as [string, string][];
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  const tools = {
    '@types/node': devDependencies['@types/node'],
    typescript: devDependencies.typescript,
  };

  const pnpm = Object(existing.pnpm) as { onlyBuiltDependencies?: string[] };
  const onlyBuiltDependencies = [...new Set([...(pnpm.onlyBuiltDependencies ?? []), ...BUILT])];

  const packageJson = {
    ...existing,
    type: 'module',
    scripts,
    // pnpm installs the peers, but lets a project import only what it names itself.
    dependencies: merged({ ...peerDependencies, tsx: dependencies.tsx }, existing.dependencies),
    devDependencies: merged(tools, existing.devDependencies),
    allowScripts: {
      ...Object.fromEntries(BUILT.map((name) => [name, true])),
      ...(existing.allowScripts as object),
    },
    pnpm: { ...pnpm, onlyBuiltDependencies },
  };
  return { packageJson, notes };
}

/** `"type": "module"` changes how every `.js` and `.ts` file under it is loaded. */
function refuseCommonJs(root: string): void {
  const [file] = globSync('**/*.{js,ts}', { cwd: root, ignore: ['**/node_modules/**'] });
  if (!file) return;
  throw new CommandError(
    `Mosspole needs "type": "module" in package.json, which may break ${file}. Set it yourself, or use a folder of its own. No file was changed.`,
  );
}
