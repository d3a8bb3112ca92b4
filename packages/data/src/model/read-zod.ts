import { z } from 'zod';
import type { ValueType } from './info.js';
import { type Marker, markerOf } from './markers.js';

/** A field's schema with zod's wrappers taken off. */
export interface Unwrapped extends Marker {
  readonly core: z.core.$ZodTypes;
  readonly nullable: boolean;
  readonly description: string | undefined;
  readonly defaultValue: (() => unknown) | undefined;
}

/** Descriptions and markers do not show through `optional`, `nullable` or `default`. */
export function unwrap(schema: z.core.$ZodType): Unwrapped {
  const core = schema as z.core.$ZodTypes;
  const def = core._zod.def;
  let found: Unwrapped = { core, nullable: false, description: undefined, defaultValue: undefined };
  if (def.type === 'nullable' || def.type === 'optional') {
    found = { ...unwrap(def.innerType), nullable: true };
  } else if (def.type === 'default' || def.type === 'prefault') {
    found = { ...unwrap(def.innerType), defaultValue: () => def.defaultValue };
  } else if (def.type === 'readonly' || def.type === 'catch' || def.type === 'nonoptional') {
    found = unwrap(def.innerType);
  } else if (def.type === 'pipe') {
    found = unwrap(def.out._zod.def.type === 'transform' ? def.in : def.out);
  }
  const description = z.globalRegistry.get(schema)?.description ?? found.description;
  return { ...found, ...markerOf(schema), description };
}

const INT32_MAX = 2 ** 31 - 1;
const STRING_FORMATS: Record<string, 'uuid' | 'date' | 'instant'> = {
  uuid: 'uuid',
  guid: 'uuid',
  date: 'date',
  datetime: 'instant',
};

/** What a schema stores, or the reason that it cannot be stored. */
export function valueTypeOf({ core, decimal }: Unwrapped): ValueType | string {
  if (decimal) return decimalType(decimal.precision, decimal.scale);
  const def = core._zod.def;
  const { format, minimum, maximum } = factsOf(core);
  switch (def.type) {
    case 'string':
    case 'template_literal': {
      const kind = STRING_FORMATS[format ?? ''];
      return kind ? { kind } : { kind: 'text', maxLength: maximum };
    }
    case 'number':
      if (!format?.includes('int')) return { kind: 'float' };
      return format === 'int32' ||
        ((minimum ?? -Infinity) >= -INT32_MAX - 1 && (maximum ?? Infinity) <= INT32_MAX)
        ? { kind: 'int32' }
        : "this integer may not fit in 32 bits, as GraphQL's Int must. Use z.int32() or z.int64().";
    case 'bigint':
      return { kind: 'int64' };
    case 'boolean':
      return { kind: 'boolean' };
    case 'enum':
    case 'literal': {
      const values = [...(core._zod.values ?? [])];
      return values.every((value) => typeof value === 'string')
        ? { kind: 'enum', values }
        : 'the values of an enum must be text.';
    }
    case 'array':
      return listType(unwrap(def.element));
    case 'date':
      return 'a Date drops microseconds and depends on the time zone. Use z.iso.datetime() for an instant, or z.iso.date() for a calendar day.';
    case 'object':
    case 'record':
    case 'tuple':
    case 'union':
    case 'intersection':
    case 'lazy':
    case 'unknown':
    case 'any':
      return { kind: 'json' };
    default:
      return `a zod "${def.type}" cannot be stored. Use text, a number, a boolean, an enum, a list or JSON.`;
  }
}

interface Facts {
  format?: string;
  minimum?: number;
  maximum?: number;
}

/** The format and bounds that a schema and its checks state. */
function factsOf(core: z.core.$ZodTypes): Facts {
  const facts: Facts = {};
  for (const part of [core, ...(core._zod.def.checks ?? [])]) {
    const def = part._zod.def as Facts & { check?: string; value?: unknown; length?: number };
    if (def.format && (!facts.format || def.format in STRING_FORMATS)) facts.format = def.format;
    if (def.check === 'greater_than') facts.minimum = Number(def.value);
    if (def.check === 'less_than') facts.maximum = Number(def.value);
    if (def.check === 'max_length') facts.maximum = def.maximum;
    if (def.check === 'length_equals') facts.maximum = def.length;
  }
  return facts;
}

/** The bounds are MySQL's, the narrowest of the engines. */
function decimalType(precision: number, scale: number): ValueType | string {
  const whole = Number.isInteger(precision) && Number.isInteger(scale);
  return whole &&
    precision >= 1 &&
    precision <= 65 &&
    scale >= 0 &&
    scale <= Math.min(precision, 30)
    ? { kind: 'decimal', precision, scale }
    : `decimal(${precision}, ${scale}) needs a precision of 1 to 65, and a scale of 0 to 30 that does not exceed it.`;
}

function listType(element: Unwrapped): ValueType | string {
  if (element.ref) return 'a list cannot hold references. Use a link model with two references.';
  const item = valueTypeOf(element);
  if (typeof item === 'string') return item;
  return item.kind === 'json' || item.kind === 'list'
    ? { kind: 'json' }
    : { kind: 'list', item, nullableItems: element.nullable };
}
