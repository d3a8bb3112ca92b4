import type { Command } from 'commander';
import { examples } from '../output.js';

export function initCommand(program: Command): void {
  program
    .command('init')
    .description('write a small app into this folder, overwriting nothing')
    .option('--no-install', 'do not install what the app adds to package.json')
    .addHelpText('after', examples('init'))
    .action(async ({ install }: { install: boolean }) => {
      const { init } = await import('../init/init.js');
      await init(process.cwd(), install);
    });
}
