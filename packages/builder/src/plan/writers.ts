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
import type { RowPlan, Selection } from './nodes.js';
import type { Lists } from './tree.js';

/** Thrown where the ordinary executor would raise an error, so that it can. */
export const UNUSUAL = new Error('This response needs the ordinary executor.');

/** The state of one response that is being written. */
export interface Sheet {
  readonly context: object;
  lists: Lists;
  /** How many more objects the response may have. */
  room: number;
}

export type Writer = (tuple: Tuple, sheet: Sheet) => unknown;

/** Closures that turn a tuple into a row's part of the response. No code is generated. */
export function rowWriter({ selections, typeName }: RowPlan): Writer {
  return objectWriter(selections.map((one) => [one.key, selectionWriter(one, typeName)]));
}

export function objectWriter(fields: readonly (readonly [string, Writer])[]): Writer {
  const keys = fields.map(([key]) => key);
  const writers = fields.map(([, write]) => write);
  // Copying a template gives every object its final shape at once.
  const template: Record<string, unknown> = Object.fromEntries(keys.map((key) => [key, null]));
  return (tuple, sheet) => {
    if (--sheet.room < 0) throw UNUSUAL;
    const object = { ...template };
    for (let index = 0; index < keys.length; index++)
      object[keys[index]!] = writers[index]!(tuple, sheet);
    return object;
  };
}

export function nullFor(type: GraphQLOutputType): null {
  if (isNonNullType(type)) throw UNUSUAL;
  return null;
}

function selectionWriter(selection: Selection, typeName: string): Writer {
  if (selection.kind === 'typename') return () => typeName;
  const { type } = selection.definition;
  switch (selection.kind) {
    case 'column': {
      const { index, convert, field } = selection;
      const serialize = serializer(type, convert ? undefined : field.type.kind);
      if (!serialize) return (tuple) => tuple[index] ?? nullFor(type);
      if (!convert) return (tuple) => serialize(tuple[index]);
      return (tuple, { context }) =>
        serialize(tuple[index] === null ? null : convert(tuple[index], context));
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
