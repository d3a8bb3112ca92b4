import { SetupError } from '../errors.js';
import type { ModelInfo } from '../model/info.js';
import { chunks } from '../query/conditions.js';
import type { Sources } from '../store/sources.js';
import { insidesOf, type Store } from '../store/store.js';
import { EncodingError } from './decode.js';
import { Malformed } from './faults.js';
import { type Destination, Loader } from './loader.js';
import { type FileOptions, readEntries, type SourceFile } from './read.js';
import { Report } from './report.js';

const BATCH_ROWS = 500;

export interface ImportFile extends SourceFile {
  readonly model: ModelInfo;
}

export interface ImportOptions extends FileOptions {
  /** Does everything, and then undoes it. */
  readonly dryRun?: boolean | undefined;
  /** Told how many rows of a file have been written. */
  readonly onProgress?: ((file: ImportFile, rows: number) => void) | undefined;
}

/**
 * Adds the files' rows in one transaction, and gives their numbers. No rule, hook or change event
 * is involved. With any fault it writes nothing, and rejects with an `ImportError`.
 */
export async function importFiles(
  store: Store,
  files: readonly ImportFile[],
  options: ImportOptions = {},
): Promise<number[]> {
  const { sources } = insidesOf(store);
  const models = files.map(({ model }) => model);
  checkImportable(sources, models);
  const report = new Report();
  const transaction = await sources.of(models[0]!).begin();
  const destination: Destination = { sources, transaction, refused: new Map() };
  const loaders = files.map(({ model, name }, index) => {
    const coming = new Set(models.slice(index));
    return new Loader(model, destination, coming, (fault) => report.add(name, fault));
  });
  try {
    for (const [index, file] of files.entries()) await load(file, loaders[index]!, report, options);
    for (const loader of loaders) await loader.finish();
    report.throwIfAny();
    await (options.dryRun ? transaction.rollback() : transaction.commit());
    return loaders.map(({ rows }) => rows);
  } catch (error) {
    await transaction.rollback();
    throw error;
  } finally {
    await Promise.all(loaders.map((loader) => loader.close()));
  }
}

async function load(
  file: ImportFile,
  loader: Loader,
  report: Report,
  options: ImportOptions,
): Promise<void> {
  const onNote = (note: string): void => options.onNote?.(`${file.name}: ${note}`);
  try {
    for await (const entries of readEntries(file.model, file, { ...options, onNote })) {
      for (const batch of chunks(entries, BATCH_ROWS)) await loader.load(batch);
      options.onProgress?.(file, loader.rows);
    }
  } catch (error) {
    if (error instanceof Malformed)
      report.add(file.name, { line: error.line, message: error.reason });
    else if (error instanceof EncodingError) {
      const advice = error.message.startsWith('line')
        ? ', or name its encoding with --encoding'
        : '';
      report.add(file.name, { line: 0, message: error.message + advice });
    } else throw error;
    // The rows that were not read would make every reference to them a fault.
    report.throwIfAny();
  }
}

function checkImportable(sources: Sources, models: readonly ModelInfo[]): void {
  for (const model of models) {
    const { atomic, name } = sources.of(model);
    if (model.view)
      throw new SetupError(`${model.name} is a view, so nothing can be imported into it.`);
    if (!atomic) {
      throw new SetupError(
        `${model.name} is kept in ${name}, which cannot make an import all or nothing.`,
      );
    }
  }
  sources.checkWritable(models, Infinity);
}
