import type { ValueType } from '../model/info.js';
import { toUnits } from './decimal.js';
import { compareText } from './text.js';
import { sortableInstant } from './time.js';

/** Orders two values of one type, with null as the greatest. */
export function compareValues(type: ValueType, a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  if (typeof a !== 'string' || typeof b !== 'string') return (a as number) < (b as number) ? -1 : 1;
  if (type.kind === 'decimal') return toUnits(a, type.scale)! < toUnits(b, type.scale)! ? -1 : 1;
  if (type.kind === 'instant') return compareText(sortableInstant(a), sortableInstant(b));
  return compareText(a, b);
}

export function isNumeric({ kind }: ValueType): boolean {
  return kind === 'int32' || kind === 'int64' || kind === 'float' || kind === 'decimal';
}

/** Whether rows can be sorted, compared and grouped by a value of this type. */
export function isSortable({ kind }: ValueType): boolean {
  return kind !== 'json' && kind !== 'list';
}

/** Whether `min` and `max` apply. */
export function hasExtremes(type: ValueType): boolean {
  return isNumeric(type) || type.kind === 'text' || type.kind === 'date' || type.kind === 'instant';
}
