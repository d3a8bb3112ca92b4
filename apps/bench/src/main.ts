import { Command, InvalidArgumentError, Option } from 'commander';
import { compare } from './compare.js';
import { Failure } from './failure.js';
import { type EngineName, ENGINES, growth } from './growth.js';
import type { Schedule } from './load/rounds.js';
import { wrkVersion } from './load/wrk.js';
import { runToEnd } from './process/cleanup.js';
import { profile } from './profile.js';
import { record, redraw } from './report/record.js';
import { comparisonTables, growthTables } from './report/tables.js';
import { SERVER_NAMES, type ServerName } from './servers.js';
import { compile } from './setup/compile.js';
import { installPeers } from './setup/install.js';
import { WORKLOAD_NAMES, type WorkloadName } from './workloads.js';

interface Flags extends Schedule {
  readonly servers: ServerName[];
  readonly workloads: WorkloadName[];
  readonly engines: EngineName[];
  readonly profile?: WorkloadName;
  readonly record?: true;
}

function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,4}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to 9999.`);
  };
}

/** Picks some of the names. A recorded run has them all. */
function someOf(flag: string, names: readonly string[]): Option {
  return new Option(`${flag} <names>`, 'with commas between')
    .default(names, names.join(','))
    .conflicts('record')
    .argParser((text) => {
      const given = text.split(',');
      const unknown = given.find((name) => !names.includes(name));
      if (unknown === undefined) return names.filter((name) => given.includes(name));
      throw new InvalidArgumentError(`"${unknown}" is not one of ${names.join(', ')}.`);
    });
}

function measuring(command: Command): Command {
  return command
    .option('--rounds <count>', 'how often each is measured', wholeNumber(1), 5)
    .option('--seconds <count>', 'the length of each measurement', wholeNumber(1), 3)
    .option('--warmup <seconds>', 'unmeasured load before the first round', wholeNumber(0), 5)
    .option('--record', 'save the results, and rewrite docs/performance.md and its chart')
    .hook('preAction', async () => {
      await wrkVersion();
      await compile().catch(() => {
        throw new Failure('The source does not compile.');
      });
    });
}

const program = new Command('pnpm bench');

measuring(program.command('compare', { isDefault: true }))
  .description('measure Mosspole and its peers (the default)')
  .addOption(someOf('--servers', SERVER_NAMES))
  .addOption(someOf('--workloads', WORKLOAD_NAMES))
  .addOption(
    new Option('--profile <workload>', 'write a CPU profile of Mosspole instead')
      .choices(WORKLOAD_NAMES)
      .conflicts(['record', 'servers', 'workloads', 'rounds']),
  )
  .action(async (flags: Flags) => {
    const node = await installPeers();
    if (flags.profile) return console.log(await profile(node, flags.profile, flags));
    const results = await compare(node, flags.servers, flags.workloads, flags);
    console.log(`\n${comparisonTables(results)}`);
    if (flags.record) await record('comparison', results);
  });

measuring(program.command('growth'))
  .description('measure Mosspole with ten times the rows, its start and its memory')
  .addOption(someOf('--engines', Object.keys(ENGINES)))
  .action(async (flags: Flags) => {
    const results = await growth(flags.engines, flags);
    console.log(`\n${growthTables(results)}`);
    if (flags.record) await record('growth', results);
  });

program
  .command('redraw')
  .description('rewrite docs/performance.md and its chart from the saved results')
  .action(redraw);

runToEnd(() => program.parseAsync());
