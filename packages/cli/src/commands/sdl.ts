import { existsSync } from 'node:fs';
import { extname, relative, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { CommandError, EXIT_FOUND } from '../failure.js';
import { examples, print, tell } from '../output.js';
import { loadConfig } from '../project/config.js';
import { writeFiles } from '../project/write-files.js';
import type { Format } from '../sdl/render.js';

interface Options {
  readonly out?: string | true;
  readonly check?: boolean;
  readonly format?: Format;
}

const FORMAT_OF_EXTENSION: Readonly<Record<string, Format>> = {
  '.graphql': 'sdl',
  '.json': 'json',
  '.md': 'markdown',
  '.mmd': 'mermaid',
};

export function sdlCommand(program: Command): void {
  program
    .command('sdl')
    .description('print the schema, with no database')
    .option('-o, --out [file]', "write to a file (without a name: the config's paths.sdl)")
    .option('--check', 'write nothing, and exit with 1 if the file is stale')
    .addOption(
      new Option('-f, --format <format>', 'by default that of the file, or sdl').choices(
        Object.values(FORMAT_OF_EXTENSION),
      ),
    )
    .addHelpText(
      'after',
      examples('sdl', 'sdl --out', 'sdl --check', 'sdl --out API.md', 'sdl --format mermaid'),
    )
    .action(sdl);
}

async function sdl({ out, check, format }: Options): Promise<void> {
  const { schema, paths } = await loadConfig();
  const { renderSchema } = await import('../sdl/render.js');
  if (out === undefined && !check) return print(await renderSchema(schema, format ?? 'sdl'));

  const file = typeof out === 'string' ? resolve(out) : paths.sdl;
  const implied = FORMAT_OF_EXTENSION[extname(file)] ?? 'sdl';
  const ownFormat = format !== undefined && format !== implied;
  if (ownFormat && typeof out !== 'string') {
    throw new CommandError(`--format ${format} needs a file of its own. Name it with --out FILE.`);
  }
  const text = await renderSchema(schema, format ?? implied);
  const name = relative('.', file);
  if (!check)
    return tell(writeFiles({ update: { [file]: text } }).summary || `${name} is current.`);

  const { readText } = await import('../diff/read-text.js');
  const found = existsSync(file) ? await readText(name) : undefined;
  if (found === text) return tell(`${name} is current.`);
  const lines = found?.split('\n') ?? [];
  const line = text.split('\n').findIndex((wanted, index) => wanted !== lines[index]);
  const state =
    found === undefined ? 'is missing' : `is stale from line ${line + 1 || lines.length}`;
  const fix = `mosspole sdl --out ${name}${ownFormat ? ` --format ${format}` : ''}`;
  throw new CommandError(`${name} ${state}. Run "${fix}".`, EXIT_FOUND);
}
