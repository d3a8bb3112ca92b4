import type { Kind, Tuple } from '@mosspole/data';
import {
  getNullableType,
  GraphQLBoolean,
  GraphQLID,
  type GraphQLLeafType,
  type GraphQLOutputType,
  GraphQLString,
  isListType,
  isNonNullType,
} from 'graphql';
import { computer } from './computed.js';
import type { RowPlan, Selection } from './nodes.js';
import { type Sheet, UNUSUAL } from './sheet.js';

export type Writer = (tuple: Tuple, sheet: Sheet) => unknown;

/** More than the server reckons for a key's punctuation and a short value, so never too few. */
const AROUND_A_VALUE = 10;

/** Closures that turn a tuple into a row's part of the response. No code is generated. */
export function rowWriter(row: RowPlan): Writer {
  return objectWriter(row.selections.map((one) => [one.key, selectionWriter(one, row)]));
}

export function objectWriter(fields: readonly (readonly [string, Writer])[]): Writer {
  const keys = fields.map(([key]) => key);
  const writers = fields.map(([, write]) => write);
  // Copying a template gives every object its final shape at once.
  const template: Record<string, unknown> = Object.fromEntries(keys.map((key) => [key, null]));
  const overhead = keys.reduce((sum, key) => sum + key.length + AROUND_A_VALUE, 0);
  return (tuple, sheet) => {
    const object = { ...template };
    let characters = overhead;
    for (let index = 0; index < keys.length; index++) {
      const value = (object[keys[index]!] = writers[index]!(tuple, sheet));
      if (typeof value === 'string') characters += value.length;
    }
    if (--sheet.room < 0 || (sheet.characters -= characters) < 0) throw UNUSUAL;
    return object;
  };
}

export function nullFor(type: GraphQLOutputType): null {
  if (isNonNullType(type)) throw UNUSUAL;
  return null;
}

function selectionWriter(selection: Selection, row: RowPlan): Writer {
  if (selection.kind === 'typename') return () => row.typeName;
  const { type } = selection.definition;
  switch (selection.kind) {
    case 'column': {
      const { index, convert, field } = selection;
      const serialize = serializer(type, convert ? undefined : field.type.kind);
      if (!serialize) return (tuple) => tuple[index] ?? nullFor(type);
      if (!convert) return (tuple, sheet) => measured(serialize(tuple[index]), sheet);
      return (tuple, { context }) =>
        serialize(tuple[index] === null ? null : convert(tuple[index], context));
    }
    case 'computed': {
      const compute = computer(selection, row);
      const serialize = serializer(type, undefined)!;
      return (tuple, sheet) => measured(serialize(compute(tuple, sheet) ?? null), sheet);
    }
    case 'one': {
      const targets = selection.targets.map((row) => ({
        keyIndex: row.keyIndex,
        write: rowWriter(row),
      }));
      return (tuple, sheet) => {
        for (const { keyIndex, write } of targets)
          if (tuple[keyIndex] !== null) return write(tuple, sheet);
        return nullFor(type);
      };
    }
    case 'many': {
      const { branch } = selection;
      const write = rowWriter(branch.row);
      return (tuple, sheet) => {
        const list = sheet.lists.get(branch)?.get(tuple[branch.parentKey]);
        if (!Array.isArray(list)) throw UNUSUAL;
        if (!branch.usage.single) return list.map((child) => write(child, sheet));
        return list[0] ? write(list[0], sheet) : nullFor(type);
      };
    }
    case 'resolver':
      throw UNUSUAL;
  }
}

/** Counts a value that is a list or JSON. Its object counts the others. */
function measured(value: unknown, sheet: Sheet): unknown {
  if (typeof value === 'bigint') throw UNUSUAL;
  if (typeof value === 'object' && value !== null)
    sheet.characters -= 3 * JSON.stringify(value).length;
  return value;
}

/** The scalars whose `serialize` would give back a stored value unchanged. */
const UNCHANGED = new Map<unknown, Kind>([
  [GraphQLString, 'text'],
  [GraphQLBoolean, 'boolean'],
]);

/** Completes a value as graphql-js does. Undefined if only null needs looking at. */
function serializer(
  type: GraphQLOutputType,
  stored: Kind | undefined,
): ((value: unknown) => unknown) | undefined {
  const inner = getNullableType(type);
  if (stored && UNCHANGED.get(inner) === stored) return undefined;
  let complete: (value: unknown) => unknown;
  if (isListType(inner)) {
    const item = serializer(inner.ofType, undefined)!;
    complete = (list) => (list as unknown[]).map(item);
  } else if (inner === GraphQLID && stored === 'int32') {
    complete = String;
  } else {
    complete = (value) => (inner as GraphQLLeafType).serialize(value);
  }
  return (value) => {
    if (value === null) return nullFor(type);
    const result = complete(value);
    if (result === null || result === undefined) throw UNUSUAL;
    return result;
  };
}
