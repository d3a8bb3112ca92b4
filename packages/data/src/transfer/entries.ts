import type { AnyRow, Field, ModelInfo } from '../model/info.js';
import type { Fault } from './faults.js';

/** A row that is longer than this is most likely a quote that was never closed. */
export const MAX_ROW_CHARACTERS = 64 * 2 ** 20;

/** One row of a file, by field name and not yet validated. */
export interface Entry {
  readonly line: number;
  readonly data: AnyRow;
  /** What was wrong with it as text. */
  readonly faults: Fault[];
}

export interface ReadOptions {
  /** Columns and keys that name no field are passed over, instead of being faults. */
  readonly skipUnknown?: boolean | undefined;
  /** What separates a number's fraction in CSV. Without it, a doubtful number is a fault. */
  readonly decimalMark?: '.' | ',' | undefined;
  /** Told what was assumed or passed over. */
  readonly onNote?: ((note: string) => void) | undefined;
}

/** Turns a file's text into entries, piece by piece. It throws `Malformed`. */
export interface EntryParser {
  write(text: string): void;
  end(): void | Promise<void>;
}

const loosely = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Finds a field by its name or its column's, whatever the case, spaces and punctuation. */
export function fieldFinder(model: ModelInfo): (name: string) => Field | undefined {
  const loose = new Map<string, Field>();
  for (const field of model.fields) loose.set(loosely(field.column), field);
  for (const field of model.fields) loose.set(loosely(field.name), field);
  loose.delete('');
  return (name) => model.fieldsByName.get(name) ?? loose.get(loosely(name));
}
