import { badInput, type Issue, type RequestError } from '@mosspole/data';
import {
  coerceInputValue,
  type GraphQLInputType,
  type GraphQLSchema,
  isNonNullType,
  type OperationDefinitionNode,
  typeFromAST,
} from 'graphql';
import { inputTooDeep, listTooLong } from '../documents/scan.js';
import type { Limits } from '../limits.js';
import type { Variables } from '../transports/params.js';
import { tidyMessage } from './messages.js';
import type { Config } from '../options.js';

const MOST_ISSUES = 1000;

/** Refuses variables that are nested too deeply or hold too long a list, before graphql-js recurs. */
export function checkVariableSizes(value: object, limits: Limits, depth = 0): void {
  if (depth > limits.inputDepth) throw inputTooDeep(limits);
  if (Array.isArray(value) && value.length > limits.listSize) throw listTooLong(limits);
  for (const item of Object.values(value) as unknown[]) {
    if (typeof item === 'object' && item !== null) checkVariableSizes(item, limits, depth + 1);
  }
}

/**
 * The `BAD_USER_INPUT` for variables that do not fit their types, if any does not. It is asked only
 * after a failure: graphql-js's own errors have no paths, and quote whole values such as passwords.
 */
export function badVariables(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  variables: Variables,
  config: Config,
): RequestError | undefined {
  const issues: Issue[] = [];
  try {
    for (const definition of operation.variableDefinitions ?? []) {
      const name = definition.variable.name.value;
      const type = typeFromAST(schema, definition.type) as GraphQLInputType;
      if (Object.hasOwn(variables, name)) {
        coerceInputValue(variables[name], type, (path, _value, { message }) => {
          issues.push({ path: [name, ...path], message: tidyMessage(message, config) });
          if (issues.length === MOST_ISSUES) throw badInput(issues);
        });
      } else if (isNonNullType(type) && !definition.defaultValue) {
        issues.push({ path: [name], message: `Expected a value of type "${String(type)}".` });
      }
    }
  } catch (error) {
    if (issues.length < MOST_ISSUES) throw error;
  }
  return issues.length > 0 ? badInput(issues) : undefined;
}
