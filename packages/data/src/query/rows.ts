import type { AnyRow, Field } from '../model/info.js';
import type { Tuple } from './query.js';

/** The row whose fields stand in a tuple from `start` on. */
export function toRow(fields: readonly Field[], tuple: Tuple, start = 0): AnyRow {
  const row: AnyRow = {};
  for (let index = 0; index < fields.length; index++) {
    row[fields[index]!.name] = tuple[start + index];
  }
  return row;
}
