import { isDeepStrictEqual } from 'node:util';
import { type GraphQLArgument, type GraphQLInputField, type GraphQLSchema } from 'graphql';
import { isInputObjectType, isInterfaceType, isNonNullType, isObjectType } from 'graphql';
import { isSpecifiedDirective } from 'graphql';
import type { Change } from './changes.js';

/**
 * Changes of default values, of `@oneOf` and of an input's deprecation. Inspector takes 0, false,
 * "" and no default for the same, and sees the other two only in SDL.
 */
export function* inputChanges(before: GraphQLSchema, after: GraphQLSchema): Generator<Change> {
  const earlier = new Map(inputValues(before));
  for (const [path, now] of inputValues(after)) {
    const was = earlier.get(path);
    if (!was) continue;
    if (!isDeepStrictEqual(was.defaultValue, now.defaultValue)) {
      const [from, to] = [was, now].map(({ defaultValue }) => JSON.stringify(defaultValue));
      const required = to === undefined && isNonNullType(now.type);
      yield {
        level: required ? 'breaking' : 'dangerous',
        type: 'DEFAULT_VALUE_CHANGED',
        path,
        message: `Default value of '${path}' changed from ${from ?? 'none'} to ${to ?? 'none'}${required ? ', so it is now required' : ''}`,
      };
    }
    if ((was.deprecationReason ?? null) !== (now.deprecationReason ?? null)) {
      const state = now.deprecationReason
        ? `deprecated: ${now.deprecationReason}`
        : 'no longer deprecated';
      const message = `'${path}' is ${state}`;
      yield { level: 'safe', type: 'INPUT_DEPRECATION_CHANGED', path, message };
    }
  }

  for (const now of Object.values(after.getTypeMap()).filter(isInputObjectType)) {
    const was = before.getType(now.name);
    if (!isInputObjectType(was) || was.isOneOf === now.isOneOf) continue;
    yield {
      level: now.isOneOf ? 'breaking' : 'safe',
      type: 'ONE_OF_CHANGED',
      path: now.name,
      message: `Input '${now.name}' ${now.isOneOf ? 'now' : 'no longer'} takes exactly one field`,
    };
  }
}

function* inputValues(
  schema: GraphQLSchema,
): Generator<[string, GraphQLArgument | GraphQLInputField]> {
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInputObjectType(type)) {
      for (const field of Object.values(type.getFields())) {
        yield [`${type.name}.${field.name}`, field];
      }
    } else if (isObjectType(type) || isInterfaceType(type)) {
      for (const field of Object.values(type.getFields())) {
        for (const arg of field.args) yield [`${type.name}.${field.name}.${arg.name}`, arg];
      }
    }
  }
  for (const directive of schema.getDirectives()) {
    if (isSpecifiedDirective(directive)) continue;
    for (const arg of directive.args) yield [`@${directive.name}.${arg.name}`, arg];
  }
}
