import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Files } from '../project/write-files.js';

const TEMPLATE = fileURLToPath(new URL('../../template', import.meta.url));

/** npm leaves a `.gitignore` out of a package, and Jest would take the test for one of ours. */
const RENAMED: Readonly<Record<string, string>> = {
  gitignore: '.gitignore',
  'test/accounts.ts': 'test/accounts.test.ts',
};

/** The files of a new app in `root`. */
export function templateFiles(root: string, folder = ''): Files {
  const entries = readdirSync(join(TEMPLATE, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}${entry.name}`;
    if (entry.isDirectory()) return Object.entries(templateFiles(root, `${path}/`));
    return [[join(root, RENAMED[path] ?? path), readFileSync(join(TEMPLATE, path), 'utf8')]];
  });
  return Object.fromEntries(entries) as Files;
}
