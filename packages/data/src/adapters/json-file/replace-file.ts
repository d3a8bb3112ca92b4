import { randomBytes } from 'node:crypto';
import { mkdir, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

/**
 * Replaces a file so that a crash or power cut at any moment leaves the old one or the new.
 * `confirm` runs just before the swap, and calls it off by rejecting.
 */
export async function replaceFile(
  path: string,
  text: string | AsyncIterable<string>,
  confirm?: () => Promise<void>,
): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const folder = dirname(target);
  await mkdir(folder, { recursive: true });
  const previous = await stat(target).catch(() => undefined);
  const draft = `${target}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    const file = await open(draft, 'wx', previous?.mode);
    try {
      // The umask has cut the mode that `open` was given. Not every file system has modes.
      if (previous) await file.chmod(previous.mode).catch(() => {});
      await writeFile(file, text);
      await file.sync();
    } finally {
      await file.close();
    }
    await confirm?.();
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  // The new name is durable only once the folder is. Windows cannot open a folder.
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}
