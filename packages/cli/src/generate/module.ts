import { join } from 'node:path';
import type { Paths } from '../project/config.js';
import type { Files } from '../project/write-files.js';
import type { Exported, Inventory } from './inventory.js';
import { folderOf } from './names.js';
import type { TestRunner } from './test-runner.js';

/** What a generator works from. */
export interface Generation {
  readonly name: string;
  readonly layout: Layout;
  readonly inventory: Inventory;
  readonly runner: TestRunner;
}

/** What a generator makes. */
export interface Module {
  readonly files: Files;
  /** What the user should know of it. */
  readonly notes: readonly string[];
}

/** Where the files of a new type go, and what they import from the project. */
export interface Layout {
  readonly models: string;
  readonly schema: string;
  readonly index: string;
  readonly test: string;
  readonly builder: Exported;
  /** The project's `models` and `schema`. */
  readonly api: readonly Exported[];
}

export function layoutOf(paths: Paths, name: string): Layout {
  const folder = join(paths.modules, folderOf(name));
  return {
    models: join(folder, 'models.ts'),
    schema: join(folder, 'schema.ts'),
    index: join(folder, 'index.ts'),
    test: join(paths.tests, `${folderOf(name)}.test.ts`),
    builder: { name: 'builder', file: join(paths.modules, 'builder.ts') },
    api: ['models', 'schema'].map((name) => ({ name, file: join(paths.modules, 'index.ts') })),
  };
}

export function indexSource(model?: string): string {
  const imported = model ? `import { ${model} } from './models.js';\n` : '';
  return `${imported}import './schema.js';\n\nexport const models = [${model ?? ''}];\n`;
}
