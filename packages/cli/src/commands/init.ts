import type { Command } from 'commander';
import type { InitOptions } from '../init/init.js';
import { examples } from '../output.js';

export function initCommand(program: Command): void {
  program
    .command('init')
    .description('write a small app into this folder, overwriting nothing')
    .option('--no-install', 'do not install what the app adds to package.json')
    .option('--no-users', 'add no table of users, as for a database that you may only read')
    .addHelpText('after', examples('init', 'init --no-users'))
    .action(async (options: InitOptions) => {
      const { init } = await import('../init/init.js');
      await init(process.cwd(), options);
    });
}
