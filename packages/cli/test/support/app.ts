import { join } from 'node:path';
import { templateFiles } from '../../src/init/template.js';
import { addFiles, projectWith, repository, start } from './cli.js';

/** The app that `mosspole init` writes, on the sources in this repository. */
export function newApp(files: Record<string, string> = {}, users = true) {
  const folder = projectWith({});
  const { 'tsconfig.json': _, ...template } = templateFiles('', users);
  addFiles(folder, { ...template, ...files });
  return folder;
}

/** Runs one of this repository's tools in a folder. */
export function runTool(cwd: string, name: string, ...args: string[]) {
  return start(join(repository, 'node_modules/.bin', name), args, { cwd }).result;
}

/** Waits until `read` gives text that matches, and gives the match. */
export async function waitFor(read: () => string, pattern: RegExp) {
  for (const deadline = Date.now() + 100_000; Date.now() < deadline;) {
    const match = pattern.exec(read());
    if (match) return match;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`${pattern} never came in:\n${read()}`);
}
