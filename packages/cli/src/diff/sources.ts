import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { CommandError } from '../failure.js';
import { CONFIG_FILE, DEFAULT_PATHS, loadConfig } from '../project/config.js';
import { fetchSchemaText } from './fetch-schema.js';
import { parseSchema, type ReadSchema } from './parse-schema.js';
import { readText, toText } from './read-text.js';

export interface SourceOptions {
  /** Each as `Name: value`, sent to a URL. */
  readonly headers: readonly string[];
  /** The other side of the comparison. */
  readonly other: string | undefined;
}

/** The schema in a file, at a URL, in a commit, on standard input or, unnamed, in the code. */
export async function readSchema(
  source: string | undefined,
  { headers, other }: SourceOptions,
): Promise<ReadSchema> {
  if (source === undefined) {
    const { schema } = await loadConfig();
    const { printSdl } = await import('@mosspole/builder');
    return parseSchema(await printSdl(schema), 'the current schema');
  }
  if (source === '-') {
    return parseSchema(toText(await buffer(process.stdin), 'standard input'), 'standard input');
  }
  if (isUrl(source)) {
    const { text, name } = await fetchSchemaText(source, headers);
    return parseSchema(text, name);
  }
  if (/^(HEAD|main|master|origin\/)/.test(source) && !source.includes('.') && !existsSync(source)) {
    throw new CommandError(`${source} does not exist. For a commit, write git:${source}.`);
  }
  if (!source.startsWith('git:')) return parseSchema(await readText(source), source);

  const [, revision, path] = /^git:([^:]*):?(.*)$/s.exec(source)!;
  return readFromGit(revision!, path || (await committedSchemaFile(other)));
}

function isUrl(source: string): boolean {
  return /^https?:\/\//i.test(source);
}

async function committedSchemaFile(other: string | undefined): Promise<string> {
  if (process.env.MOSSPOLE_CONFIG || existsSync(CONFIG_FILE)) return (await loadConfig()).paths.sdl;
  const isFile = other && other !== '-' && !isUrl(other) && !other.startsWith('git:');
  return isFile ? other : DEFAULT_PATHS.sdl;
}

async function readFromGit(revision: string, file: string): Promise<ReadSchema> {
  if (!revision || revision.startsWith('-')) {
    throw new CommandError('Expected a branch, tag or commit after "git:", as in git:main.');
  }
  const path = (isAbsolute(file) ? relative('.', file) : file).replaceAll(sep, '/');
  const name = `git:${revision}:${path}`;
  const { stdout } = await promisify(execFile)(
    'git',
    ['cat-file', 'blob', `${revision}:./${path}`],
    { encoding: 'buffer', maxBuffer: Infinity, env: { ...process.env, LC_ALL: 'C' } },
  ).catch(({ stderr, code }: { stderr?: Buffer; code?: string | number }) => {
    const said = String(stderr).split('\n')[0]!.replace('fatal: ', '');
    const why = code === 'ENOENT' ? 'git is not installed' : said.replace(/\.$/, '');
    const hint = /invalid object name/.test(said)
      ? ' If this is a shallow clone, fetch that branch first.'
      : /^path /.test(said)
        ? ' Commit the printed schema, or name its file with git:REF:PATH.'
        : '';
    throw new CommandError(`${name} cannot be read: ${why}.${hint}`);
  });
  return parseSchema(toText(stdout, name), name);
}
