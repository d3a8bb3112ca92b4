import type { ModelInfo } from '../model/info.js';
import { FileDecoder } from './decode.js';
import type { Entry, EntryParser, ReadOptions } from './entries.js';
import { type Format, formatOfName } from './formats.js';
import { CsvParser } from './read-csv.js';
import { jsonLinesParser, jsonParser } from './read-json.js';

/** Enough text to tell the format, and to find a header below a title. */
const HEAD_CHARACTERS = 65_536;

export interface FileOptions extends ReadOptions {
  /** Without it, the file's name and first character decide. */
  readonly format?: Format | undefined;
  readonly encoding?: string | undefined;
}

export interface SourceFile {
  readonly name: string;
  readonly bytes: AsyncIterable<Uint8Array>;
}

/** A file's entries, a few at a time. Those before a fatal fault are given before it is thrown. */
export async function* readEntries(
  model: ModelInfo,
  file: SourceFile,
  options: FileOptions,
): AsyncGenerator<Entry[]> {
  const entries: Entry[] = [];
  let parser: EntryParser | undefined;
  try {
    for await (const text of texts(file, options)) {
      parser ??= parserFor(model, file.name, text, options, (entry) => entries.push(entry));
      parser.write(text);
      yield entries.splice(0);
    }
    await parser?.end();
  } catch (error) {
    yield entries;
    throw error;
  }
  yield entries;
}

async function* texts(
  { bytes }: SourceFile,
  { encoding, onNote }: FileOptions,
): AsyncGenerator<string> {
  const decoder = new FileDecoder(encoding);
  let text = '';
  for await (const piece of bytes) {
    text += decoder.write(piece, false);
    if (text.length < HEAD_CHARACTERS) continue;
    yield text;
    text = '';
  }
  text += decoder.write(new Uint8Array(), true);
  if (decoder.guessed)
    onNote?.('read as Windows-1252, since it is not UTF-8. For another, add --encoding');
  yield text;
}

function parserFor(
  model: ModelInfo,
  name: string,
  head: string,
  options: FileOptions,
  emit: (entry: Entry) => void,
): EntryParser {
  const format = options.format ?? guessFormat(name, head);
  if (format === 'csv') return new CsvParser(model, options, emit, head);
  return (format === 'json' ? jsonParser : jsonLinesParser)(model, options, emit);
}

/** People give either kind of JSON either name, so the first character counts for more. */
function guessFormat(name: string, head: string): Format {
  const named = formatOfName(name);
  const first = /\S/.exec(head)?.[0];
  if (named === 'csv') return named;
  if (first === '[' || first === '{') return first === '[' ? 'json' : 'jsonl';
  return named ?? 'csv';
}
