import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { CommandError } from '../failure.js';
import type { Paths } from './config.js';
import type { Files } from './write-files.js';

type Place = Pick<Paths, 'modules'>;

/** The folders that `modules.ts` names. */
export function listModules(paths: Place): string[] {
  return readModules(paths).lines.flatMap(
    ({ from }) => /^\.\/(.+)\/index\.js$/.exec(from)?.[1] ?? [],
  );
}

/**
 * `modules.ts` with a line for the module in `folder`, to be passed to `writeFiles` as an update.
 * It is empty if the line is there already.
 */
export function registerModule(paths: Place, folder: string): Files {
  const { file, text, lines } = readModules(paths);
  const source = `./${folder}/index.js`;
  if (lines.some(({ from }) => from === source)) return {};

  const name = folder.replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase());
  if (lines.some((line) => line.name === name)) {
    throw new CommandError(`${relative('.', file)} already has a module named ${name}.`);
  }
  return { [file]: `${text.trimEnd()}\nexport * as ${name} from '${source}';\n`.trimStart() };
}

function readModules(paths: Place): {
  file: string;
  text: string;
  lines: { name: string; from: string }[];
} {
  const file = join(paths.modules, 'modules.ts');
  if (!existsSync(file)) {
    throw new CommandError(
      `${relative('.', file)} is missing. Set paths.modules in the config to the folder that has it.`,
    );
  }
  const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  const found = [...text.matchAll(/^export \* as ([\w$]+) from ['"](.+)['"]/gm)];
  return { file, text, lines: found.map(([, name, from]) => ({ name: name!, from: from! })) };
}
