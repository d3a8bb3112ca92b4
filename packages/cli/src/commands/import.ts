import { createReadStream, statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import {
  FORMATS,
  type ImportFile,
  type ImportOptions,
  loadImporter,
  type ModelInfo,
} from '@mosspole/data';
import { type Command, Option } from 'commander';
import { CommandError } from '../failure.js';
import { examples, print, tell } from '../output.js';
import { loadConfig } from '../project/config.js';
import { countOfRows, Progress } from '../transfer/progress.js';
import { modelNamed, withStore } from '../transfer/store.js';

type Options = Pick<
  ImportOptions,
  'format' | 'encoding' | 'dryRun' | 'skipUnknown' | 'decimalMark'
>;

export function importCommand(program: Command): void {
  program
    .command('import')
    .description('add the rows of a JSON, JSON Lines or CSV file to a model, all or nothing')
    .argument('<model>', "the model's name")
    .argument('<file>', 'the file, or - for standard input')
    .argument('[more...]', 'further pairs of model and file, for the same transaction')
    .option('--dry-run', 'check everything, and write nothing')
    .addOption(new Option('--format <format>', 'the format, if it cannot be told').choices(FORMATS))
    .option('--encoding <name>', 'the encoding, such as windows-1250, if it cannot be told')
    .addOption(
      new Option('--decimal-mark <mark>', 'what starts a fraction in CSV').choices(['.', ',']),
    )
    .option('--skip-unknown', 'ignore columns and keys that name no field')
    .addHelpText(
      'after',
      examples('import Cat cats.csv --dry-run', 'import Location locations.json Cat cats.jsonl'),
    )
    .action((model: string, file: string, more: string[], options: Options) =>
      runImport([model, file, ...more], options),
    );
}

async function runImport(pairs: readonly string[], options: Options): Promise<void> {
  if (pairs.length % 2 !== 0) {
    throw new CommandError(`Expected pairs of model and file, but "${pairs.at(-1)}" is left over.`);
  }
  if (pairs.indexOf('-') !== pairs.lastIndexOf('-')) {
    throw new CommandError('Standard input can be read only once. Name a file for the others.');
  }
  // Few rows are held at a time, but V8 would let their garbage grow to several times the heap.
  setFlagsFromString('--heap-growing-percent=30');
  const { store: storeOptions } = await loadConfig();
  const files = pairs
    .filter((_, index) => index % 2 === 0)
    .map((name, index) => fileAt(pairs[2 * index + 1]!, modelNamed(storeOptions, name)));
  const importFiles = await loadImporter();
  const progress = new Progress();
  const counts = await withStore(storeOptions, !options.dryRun, (store) =>
    importFiles(store, files, {
      ...options,
      onProgress: ({ model }, rows) => progress.show(`${model.name}: ${countOfRows(rows)}`),
      onNote(note) {
        progress.clear();
        tell(`note: ${note}`);
      },
    }),
  ).finally(() => progress.clear());
  const verb = options.dryRun ? 'Would import' : 'Imported';
  files.forEach(({ model }, index) =>
    print(`${verb} ${countOfRows(counts[index]!)} into ${model.name}.`),
  );
}

function fileAt(path: string, model: ModelInfo): ImportFile {
  if (path === '-') return { model, name: 'stdin', bytes: process.stdin };
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found || found.isDirectory()) {
    throw new CommandError(`${path} ${found ? 'is a folder, not a file' : 'does not exist'}.`);
  }
  // Opened only when it is read: until then, no one would hear the stream's error.
  const bytes = { [Symbol.asyncIterator]: () => createReadStream(path)[Symbol.asyncIterator]() };
  return { model, name: path, bytes };
}
