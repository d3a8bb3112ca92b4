import { types } from 'node:util';
import type { ValueType } from '../model/info.js';
import { fromUnits, toUnits } from './decimal.js';
import { textFault } from './text.js';
import { isDay, toInstant } from './time.js';

/** Stands in for a value that a type cannot hold, and says why. It never quotes the value. */
export class BadValue {
  constructor(readonly message: string) {}
}

const INTEGER = /^(?:0|-?[1-9]\d{0,18})$/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const JSON_DEPTH = 64;

const expected = (what: string): BadValue => new BadValue(`Expected ${what}`);

/** A value in the one form that rows hold it in, or a `BadValue`. */
export function coerce(type: ValueType, value: unknown): unknown {
  switch (type.kind) {
    case 'text':
      return typeof value === 'string' ? checkedText(value) : expected('text');
    case 'int32':
      return typeof value === 'number' && (value | 0) === value
        ? value | 0
        : expected('a 32-bit integer');
    case 'int64': {
      const exact =
        Number.isSafeInteger(value) || (typeof value === 'string' && INTEGER.test(value));
      const integer = exact ? BigInt(value as number | string) : value;
      return typeof integer === 'bigint' && BigInt.asIntN(64, integer) === integer
        ? integer
        : expected('a 64-bit integer');
    }
    case 'float':
      // Adding zero turns -0, which not every database keeps, into 0.
      return Number.isFinite(value) ? (value as number) + 0 : expected('a finite number');
    case 'boolean':
      return typeof value === 'boolean' ? value : expected('true or false');
    case 'decimal':
      return coerceDecimal(value, type.precision, type.scale);
    case 'enum':
      return type.values.includes(value as string)
        ? value
        : expected(`one of ${type.values.join(', ')}`);
    case 'date':
      return typeof value === 'string' && isDay(value)
        ? value
        : expected('a calendar day such as 2026-02-28');
    case 'instant': {
      const text = types.isDate(value) ? value.toJSON() : value;
      return (
        (typeof text === 'string' ? toInstant(text) : undefined) ??
        expected('an instant such as 2026-02-28T09:30:00Z, with a zone, to the microsecond at most')
      );
    }
    case 'uuid':
      return typeof value === 'string' && UUID.test(value)
        ? value.toLowerCase()
        : expected('a UUID');
    case 'json':
      return jsonFault(value, 0) ?? JSON.parse(JSON.stringify(value));
    case 'list': {
      if (!Array.isArray(value)) return expected('a list');
      const items = Array.from(value, (item: unknown) =>
        (item === null || item === undefined) && type.nullableItems
          ? null
          : coerce(type.item, item),
      );
      return items.find((item) => item instanceof BadValue) ?? items;
    }
  }
}

/** Like `coerce`, for a key or reference, which may come as text whatever its type. */
export function coerceId(type: ValueType, id: unknown): unknown {
  if (type.kind === 'int32' && typeof id === 'string' && INTEGER.test(id)) {
    return coerce(type, Number(id));
  }
  return coerce(type, type.kind === 'text' && typeof id === 'number' ? String(id) : id);
}

/** A row's value as JSON can hold it. `coerce` turns it back. */
export function toJsonValue(value: unknown): unknown {
  if (typeof value === 'bigint') return value.toString();
  return Array.isArray(value) ? value.map(toJsonValue) : value;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function checkedText(text: string): string | BadValue {
  const fault = textFault(text);
  return fault ? new BadValue(fault) : text;
}

function coerceDecimal(value: unknown, precision: number, scale: number): string | BadValue {
  const numeric = ['string', 'number', 'bigint'].includes(typeof value);
  const units = numeric ? toUnits(String(value), scale) : undefined;
  const bound = 10n ** BigInt(precision);
  return units !== undefined && units < bound && units > -bound
    ? fromUnits(units, scale)
    : expected(
        `a decimal with at most ${precision - scale} digits before the point and ${scale} after`,
      );
}

function jsonFault(value: unknown, depth: number): BadValue | undefined {
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return undefined;
  if (typeof value === 'string') {
    const text = checkedText(value);
    return text instanceof BadValue ? text : undefined;
  }
  if (depth >= JSON_DEPTH) return expected(`JSON that is at most ${JSON_DEPTH} levels deep`);
  if (!Array.isArray(value) && !isPlainObject(value)) return expected('a JSON value');
  for (const [key, item] of Object.entries(value)) {
    const fault = jsonFault(key, depth) ?? jsonFault(item ?? null, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}
