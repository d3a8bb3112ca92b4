import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Files } from '../project/write-files.js';
import { USER_FILES, WITHOUT_USERS } from './without-users.js';

const TEMPLATE = fileURLToPath(new URL('../../template', import.meta.url));

/** npm leaves a `.gitignore` out of a package, and Jest would take the test for one of ours. */
const RENAMED: Readonly<Record<string, string>> = {
  gitignore: '.gitignore',
  'test/accounts.ts': 'test/accounts.test.ts',
};

/** The files of a new app in `root`, with a table of users or without. */
export function templateFiles(root: string, users = true): Files {
  const files = Object.entries({ ...readTemplate(''), ...(!users && WITHOUT_USERS) });
  const wanted = files.filter(([path]) => users || !USER_FILES.includes(path));
  return Object.fromEntries(wanted.map(([path, text]) => [join(root, path), text]));
}

function readTemplate(folder: string): Files {
  const entries = readdirSync(join(TEMPLATE, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}${entry.name}`;
    if (entry.isDirectory()) return Object.entries(readTemplate(`${path}/`));
    return [[RENAMED[path] ?? path, readFileSync(join(TEMPLATE, path), 'utf8')]];
  });
  return Object.fromEntries(entries) as Files;
}
