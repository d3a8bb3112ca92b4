import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { modelsAhead, modelsOf } from '@mosspole/data';
import { CommandError } from '../failure.js';
import { print, tell } from '../output.js';
import { importProjectFile, loadConfig } from '../project/config.js';
import { addModule } from './apply.js';
import { takeInventory } from './inventory.js';
import { type Generation, layoutOf, type Module } from './module.js';
import { checkTypeName } from './names.js';
import { testRunnerOf } from './test-runner.js';

/** Adds the module that `make` describes to the project, or changes nothing. */
export async function generate(
  name: string,
  make: (generation: Generation) => Module,
): Promise<void> {
  const project = await loadConfig();
  const { schema, store, root, paths } = project;
  const inventory = await takeInventory(project);
  checkTypeName(name, schema, inventory);

  const layout = layoutOf(paths, name);
  for (const { name: needed, file } of [layout.builder, ...layout.api]) {
    if (existsSync(file) && needed in (await importProjectFile(file))) continue;
    throw new CommandError(
      `${relative('.', file)} must export "${needed}" for generated code to use.`,
    );
  }
  const { files, notes } = make({ name, layout, inventory, runner: testRunnerOf(root) });

  // The new migration would take in changes that nobody has looked at.
  const ahead = store.migrations && modelsAhead(modelsOf(store).inDatabase, store.migrations);
  if (ahead) throw new CommandError(ahead);

  print(await addModule(name, files, paths));
  for (const note of notes) tell(note);
}
