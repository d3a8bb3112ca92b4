import { copyFile, mkdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));

function inPackage(name: string, path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), path);
}

/** The files that the page loads, in their order, and where a checkout of Mosspole has each. */
export const PAGE_FILES: Readonly<Record<string, () => string>> = {
  'graphiql.css': () => inPackage('graphiql', 'dist/style.css'),
  'page.css': () => join(here, '../../browser/page.css'),
  'react.js': () => inPackage('react', 'umd/react.production.min.js'),
  'react-dom.js': () => inPackage('react-dom', 'umd/react-dom.production.min.js'),
  'graphiql.js': () => inPackage('graphiql', 'dist/index.umd.js'),
  'page.js': () => join(here, '../../browser/page.js'),
};

const LICENSES = {
  'graphiql.LICENSE': () => inPackage('graphiql', 'LICENSE'),
  'react.LICENSE': () => inPackage('react', 'LICENSE'),
};

/** A build has its copies in the folder `assets` beside this file. */
export async function readPageFile(name: string): Promise<Buffer> {
  try {
    return await readFile(join(here, 'assets', name));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    return readFile(PAGE_FILES[name]!());
  }
}

/** For the build, so that an installed Mosspole needs neither GraphiQL nor React. */
export async function copyPageFiles(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const [name, source] of Object.entries({ ...PAGE_FILES, ...LICENSES })) {
    await copyFile(source(), join(folder, name));
  }
}
