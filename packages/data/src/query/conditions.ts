import type { Field, Key, ModelInfo } from '../model/info.js';
import type { Condition, Term } from './query.js';

export const ALWAYS: Condition = { op: 'and', of: [] };
export const NEVER: Condition = { op: 'or', of: [] };

// These constructors fold constants, so a condition that is constant is `ALWAYS` or `NEVER` itself.
function junction(op: 'and' | 'or', parts: readonly Condition[]): Condition {
  const neutral = op === 'and' ? ALWAYS : NEVER;
  const decisive = op === 'and' ? NEVER : ALWAYS;
  const of: Condition[] = [];
  for (const part of parts) {
    if (part === decisive) return decisive;
    if (part !== neutral) of.push(part);
  }
  return of.length > 1 ? { op, of } : (of[0] ?? neutral);
}

export function and(parts: readonly Condition[]): Condition {
  return junction('and', parts);
}

export function or(parts: readonly Condition[]): Condition {
  return junction('or', parts);
}

export function not(of: Condition): Condition {
  if (of === ALWAYS || of === NEVER) return of === ALWAYS ? NEVER : ALWAYS;
  return of.op === 'not' ? of.of : { op: 'not', of };
}

/** A field of the query's own row, with nothing hidden. */
export function plain(field: Field): Term {
  return { join: undefined, field, when: ALWAYS };
}

export function canBeNull({ field, join, when }: Term): boolean {
  return field.nullable || join !== undefined || when !== ALWAYS;
}

export function isNull(term: Term): Condition {
  return canBeNull(term) ? { op: 'isNull', term } : NEVER;
}

export function isIn(term: Term, values: readonly unknown[], fold?: boolean): Condition {
  if (values.length === 0) return NEVER;
  return values.length === 1
    ? { op: 'eq', term, value: values[0], fold }
    : { op: 'in', term, value: values, fold };
}

export function exists(term: Term, other: Field, where: Condition): Condition {
  return where === NEVER ? NEVER : { op: 'exists', term, other, where };
}

const COMPOSITE_KEYS_PER_STATEMENT = 200;

/** Conditions that together match the rows with these keys: one, unless the key is composite. */
export function byKeys(model: ModelInfo, keys: readonly Key[]): Condition[] {
  const terms = model.key.map(plain);
  if (terms.length === 1) return [isIn(terms[0]!, keys.flat())];
  return chunks(keys, COMPOSITE_KEYS_PER_STATEMENT).map((chunk) =>
    or(chunk.map((key) => and(terms.map((term, index) => isIn(term, [key[index]]))))),
  );
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
