import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { didYouMean } from '@mosspole/data';
import type { GraphQLSchema } from 'graphql';
import type { Config } from 'mosspole';
import type { StoreOptions } from 'mosspole/data';
import { CommandError, describeProjectError, EXIT_FAILED } from '../failure.js';
import { readPackageJson } from './package-json.js';

export type Paths = Required<NonNullable<Config['paths']>>;

/** A loaded config file. */
export interface Project {
  /** The folder of the config file. */
  readonly root: string;
  readonly schema: GraphQLSchema;
  readonly store: StoreOptions;
  /** Absolute, with the defaults filled in. */
  readonly paths: Paths;
}

export const CONFIG_FILE = 'mosspole.config.ts';

export const DEFAULT_PATHS: Paths = {
  entry: 'src/main.ts',
  modules: 'src',
  migrations: 'src/migrations',
  tests: 'test',
  sdl: 'schema.graphql',
};

/** The absolute path of the config file: that of `--config`, or the one in the current folder. */
export function findConfig(): string {
  const given = process.env.MOSSPOLE_CONFIG;
  const file = resolve(given || CONFIG_FILE);
  if (existsSync(file)) return file;
  if (given) throw new CommandError(`The config file ${given} does not exist.`);
  // The project's own relative paths, such as its database's, count from where it is run.
  const above = foldersUp(dirname(file)).find((folder) => existsSync(resolve(folder, CONFIG_FILE)));
  throw new CommandError(
    `There is no ${CONFIG_FILE} in this folder. ` +
      (above ? `Run this in ${above}.` : 'Run "mosspole init", or name one with --config.'),
  );
}

/** Runs the config file, and so builds the schema. It opens no database. */
export async function loadConfig(): Promise<Project> {
  const file = findConfig();
  const root = dirname(file);
  const name = relative('.', file);
  const nearest = foldersUp(root).map(readPackageJson).find(Boolean);
  if (nearest?.type !== 'module' && !/\.m[jt]s$/.test(file)) {
    throw new CommandError(`${name} must be an ES module. Add "type": "module" to package.json.`);
  }

  const config = (await importProjectFile(file)).default as Partial<Config> | undefined;
  const { isSchema, validateSchema } = await import('graphql');
  if (!isSchema(config?.schema)) {
    throw new CommandError(
      `${name}: expected "export default defineConfig({ schema, store })", with a schema from builder.toSchema().`,
    );
  }
  const faults = validateSchema(config.schema).map(({ message }) => message);
  if (faults.length > 0) throw new CommandError(`The schema is not valid: ${faults.join('\n')}`);

  let store: StoreOptions | undefined;
  return {
    root,
    schema: config.schema,
    paths: resolvePaths(name, config.paths ?? {}),
    get store(): StoreOptions {
      store ??= typeof config.store === 'function' ? config.store() : config.store;
      if (Array.isArray(store?.models)) return store;
      throw new CommandError(`${name}: "store" must hold the options of openStore, with "models".`);
    },
  };
}

/** Whether a store's database is the URL of a SQL one, and so has tables and migrations. */
export function isSqlUrl(database: StoreOptions['database']): database is string {
  return typeof database === 'string' && database !== 'memory:';
}

let typeScriptRegistered = false;

/** Imports a TypeScript file of the project. What it prints meanwhile goes to standard error. */
export async function importProjectFile(file: string): Promise<Record<string, unknown>> {
  if (!typeScriptRegistered) {
    typeScriptRegistered = true;
    // Not `tsImport`: its namespace would give the project its own graphql and mosspole.
    (await import('tsx/esm/api')).register();
  }
  const write = process.stdout.write;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return (await import(pathToFileURL(file).href)) as Record<string, unknown>;
  } catch (cause) {
    throw new CommandError(describeProjectError(cause), EXIT_FAILED, { cause });
  } finally {
    process.stdout.write = write;
  }
}

export function resolvePaths(configFile: string, given: Partial<Paths>): Paths {
  const known = Object.keys(DEFAULT_PATHS);
  const set = Object.entries(given).filter(([, path]) => path !== undefined);
  const entries = [...Object.entries(DEFAULT_PATHS), ...set].map(([key, path]) => {
    const place = `${configFile}: paths.${key}`;
    if (!known.includes(key)) {
      throw new CommandError(
        `${place} is not one of ${known.join(', ')}.${didYouMean(key, known)}`,
      );
    }
    if (typeof path !== 'string') throw new CommandError(`${place} must be a path, as text.`);
    return [key, resolve(dirname(configFile), path)];
  });
  return Object.fromEntries(entries) as Paths;
}

function foldersUp(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))];
}
