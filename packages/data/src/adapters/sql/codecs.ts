import type { ValueType } from '../../model/info.js';
import { coerce, toJsonValue } from '../../values/coerce.js';
import { joinInstant, toInstant } from '../../values/time.js';

/** JSON and lists are JSON text in every engine. */
export function encodeJson(value: unknown): string {
  return JSON.stringify(toJsonValue(value));
}

/** Turns a driver's value into a row's, for the kinds on which the engines agree. */
export function usualDecoder(type: ValueType): ((raw: never) => unknown) | undefined {
  const { kind } = type;
  if (kind === 'int32' || kind === 'float') return Number;
  if (kind === 'int64') return BigInt;
  if (kind === 'instant') return decodeInstant;
  return kind === 'json' || kind === 'list' ? jsonDecoder(type) : undefined;
}

function jsonDecoder(type: ValueType): (raw: unknown) => unknown {
  if (type.kind !== 'list' || type.item.kind !== 'int64') return (raw) => JSON.parse(String(raw));
  return (raw) => coerce(type, JSON.parse(String(raw)));
}

const SQL_INSTANT =
  /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?(?:\.(\d{1,6})\d*)?)? ?(Z|[+-]\d\d(?::\d\d)?)?$/;

/** Reads the ways in which the engines print an instant. One without a zone is in UTC. */
export function decodeInstant(raw: string): string {
  const [, day, minutes = '00:00', seconds = ':00', fraction = '', zone = 'Z'] =
    SQL_INSTANT.exec(raw) ?? [];
  // Such a value as PostgreSQL's `infinity` passes through, and fails where it is used.
  if (day === undefined) return raw;
  const local = joinInstant(`${day}T${minutes}${seconds}`, fraction);
  if (zone === 'Z' || zone === '+00') return local;
  return toInstant(local.slice(0, -1) + zone + (zone.length === 3 ? ':00' : '')) ?? raw;
}
