import type { Kind } from '../model/info.js';
import type { Column } from './steps.js';

/**
 * What a change of type does to stored values. `exact` keeps each one, or fails on a value that
 * does not fit. `none` has no meaning that every engine shares.
 */
export type Conversion = 'same' | 'exact' | 'rounds' | 'none';

const EXACT: Partial<Record<Kind, readonly Kind[]>> = {
  text: ['text', 'enum', 'int32', 'int64'],
  enum: ['text', 'enum'],
  int32: ['int64', 'float', 'decimal', 'text'],
  int64: ['int32', 'decimal', 'text'],
  decimal: ['decimal', 'text'],
  uuid: ['text'],
  date: ['text'],
};

const ROUNDS: Partial<Record<Kind, readonly Kind[]>> = {
  int64: ['float'],
  decimal: ['float'],
  float: ['decimal'],
};

/** An adopted column keeps its own SQL type, so only its size can change. */
const RESIZES = ['text text', 'decimal decimal', 'int32 int64', 'int64 int32'];

export function conversionOf(from: Column, to: Column, adopted: boolean): Conversion {
  if (describeType(from) === describeType(to)) return 'same';
  if (adopted && !RESIZES.includes(`${from.type} ${to.type}`)) return 'none';
  if (from.type === 'list') {
    return to.type === 'json' || (to.type === 'list' && widensItems(from, to)) ? 'exact' : 'none';
  }
  if (EXACT[from.type]?.includes(to.type)) return 'exact';
  return ROUNDS[from.type]?.includes(to.type) ? 'rounds' : 'none';
}

/** Items are stored as JSON text, which these changes leave as it is. */
function widensItems(from: Column, to: Column): boolean {
  const textual = [from.of, to.of].every((kind) => kind === 'text' || kind === 'enum');
  return textual || (from.of === 'int32' && to.of === 'float');
}

/** Equal for equal types, such as `decimal(10, 2)`. The order of an enum's values is no part. */
export function describeType({ type, of, maxLength, precision, scale, values }: Column): string {
  const bounds = values?.map((value) => JSON.stringify(value)).sort() ?? [
    maxLength,
    precision,
    scale,
  ];
  const stated = bounds.filter((bound) => bound !== undefined).join(', ');
  return `${type}${of ? ` of ${of}` : ''}${stated && `(${stated})`}`;
}
