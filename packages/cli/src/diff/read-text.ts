import { readFile } from 'node:fs/promises';
import { decodeText, messageOf } from '@mosspole/data';
import { type DocumentNode, GraphQLError, parse, type Source } from 'graphql';
import { CommandError } from '../failure.js';

/** Text as any editor or shell saved it, with `\n` for every line ending. */
export function toText(bytes: Uint8Array, name: string): string {
  try {
    return decodeText(bytes).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new CommandError(`${name}: ${messageOf(error)}`);
  }
}

export async function readText(path: string): Promise<string> {
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    const known: Record<string, string> = { ENOENT: 'does not exist', EISDIR: 'is a folder' };
    throw new CommandError(
      `${path} ${known[error.code ?? ''] ?? `cannot be read: ${error.message}`}.`,
    );
  });
  return toText(bytes, path);
}

/** Parses GraphQL. A syntax error quotes its line, and ends with the hint. */
export function parseSource(source: Source, hint = ''): DocumentNode {
  try {
    return parse(source);
  } catch (error) {
    if (error instanceof GraphQLError) throw new CommandError(`${error.toString()}${hint}`);
    throw new CommandError(`${source.name} cannot be parsed: ${messageOf(error)}`);
  }
}
