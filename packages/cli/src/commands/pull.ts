import { type Command, InvalidArgumentError, Option } from 'commander';
import { examples } from '../output.js';
import type { PullFlags } from '../pull/pull.js';

export function pullCommand(program: Command): void {
  program
    .command('pull')
    .description('write models and a schema for an existing database, changing nothing in it')
    .argument('[url]', "the database (default: the store's, as from DATABASE_URL)")
    .addOption(
      new Option('--read <who>', 'open reading; otherwise everything is closed').choices([
        'anyone',
        'signedIn',
      ]),
    )
    .option('--module <name>', 'the folder to write', moduleName, 'pulled')
    .option(
      '--table <name>',
      'pull only this table or view; repeatable',
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .option(
      '--key <table=columns>',
      'the key of a view, or of a table without one; repeatable',
      addKey,
    )
    .addHelpText(
      'after',
      examples(
        'pull --read anyone',
        'pull sqlite:shop.db --module shop',
        'pull --key monthly_sales=year,month',
      ),
    )
    .action(async (url: string | undefined, flags: PullFlags) => {
      const { pull } = await import('../pull/pull.js');
      await pull(url, flags);
    });
}

function moduleName(name: string): string {
  if (/^[a-z][a-z\d-]*$/.test(name)) return name;
  throw new InvalidArgumentError('Expected small letters, digits and -, as in "music-store".');
}

function addKey(text: string, keys = new Map<string, string[]>()): Map<string, string[]> {
  const [, table, columns] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!table || !columns)
    throw new InvalidArgumentError('Expected TABLE=COLUMN or TABLE=COLUMN,COLUMN.');
  return keys.set(table, columns.split(','));
}
