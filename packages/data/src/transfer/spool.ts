import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';

/** Keeps batches of values in a temporary file, so that their number costs no memory. */
export class Spool<T> {
  private file: FileHandle | undefined;
  private folder: string | undefined;
  private readonly sizes: number[] = [];

  async add(batch: readonly T[]): Promise<void> {
    if (batch.length === 0) return;
    if (!this.file) {
      this.folder = await mkdtemp(join(tmpdir(), 'mosspole-import-'));
      this.file = await open(join(this.folder, 'spool'), 'a+');
      // Where an open file can be removed, even a killed process leaves nothing behind.
      await rm(this.folder, { recursive: true }).catch(() => {});
    }
    const bytes = serialize(batch);
    await this.file.appendFile(bytes);
    this.sizes.push(bytes.length);
  }

  async *batches(): AsyncGenerator<T[]> {
    let position = 0;
    for (const size of this.sizes) {
      const { buffer } = await this.file!.read(Buffer.alloc(size), 0, size, position);
      position += size;
      yield deserialize(buffer) as T[];
    }
  }

  async close(): Promise<void> {
    await this.file?.close();
    if (this.folder) await rm(this.folder, { recursive: true, force: true });
  }
}
