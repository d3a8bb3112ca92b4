import { compareValues } from '../values/compare.js';
import { foldCase } from '../values/text.js';
import type { Condition } from './query.js';

/** A condition on one value, that needs no other row. */
export type ValueTest = Exclude<Extract<Condition, { term: unknown }>, { op: 'exists' }>;

const operandSets = new WeakMap<ValueTest, Set<unknown>>();

/** What each operator means. The SQL dialects must agree with this. */
export function testValue(test: ValueTest, stored: unknown): boolean {
  if (stored === null) return test.op === 'isNull';
  if (!('value' in test)) return test.op === 'isEmpty' && (stored as unknown[]).length === 0;
  const value = test.fold ? foldCase(stored as string) : stored;
  switch (test.op) {
    case 'eq':
      return value === test.value;
    case 'in':
      if (!operandSets.has(test)) operandSets.set(test, new Set(test.value));
      return operandSets.get(test)!.has(value);
    case 'has':
      return (value as unknown[]).includes(test.value);
    case 'contains':
      return (value as string).includes(test.value as string);
    case 'startsWith':
    case 'endsWith':
      return (value as string)[test.op](test.value as string);
    default: {
      const order = compareValues(test.term.field.type, value, test.value);
      return { lt: order < 0, lte: order <= 0, gt: order > 0, gte: order >= 0 }[test.op];
    }
  }
}
