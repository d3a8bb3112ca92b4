import { randomBytes } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync } from 'node:fs';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { messageOf } from '@mosspole/data';
import { CommandError } from '../failure.js';

/** The text of files, by absolute path. */
export type Files = Readonly<Record<string, string>>;

export interface Changes {
  /** Files that must not exist yet. */
  readonly create?: Files;
  /** Files that are replaced, or created if they are missing. */
  readonly update?: Files;
}

export interface Written {
  /** A line for each file, such as `created src/shop/models.ts`. */
  readonly summary: string;
  /** Puts everything back as it was. */
  undo(): void;
}

/** Writes every file or none. It is synchronous, so no signal handler runs halfway through. */
export function writeFiles({ create = {}, update = {} }: Changes): Written {
  const taken = Object.keys(create).filter(isTaken);
  if (taken.length > 0) {
    const names = taken.map((path) => relative('.', path)).join(', ');
    throw new CommandError(
      `${names} already ${taken.length === 1 ? 'exists' : 'exist'}. No file was changed.`,
    );
  }

  const steps: (() => void)[] = [];
  const undo = (): void => {
    while (steps.length > 0) steps.pop()!();
  };
  const lines: string[] = [];
  for (const [path, text] of Object.entries({ ...create, ...update })) {
    try {
      const before = existsSync(path) ? readFileSync(path) : undefined;
      if (before?.equals(Buffer.from(text))) continue;
      const folder = mkdirSync(dirname(path), { recursive: true });
      if (folder) steps.push(() => rmSync(folder, { recursive: true }));
      replace(path, text);
      steps.push(() => (before ? replace(path, before) : rmSync(path)));
      lines.push(`${before ? 'updated' : 'created'} ${relative('.', path)}`);
    } catch (error) {
      undo();
      throw new CommandError(
        `${relative('.', path)} cannot be written: ${messageOf(error)}. No file was changed.`,
      );
    }
  }
  return { summary: lines.join('\n'), undo };
}

/** Unlike `existsSync`, this sees a link that leads nowhere. */
export function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** A watcher, or a full disk, never meets half a file. */
function replace(path: string, content: string | Buffer): void {
  const previous = statSync(path, { throwIfNoEntry: false });
  const target = previous ? realpathSync(path) : path;
  const draft = `${target}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    writeFileSync(draft, content, { flag: 'wx', mode: previous?.mode });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
