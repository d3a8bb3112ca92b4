// Type-checks generated projects of related models against the built package.
//   pnpm build && pnpm measure:types [SIZE...]
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { infoOf, type Model } from '@mosspole/data';
import { GraphQLObjectType } from 'graphql';
import type { Known } from '../packages/cli/src/generate/inventory.js';
import { modelModule } from '../packages/cli/src/generate/model.js';
import { layoutOf } from '../packages/cli/src/generate/module.js';
import { folderOf } from '../packages/cli/src/generate/names.js';
import { testRunnerOf } from '../packages/cli/src/generate/test-runner.js';
import { templateFiles } from '../packages/cli/src/init/template.js';
import { resolvePaths } from '../packages/cli/src/project/config.js';
import { registerModule } from '../packages/cli/src/project/modules.js';
import { writeFiles } from '../packages/cli/src/project/write-files.js';
import { root, run } from './run.js';

const FIELDS =
  'name:string notes:text? rating:int? open:boolean since:datetime tags:[string] owner:User';
const GROUP = 10;
const TSC = join(root, 'node_modules/typescript/bin/tsc');
// Unlike the time that tsc reports, this hardly depends on what else the machine is doing.
const REPORT_CPU = `data:text/javascript,${encodeURIComponent(`process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  console.log('CPU time: ' + ((user + system) / 1e6).toFixed(1) + 's');
});`)}`;

/** The `init` app, and what `generate model` writes for each model, without the migrations. */
async function writeProject(folder: string, size: number): Promise<void> {
  const packageJson = { [join(folder, 'package.json')]: '{ "type": "module" }' };
  writeFiles({ create: { ...templateFiles(folder), ...packageJson } });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/mosspole'));
  for (const name of ['@types', 'zod']) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  }

  const paths = resolvePaths(join(folder, 'mosspole.config.ts'), {});
  const inventory = new Map<string, Known>();
  const remember = async (name: string, file: string): Promise<void> => {
    const exported = (await import(pathToFileURL(file).href)) as Record<string, Model>;
    const [info, type] = [infoOf(exported[name]!), new GraphQLObjectType({ name, fields: {} })];
    inventory.set(name, { kind: 'model', name, file, info, type, inDatabase: true });
  };
  await remember('User', join(paths.modules, 'accounts/models.ts'));

  for (let index = 0; index < size; index++) {
    const name = `Thing${index}`;
    const fields = FIELDS.split(' ');
    if (index > 0) fields.push(`previous:Thing${index - 1}?`);
    if (index % GROUP > 0) fields.push(`group:Thing${index - (index % GROUP)}`);
    const layout = layoutOf(paths, name);
    const { files } = modelModule(
      { name, layout, inventory, runner: testRunnerOf(folder) },
      fields,
      {},
    );
    writeFiles({ create: files, update: registerModule(paths, folderOf(name)) });
    await remember(name, layout.models);
  }
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [20, 100, 200];
const FIGURES = ['CPU time', 'Total time', 'Instantiations', 'Memory used'];
console.log(['Models', ...FIGURES].join('\t'));
for (const size of sizes) {
  const folder = mkdtempSync(join(tmpdir(), 'mosspole-types-'));
  try {
    await writeProject(folder, size);
    const report = run(
      folder,
      process.execPath,
      '--import',
      REPORT_CPU,
      TSC,
      '--extendedDiagnostics',
    );
    const figures = FIGURES.map((name) => new RegExp(`^${name}: +(.+)$`, 'm').exec(report)?.[1]);
    console.log([size, ...figures].join('\t'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
