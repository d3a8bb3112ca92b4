// Loads the project with its new module, and sends back the migration and the SDL that follow.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, modelsOf, newMigration } from '@mosspole/data';
import { loadConfig, type Project } from '../project/config.js';
import { formatFiles } from '../project/format.js';
import type { Changes } from '../project/write-files.js';
import { renderSchema } from '../sdl/render.js';
import type { Derived } from './apply.js';

async function derive(name: string): Promise<Changes> {
  const project = await loadConfig();
  const { schema, paths } = project;
  if (!schema.getType(name)) {
    throw new Error("The config's schema does not take its modules from modules.ts.");
  }
  const { create, update } = await migrationFor(project, name);
  const sdl = existsSync(paths.sdl) && { [paths.sdl]: await renderSchema(schema, 'sdl') };
  return { create, update: { ...update, ...sdl } };
}

async function migrationFor({ store, paths }: Project, name: string): Promise<Changes> {
  const { migrations } = store;
  const { all, inDatabase: models } = modelsOf(store);
  const elsewhere = all.filter((model) => !models.includes(model));
  const made = migrations && newMigration({ name: `add ${name}`, models, elsewhere, migrations });
  if (!made) return {};
  const [create, update] = await Promise.all(
    [`${made.name}.ts`, 'index.ts'].map((file) =>
      formatFiles({ [join(paths.migrations, file)]: made.files[file]! }),
    ),
  );
  return { create, update };
}

const derived: Derived = await derive(process.argv[2]!).then(
  (changes) => ({ changes }),
  (error: unknown) => ({ fault: messageOf(error) }),
);
process.send!(derived, () => process.exit());
