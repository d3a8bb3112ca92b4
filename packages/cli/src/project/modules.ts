import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { CommandError } from '../failure.js';
import type { Paths } from './config.js';
import type { Files } from './write-files.js';

/**
 * `modules.ts` with a line for the module in `folder`, to be passed to `writeFiles` as an update.
 * It is empty if the line is there already.
 */
export function registerModule(paths: Pick<Paths, 'modules'>, folder: string): Files {
  const file = join(paths.modules, 'modules.ts');
  if (!existsSync(file)) {
    throw new CommandError(
      `${relative('.', file)} is missing. Set paths.modules in the config to the folder that has it.`,
    );
  }
  const text = readFileSync(file, 'utf8');
  const lines = [...text.matchAll(/^export \* as ([\w$]+) from ['"](.+)['"]/gm)];
  const source = `./${folder}/index.js`;
  if (lines.some(([, , from]) => from === source)) return {};

  const name = folder.replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase());
  if (lines.some(([, other]) => other === name)) {
    throw new CommandError(`${relative('.', file)} already has a module named ${name}.`);
  }
  return { [file]: `${text.trimEnd()}\nexport * as ${name} from '${source}';\n`.trimStart() };
}
