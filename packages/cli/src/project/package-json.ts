import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isPlainObject, messageOf } from '@mosspole/data';
import { CommandError } from '../failure.js';

type Entries = Readonly<Record<string, string>>;

export interface PackageJson {
  readonly type?: string;
  readonly scripts?: Entries;
  readonly dependencies?: Entries;
  readonly devDependencies?: Entries;
  readonly [key: string]: unknown;
}

/** A folder's package.json, if it has one. */
export function readPackageJson(folder: string): PackageJson | undefined {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  try {
    const value: unknown = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    if (isPlainObject(value)) return value;
    throw new Error('expected an object');
  } catch (error) {
    throw new CommandError(`${file} cannot be read: ${messageOf(error)}`);
  }
}
