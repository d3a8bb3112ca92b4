import { messageOf } from '@mosspole/data';
import { Command, CommanderError } from 'commander';
import { devCommand } from './commands/dev.js';
import { diffCommand } from './commands/diff.js';
import { exportCommand } from './commands/export.js';
import { generateCommand } from './commands/generate.js';
import { importCommand } from './commands/import.js';
import { initCommand } from './commands/init.js';
import { migrateCommand } from './commands/migrate.js';
import { pullCommand } from './commands/pull.js';
import { sdlCommand } from './commands/sdl.js';
import { CommandError, EXIT_FAILED, isExpected } from './failure.js';
import { manifest } from './manifest.js';
import { examples, tell } from './output.js';

/** Each adds one command, and loads what is heavy only when that command runs. */
const COMMANDS: readonly ((program: Command) => unknown)[] = [
  initCommand,
  generateCommand,
  devCommand,
  sdlCommand,
  diffCommand,
  migrateCommand,
  pullCommand,
  importCommand,
  exportCommand,
];

function createProgram(): Command {
  const program = new Command('mosspole')
    .description('Build a GraphQL API, and hand its schema to those who use it.')
    .version(manifest.version, '-v, --version', 'print the version')
    .option('-c, --config <file>', 'the config file (default: "mosspole.config.ts")')
    .configureHelp({ showGlobalOptions: true })
    .exitOverride()
    .addHelpText(
      'after',
      examples(
        'init',
        'generate model Shop name:string rating:int?',
        'sdl --out schema.graphql',
        'diff git:main',
      ),
    )
    // In the environment, it also reaches the processes that a command starts.
    .on('option:config', (file: string) => (process.env.MOSSPOLE_CONFIG = file));
  for (const addCommand of COMMANDS) addCommand(program);
  return program;
}

/** Runs a command line. A failure is reported on standard error and in `process.exitCode`. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      // Commander has printed its message.
      process.exitCode = error.exitCode === 0 ? 0 : EXIT_FAILED;
      return;
    }
    process.exitCode = error instanceof CommandError ? error.exitCode : EXIT_FAILED;
    if (isExpected(error)) tell(`error: ${messageOf(error)}`);
    if (!isExpected(error) || process.env.MOSSPOLE_DEBUG) console.error(error);
  }
}
