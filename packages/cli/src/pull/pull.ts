import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import {
  isModel,
  migrationStatus,
  modelsAhead,
  modelsOf,
  type Pulled,
  type PulledModel,
  pullModels,
  withDatabase,
} from '@mosspole/data';
import { CommandError } from '../failure.js';
import { print, tell } from '../output.js';
import { importProjectFile, isSqlUrl, loadConfig, type Project } from '../project/config.js';
import { formatFiles } from '../project/format.js';
import { registerModule } from '../project/modules.js';
import { isTaken, writeFiles, type Written } from '../project/write-files.js';
import { writeMigration } from '../commands/migrate.js';
import { modelsSource, type ReadRule } from './models-source.js';
import { enumNames, namesInUse, namesOf } from './names.js';
import { indexSource, schemaSource } from './schema-source.js';

export interface PullFlags {
  readonly module: string;
  readonly read?: ReadRule;
  readonly table?: readonly string[];
  readonly key?: ReadonlyMap<string, readonly string[]>;
}

/** Adds a module for the tables of a database that the project has no model for. */
export async function pull(given: string | undefined, flags: PullFlags): Promise<void> {
  const project = await loadConfig();
  const { store, paths } = project;
  const url = given ?? store.database;
  if (!isSqlUrl(url)) {
    throw new CommandError('Only a SQL database can be pulled. Give its URL, or set DATABASE_URL.');
  }
  const folder = join(paths.modules, flags.module);
  if (isTaken(folder)) {
    throw new CommandError(
      `${relative('.', folder)} already exists. For new tables, name another module with --module.`,
    );
  }
  const { all, inDatabase } = modelsOf(store);
  // Otherwise those changes would slip into the migration that is only to describe tables.
  const ahead = store.migrations && modelsAhead(inDatabase, store.migrations);
  if (ahead) throw new CommandError(ahead);

  const inUse = namesInUse(
    project.schema,
    all.map(({ name }) => name),
  );
  const pulled = await pullModels(url, {
    tables: flags.table,
    keys: flags.key,
    skip: inDatabase.map(({ table }) => table),
    isTaken(name, earlier) {
      const others = new Set(earlier.flatMap(namesOf));
      return namesOf(name).some((wanted) => inUse.has(wanted) || others.has(wanted));
    },
  });
  const { models, notes } = pulled;
  const warnings = [
    ...(await ownTablesIn(project, url, pulled)),
    ...(flags.read ? secretsIn(models) : []),
  ];
  const listed = notes.map((note) => `\n- ${note}`).join('');
  if (models.length === 0) {
    throw new CommandError(
      `The database has no table that lacks a model and can have one.${listed}`,
    );
  }

  const enums = enumNames(models, inUse);
  const create = await formatFiles({
    [join(folder, 'models.ts')]: modelsSource(models, notes, enums, flags.read),
    [join(folder, 'schema.ts')]: schemaSource(models, enums),
    [join(folder, 'index.ts')]: indexSource(models),
  });
  const written = [
    writeFiles({ create, update: await formatFiles(registerModule(paths, flags.module)) }),
  ];
  try {
    await addDerived(project, flags.module, written);
  } catch (error) {
    for (const step of written.reverse()) step.undo();
    throw error;
  }

  print(written.flatMap(({ summary }) => summary || []).join('\n'));
  if (listed) print(`\nNot mapped, or mapped in part:${listed}`);
  const open = flags.read
    ? `can be read by ${flags.read === 'anyone' ? 'anyone' : 'those who sign in'}, and written by no one`
    : 'can be neither read nor written';
  print(
    `\nPulled ${models.length} of its tables and views. They ${open}, until you write rules in ${relative('.', join(folder, 'models.ts'))}.`,
  );
  if (url !== store.database)
    print('Set DATABASE_URL to this database before you start the server.');
  for (const warning of warnings) tell(`warning: ${warning}`);
}

/** Writes the migration that adopts the tables, checks that the schema builds, and prints it anew. */
async function addDerived(project: Project, name: string, written: Written[]): Promise<void> {
  const { store, paths } = project;
  if (store.migrations) {
    const exported = await importProjectFile(join(paths.modules, name, 'models.ts'));
    const models = [...store.models, ...Object.values(exported).filter(isModel)];
    const migration = await writeMigration(
      { paths, store: { ...store, models } },
      { name: `adopt ${name}`, keepTables: true },
    );
    if (migration) written.push(migration.written);
  }

  // This process has the project's modules as they were, so a new one builds the schema.
  const command = [...process.execArgv, process.argv[1]!, 'sdl'];
  const { stdout: sdl } = await promisify(execFile)(process.execPath, command, {
    maxBuffer: Infinity,
  }).catch(({ stderr }: { stderr: string }) => {
    const fault = stderr.replace(/^error: /m, '').trim();
    throw new CommandError(
      `The schema does not build with these tables, so no file was changed. Choose some with --table. ${fault}`,
    );
  });
  if (existsSync(paths.sdl)) written.push(writeFiles({ update: { [paths.sdl]: sdl } }));
}

/** Pulling writes nothing to the database, but the project's own migrations would, at its start. */
async function ownTablesIn(
  { store: { migrations = {} } }: Project,
  url: string,
  { skipped }: Pulled,
): Promise<string[]> {
  const status = await withDatabase(url, (db) => migrationStatus(db, migrations));
  const tables = status
    .flatMap(({ name, state }) => (state === 'pending' ? migrations[name]!.steps : []))
    .flatMap((step) => ('createTable' in step ? [step.createTable] : []));
  const clash = tables.find((table) => skipped.includes(table));
  if (clash !== undefined) {
    throw new CommandError(
      `The database has a table "${clash}", and a migration of this project would create one. Give the project's another name, in its model's \`table\` and in that migration, and pull again.`,
    );
  }
  return tables.length > 0
    ? [
        `Starting on this database will add the project's own tables to it: ${tables.join(', ')}, and those of its migration history. An app from "mosspole init --no-users" adds none.`,
      ]
    : [];
}

function secretsIn(models: readonly PulledModel[]): string[] {
  const secrets = models.flatMap((model) =>
    model.fields
      .filter(({ name }) => /passw|secret|token|apiKey/i.test(name))
      .map(({ name }) => `${model.name}.${name}`),
  );
  return secrets.length > 0
    ? [
        `Reading is open, and these look like secrets: ${secrets.join(', ')}. Guard them with \`readFields\`.`,
      ]
    : [];
}
