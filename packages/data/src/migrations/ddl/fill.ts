import { encodeJson } from '../../adapters/sql/codecs.js';
import type { Engine } from '../../adapters/sql/database.js';
import type { ValueType } from '../../model/info.js';
import { BadValue, coerce } from '../../values/coerce.js';
import { sortableInstant } from '../../values/time.js';
import { literal } from '../literal.js';
import type { Column } from '../steps.js';

function valueType({ type, of, ...bounds }: Column): ValueType {
  return type === 'list'
    ? { kind: type, item: valueType({ ...bounds, type: of ?? 'json' }), nullableItems: true }
    : ({ ...bounds, kind: type } as ValueType);
}

/** A step's `fill` as the engine stores it. Throws if the column cannot hold it. */
export function storedFill(engine: Engine, column: Column, fill: unknown): unknown {
  let value = coerce(valueType(column), fill);
  if (typeof value === 'string' && [...value].length > (column.maxLength ?? Infinity)) {
    value = new BadValue(`Expected at most ${column.maxLength} characters`);
  }
  if (value instanceof BadValue) throw new Error(`its fill is ${literal(fill)}. ${value.message}.`);
  if (column.type === 'json' || column.type === 'list') return encodeJson(value);
  if (column.type === 'boolean') return engine === 'postgres' ? value : Number(value);
  if (column.type !== 'instant') return value;
  const instant = sortableInstant(value as string);
  return engine === 'mysql' ? instant.slice(0, -1).replace('T', ' ') : instant;
}
