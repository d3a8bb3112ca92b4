import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import {
  isMissingFile,
  migrateUp,
  type Migrations,
  type MigrationStatus,
  migrationStatus,
  missingFrom,
  modelsAhead,
  modelsOf,
  newMigration,
  type NewMigrationOptions,
  pendingOf,
  withDatabase,
} from '@mosspole/data';
import type { Command } from 'commander';
import { CommandError, EXIT_FOUND } from '../failure.js';
import { examples, print, tell } from '../output.js';
import { isSqlUrl, loadConfig, type Project } from '../project/config.js';
import { formatFiles } from '../project/format.js';
import { type Files, writeFiles, type Written } from '../project/write-files.js';

interface NewOptions {
  readonly rename?: string[];
  readonly allowDataLoss?: boolean;
  readonly adopt?: boolean;
  readonly empty?: boolean;
}

export function migrateCommand(program: Command): void {
  const migrate = program
    .command('migrate')
    .description('write, run and list migrations; they go forward only');
  migrate
    .command('new')
    .description('write a migration for the changes to the models; no database is opened')
    .argument('<name>', 'a few words, such as add_cats')
    .option(
      '--rename <old=new>',
      'keep the data of a renamed table (OLD=NEW) or column (TABLE.OLD=NEW); repeatable',
      (rename: string, earlier: string[] = []) => [...earlier, rename],
    )
    .option('--allow-data-loss', 'write steps that drop a table or a column, or round values')
    .option('--adopt', 'only record the changes to adopted tables: they have been made already')
    .option('--empty', 'write a migration even if no model changed, for steps of your own')
    .addHelpText(
      'after',
      examples('migrate new add_cats', 'migrate new titles --rename Post.name=title'),
    )
    .action(create);
  migrate
    .command('up')
    .description('run the pending migrations')
    .addHelpText('after', examples('migrate up'))
    .action(up);
  migrate
    .command('status')
    .description('list the migrations; exits with 1 unless models, migrations and database agree')
    .addHelpText('after', examples('migrate status'))
    .action(status);
}

async function create(name: string, { rename: renames, ...flags }: NewOptions): Promise<void> {
  const project = await loadConfig();
  const made = await writeMigration(project, { ...flags, name, renames });
  if (!made)
    return print('The migrations match the models. For one with steps of your own, add --empty.');
  print(made.written.summary);
  for (const warning of made.warnings) tell(`warning: ${warning}`);
  if (!project.store.migrations) tell(wiring(project.paths.migrations));
}

/** Writes the migration that the store's models need, if they need one. */
export async function writeMigration(
  { store, paths }: Pick<Project, 'store' | 'paths'>,
  options: Omit<NewMigrationOptions, 'models' | 'elsewhere' | 'migrations'>,
): Promise<{ written: Written; warnings: readonly string[] } | undefined> {
  const { migrations = {} } = store;
  refuseUnlisted(paths.migrations, migrations);
  const { all, inDatabase: models } = modelsOf(store);
  const elsewhere = all.filter((model) => !models.includes(model));
  const made = newMigration({ ...options, models, elsewhere, migrations });
  if (!made) return undefined;
  const file = (name: string): Promise<Files> =>
    formatFiles({ [join(paths.migrations, name)]: made.files[name]! });
  const written = writeFiles({
    create: await file(`${made.name}.ts`),
    update: await file('index.ts'),
  });
  return { written, warnings: made.warnings };
}

/** The next migration would repeat the steps of one that the store does not know. */
function refuseUnlisted(folder: string, migrations: Migrations): void {
  const files = existsSync(folder) ? readdirSync(folder) : [];
  const names = files.flatMap((file) => /^(\d[^.]*)\.ts$/.exec(file)?.[1] ?? []);
  const unlisted = names.find((name) => !Object.hasOwn(migrations, name));
  if (unlisted === undefined) return;
  throw new CommandError(
    `${relative('.', join(folder, unlisted))}.ts is not among the store's migrations. List it in index.ts, or delete it. ${wiring(folder)}`,
  );
}

function wiring(folder: string): string {
  return `The store's \`migrations\` must be the default export of ${relative('.', join(folder, 'index.ts'))}.`;
}

async function up(): Promise<void> {
  const project = await loadConfig();
  const { url, migrations, ahead } = targetOf(project);
  const applied = await withDatabase(url, (db) => migrateUp(db, migrations));
  print(applied.map((name) => `applied ${name}`).join('\n') || 'No migration is pending.');
  if (ahead) tell(`warning: ${ahead}`);
}

async function status(): Promise<void> {
  const { url, migrations, ahead } = targetOf(await loadConfig());
  const list: MigrationStatus[] = isMissingFile(url)
    ? Object.keys(migrations)
        .sort()
        .map((name) => ({ name, state: 'pending' }))
    : await withDatabase(url, (db) => migrationStatus(db, migrations));
  const width = Math.max(...list.map(({ name }) => name.length));
  for (const { name, state, appliedAt, done } of list) {
    const detail = {
      applied: appliedAt,
      adopted: 'its tables exist, so nothing has to run',
      pending: '',
      partial: `stopped after step ${done} of ${migrations[name]?.steps.length}`,
      unknown: 'in the database, but not in the code',
    }[state];
    print(`${name.padEnd(width)}  ${state}  ${detail}`.trimEnd());
  }

  const database = historyVerdict(list) ?? (await tablesVerdict(url, migrations));
  const verdicts = [database, ahead].filter((verdict) => verdict !== undefined);
  print(verdicts.join('\n') || 'The models, the migrations and the database agree.');
  if (verdicts.length > 0) process.exitCode = EXIT_FOUND;
}

function historyVerdict(list: readonly MigrationStatus[]): string | undefined {
  try {
    return pendingOf(list).length > 0 ? 'Run "mosspole migrate up".' : undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

async function tablesVerdict(url: string, migrations: Migrations): Promise<string | undefined> {
  if (isMissingFile(url)) return undefined;
  const missing = await withDatabase(url, (db) => missingFrom(db, migrations));
  if (missing.length === 0) return undefined;
  return `The database lacks ${missing.join(', ')}, which the migrations describe. It was changed outside them: undo that change.`;
}

function targetOf({ store, paths }: Project): {
  url: string;
  migrations: Migrations;
  ahead: string | undefined;
} {
  const { database: url, migrations } = store;
  if (!isSqlUrl(url)) {
    throw new CommandError('Only a SQL database has migrations. Set DATABASE_URL to one.');
  }
  if (!migrations) {
    throw new CommandError(
      `The store has no migrations. Run "mosspole migrate new initial". ${wiring(paths.migrations)}`,
    );
  }
  return { url, migrations, ahead: modelsAhead(modelsOf(store).inDatabase, migrations) };
}
