import { dirname } from 'node:path';
import type { Command } from 'commander';
import { examples } from '../output.js';
import { findConfig } from '../project/config.js';

export function devCommand(program: Command): void {
  program
    .command('dev')
    .description('run the server, and on each change restart it and rewrite the SDL file')
    .addHelpText('after', examples('dev'))
    .action(async () => {
      const root = dirname(findConfig());
      const { supervise } = await import('../dev/supervisor.js');
      await supervise(root);
    });
}
