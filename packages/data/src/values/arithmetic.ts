import type { ValueType } from '../model/info.js';
import { divideUnits, fromUnits, toUnits } from './decimal.js';

/** The digits that an average of decimals has beyond their own scale. */
const AVERAGE_DIGITS = 4;

/** Adds two values of a numeric type. The result may be more than the type holds. */
export function add(type: ValueType, a: unknown, b: unknown): unknown {
  if (type.kind !== 'decimal') return (a as number) + (b as number);
  const { scale } = type;
  return fromUnits(toUnits(a as string, scale)! + toUnits(b as string, scale)!, scale);
}

/** The type of a sum: integers add up as bigints, so that none overflows. */
export function sumType(type: ValueType): ValueType {
  return type.kind === 'int32' ? { kind: 'int64' } : type;
}

/** Worked out here and not by each database, so that all round alike. */
export function average(type: ValueType, sum: unknown, count: number): number | string | null {
  if (count === 0) return null;
  if (type.kind !== 'decimal') return Number(sum) / count;
  const scale = type.scale + AVERAGE_DIGITS;
  return fromUnits(divideUnits(toUnits(sum as string, scale)!, BigInt(count)), scale);
}
