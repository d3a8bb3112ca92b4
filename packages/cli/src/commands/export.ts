import { createWriteStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { type Format, formatOfName, FORMATS, loadExporter, replaceFile } from '@mosspole/data';
import { type Command, Option } from 'commander';
import { examples, tell } from '../output.js';
import { loadConfig } from '../project/config.js';
import { countOfRows, Progress } from '../transfer/progress.js';
import { modelNamed, withStore } from '../transfer/store.js';

interface Options {
  readonly out?: string;
  readonly format?: Format;
}

export function exportCommand(program: Command): void {
  program
    .command('export')
    .description("write all of a model's rows as JSON, JSON Lines or CSV")
    .argument('<model>', "the model's name")
    .option('-o, --out <file>', 'write to this file instead of standard output')
    .addOption(
      new Option('--format <format>', "the format; else that of the file's name, or json").choices(
        FORMATS,
      ),
    )
    .addHelpText('after', examples('export Cat --out cats.csv', 'export Cat --format jsonl'))
    .action(runExport);
}

async function runExport(name: string, { out, format }: Options): Promise<void> {
  const { store: storeOptions } = await loadConfig();
  const model = modelNamed(storeOptions, name);
  const exportText = await loadExporter();
  const progress = new Progress();
  let count = 0;
  const onProgress = (rows: number): void => {
    count = rows;
    if (out || !process.stdout.isTTY) progress.show(`${model.name}: ${countOfRows(rows)}`);
  };
  await withStore(storeOptions, false, (store) =>
    write(exportText(store, model, format ?? formatOfName(out ?? '') ?? 'json', onProgress), out),
  ).finally(() => progress.clear());
  if (out) tell(`Exported ${countOfRows(count)} of ${model.name} to ${out}.`);
}

/** A file is replaced only by a whole export. A pipe or device is written to as it is. */
async function write(text: AsyncIterable<string>, path: string | undefined): Promise<void> {
  if (path && statSync(path, { throwIfNoEntry: false })?.isFile() !== false) {
    return replaceFile(path, text);
  }
  try {
    await (path
      ? pipeline(text, createWriteStream(path))
      : pipeline(text, process.stdout, { end: false }));
  } catch (error) {
    // A reader such as `head` has seen enough.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}
