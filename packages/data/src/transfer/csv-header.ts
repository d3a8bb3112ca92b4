import { notAField } from '../model/not-a-field.js';
import type { Field, ModelInfo } from '../model/info.js';
import { fieldFinder, type ReadOptions } from './entries.js';
import { Malformed, quoted } from './faults.js';

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_SEARCHED = 20;

/** Where a CSV file's header is, and how it is written. */
export interface Layout {
  readonly line: number;
  /** The number of characters before it. */
  readonly start: number;
  readonly delimiter: string;
  /** Its names have spaces around them, so the cells' spaces are no part of their text. */
  readonly padded: boolean;
}

/** Of the first lines, the header is the one that names the most fields. */
export function findLayout(model: ModelInfo, text: string): Layout {
  const findField = fieldFinder(model);
  let best: Layout | undefined;
  let most = 0;
  let line = 0;
  for (const { 1: content = '', index: start } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (++line > LINES_SEARCHED) break;
    for (const delimiter of DELIMITERS) {
      const names = content.split(delimiter);
      const named = new Set(names.map(findField).filter(Boolean)).size;
      if (named <= most) continue;
      most = named;
      best = { line, start, delimiter, padded: names.some((name) => /^ | $/.test(name)) };
    }
  }
  if (best) return best;
  const names = model.fields.map(({ name }) => name).join(', ');
  const found =
    text.trim() === '' ? 'the file is empty' : `none of the first ${LINES_SEARCHED} lines does`;
  throw new Malformed(
    1,
    `expected a header that names fields of ${model.name} (${names}), but ${found}`,
  );
}

/** The field of each column. It is null for a column to pass over, and undefined without a name. */
export function columnsOf(
  model: ModelInfo,
  names: readonly string[],
  line: number,
  { skipUnknown, onNote }: ReadOptions,
): (Field | null | undefined)[] {
  const findField = fieldFinder(model);
  const faults: string[] = [];
  const seen = new Set<Field>();
  const columns = names.map((name) => {
    const field = findField(name);
    if (field && seen.has(field)) faults.push(`Two columns name ${field.name}.`);
    if (field) return seen.add(field) && field;
    if (name.trim() === '') return skipUnknown ? null : undefined;
    if (skipUnknown) onNote?.(`passed over the column ${quoted(name)}`);
    else faults.push(notAField(model.model, quoted(name).slice(1, -1)));
    return null;
  });
  if (!skipUnknown && columns.includes(null))
    faults.push('To ignore a column, add --skip-unknown.');
  for (const field of model.fields) {
    if (seen.has(field) || field.nullable || field.defaultValue || field.filledBy === 'database')
      continue;
    faults.push(`There is no column for ${field.name}, which is required.`);
  }
  if (faults.length > 0) throw new Malformed(line, faults.join(' '));
  return columns;
}
