import { type Command, Option } from 'commander';
import type { RENDERERS, Report } from '../diff/report.js';
import { CommandError, EXIT_FOUND } from '../failure.js';
import { examples, print } from '../output.js';

interface Options {
  readonly format: keyof typeof RENDERERS;
  readonly operations?: readonly string[];
  readonly header?: readonly string[];
}

export function diffCommand(program: Command): void {
  program
    .command('diff')
    .description('compare two schemas, and exit with 1 on a breaking change')
    .argument('<old>', 'an SDL or introspection file, a URL, git:REF, git:REF:PATH or - for stdin')
    .argument('[new]', 'the same kinds (default: the schema in the code)')
    .option(
      '--operations <glob...>',
      'fail only on changes that break the operations in these files; put it last',
    )
    .option(
      '-H, --header <header>',
      'send "Name: value" to a URL; may be repeated',
      (header: string, earlier: string[] = []) => [...earlier, header],
    )
    .addOption(
      new Option('-f, --format <format>', 'the form of the report')
        .choices(['text', 'markdown', 'json'])
        .default('text'),
    )
    .addHelpText(
      'after',
      examples(
        'diff git:main',
        'diff old.graphql new.json --format markdown',
        'diff http://localhost:4000/graphql',
        'diff git:main --operations "../web/src/**/*.{graphql,ts,tsx}"',
      ),
    )
    .action(diff);
}

async function diff(old: string, next: string | undefined, options: Options): Promise<void> {
  if (old === '-' && next === '-') throw new CommandError('Only one schema can come from stdin.');
  const { readSchema } = await import('../diff/sources.js');
  const { findChanges } = await import('../diff/changes.js');
  const { isBreaking, RENDERERS } = await import('../diff/report.js');

  const headers = options.header ?? [];
  const before = await readSchema(old, { headers, other: next });
  const after = await readSchema(next, { headers, other: old });
  let report: Report = { changes: await findChanges(before, after) };
  if (options.operations) {
    const { readOperations } = await import('../diff/operations.js');
    const { findImpact } = await import('../diff/impact.js');
    const operations = await readOperations(options.operations);
    const findings = findImpact(operations, before.schema, after.schema, report.changes);
    report = { ...report, operations: { checked: operations.length, findings } };
  }
  if (isBreaking(report)) process.exitCode = EXIT_FOUND;
  print(RENDERERS[options.format](report));
}
