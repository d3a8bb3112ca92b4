import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { DefinitionError, messageOf, SetupError } from '../../errors.js';
import type { ModelInfo } from '../../model/info.js';
import type { Adapter } from '../contract.js';
import { unavailable } from '../failures.js';
import { type Shelf, tableAdapter, type Tables } from '../memory/adapter.js';
import { Table } from '../memory/table.js';
import { replaceFile } from './replace-file.js';

/**
 * Keeps one model in a file, as a JSON array of objects. A person may edit the file, also while it
 * is in use; one that cannot be read is reported and never overwritten. It suits one process.
 */
export function jsonFile(path: string): Adapter {
  return tableAdapter(new JsonShelf(resolve(path)));
}

class JsonShelf implements Shelf {
  readonly name = 'a JSON file';
  private model!: ModelInfo;
  private latest: Tables | undefined;
  /** The state of the file that each set of tables was read from or saved as. */
  private readonly versions = new WeakMap<Tables, string>();

  constructor(private readonly path: string) {}

  async open(models: readonly ModelInfo[]): Promise<void> {
    if (models.length !== 1) {
      const names = models.map(({ name }) => name).join(', ');
      throw new DefinitionError(
        `A JSON file holds one model, but got ${names}. Use a file for each.`,
      );
    }
    this.model = models[0]!;
    await this.refresh();
  }

  load(): Promise<Tables> {
    return this.refresh().catch((error: unknown) => Promise.reject(unavailable(error)));
  }

  async save(next: Tables, previous: Tables): Promise<void> {
    try {
      const { printRows } = await import('./format.js');
      const text = printRows(this.model, next.get(this.model)!.rows.values());
      await replaceFile(this.path, text, async () => {
        if ((await this.version()) !== this.versions.get(previous)) {
          throw new Error(`${this.path} was changed during a write, so the write was dropped.`);
        }
      });
      this.remember(await this.version(), next);
    } catch (error) {
      throw unavailable(error);
    }
  }

  private remember(version: string, tables: Tables): Tables {
    this.latest = tables;
    this.versions.set(tables, version);
    return tables;
  }

  private async refresh(): Promise<Tables> {
    try {
      const version = await this.version();
      if (this.latest && this.versions.get(this.latest) === version) return this.latest;
      const { parseRows } = await import('./format.js');
      const rows = version ? parseRows(this.model, await readFile(this.path)) : [];
      const empty = new Table(this.model, new Map(), this.latest?.get(this.model)?.counted);
      return this.remember(version, new Map([[this.model, empty.insert(rows).table]]));
    } catch (error) {
      const reason = messageOf(error).replace(/\.$/, '');
      throw new SetupError(`Cannot read ${this.path}: ${reason}. The file was left as it is.`, {
        cause: error,
      });
    }
  }

  /** Changes whenever the file does. It is empty while there is no file. */
  private async version(): Promise<string> {
    try {
      const { ino, size, mtimeNs } = await stat(this.path, { bigint: true });
      return `${ino} ${size} ${mtimeNs}`;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return '';
      throw error;
    }
  }
}
