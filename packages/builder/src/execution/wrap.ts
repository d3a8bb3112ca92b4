import { isThenable } from '@pothos/core';
import { clearAllDataLoaders } from '@pothos/plugin-dataloader';
import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLResolveInfo,
} from 'graphql';
import { findOperation, refreshViewer } from './context.js';
import type { Operation } from './operation.js';

export type Resolver = GraphQLFieldResolver<unknown, object, object>;

/** The resolver that each of this plugin's wrappers ends in. */
const originals = new WeakMap<object, object>();

export function recordWrapper(wrapper: Resolver, original: Resolver): Resolver {
  if (wrapper !== original) originals.set(wrapper, original);
  return wrapper;
}

/** Whether a field runs the resolver that it was declared with, wrapped by no other plugin or hook. */
export function isUntouched({ resolve, extensions }: GraphQLField<unknown, unknown>): boolean {
  const runs = resolve ? (originals.get(resolve) ?? resolve) : defaultFieldResolver;
  return runs === extensions.pothosOriginalResolve;
}

/** Counts the objects that a field gives against the response's limit, before they are built. */
export function counting(resolve: Resolver): Resolver {
  return (source, args, context, info) => {
    const operation = findOperation(context);
    if (!operation) return resolve(source, args, context, info);
    let result: unknown;
    try {
      if (operation.stopped) throw operation.stopped;
      result = resolve(source, args, context, info);
    } catch (error) {
      throw operation.fail(error);
    }
    if (!isThenable(result)) return handOver(result, operation, info);
    return result.then(
      (value) => handOver(value, operation, info),
      (error: unknown) => Promise.reject(operation.fail(error)),
    );
  };
}

function handOver(value: unknown, operation: Operation, info: GraphQLResolveInfo): unknown {
  operation.spend(countObjects(value));
  if (!Array.isArray(value) || value.length < 2) return value;
  // Another wrapper may expect to see the items themselves.
  if (!isUntouched(info.parentType.getFields()[info.fieldName]!)) return value;
  return value.map((item: unknown) => (isThenable(item) ? item : new ListItem(item)));
}

/**
 * When an item of a list fails at once, graphql-js 16 abandons the promises of the items before it,
 * and one that then rejects ends the process. As a thenable, an item fails by rejecting instead,
 * and still completes at once when it succeeds.
 */
class ListItem {
  constructor(private readonly value: unknown) {}

  then(complete: (value: unknown) => unknown): unknown {
    try {
      return complete(this.value);
    } catch (error) {
      return Promise.reject(error);
    }
  }
}

function countObjects(value: unknown): number {
  if (!Array.isArray(value)) return value === null || value === undefined ? 0 : 1;
  return value.reduce<number>((count, item) => count + countObjects(item), 0);
}

/** Makes a mutation field one transaction, with no loader answering from before it. */
export function transactional(resolve: Resolver, isOneAlready: boolean): Resolver {
  return async (source, args, context, info) => {
    const run = async (): Promise<unknown> => {
      const result: unknown = await resolve(source, args, context, info);
      if (result instanceof Error) throw result;
      return result;
    };
    const operation = findOperation(context);
    try {
      return await (operation && !isOneAlready ? operation.transaction(run) : run());
    } finally {
      clearAllDataLoaders(context);
    }
  };
}

/** Starts each subscription event afresh. A change field has checked its subscriber already. */
export function perEvent(resolve: Resolver, checksViewer: boolean): Resolver {
  return async (source, args, context, info) => {
    clearAllDataLoaders(context);
    const operation = findOperation(context);
    if (checksViewer) operation?.beginEvent();
    else if (operation) await refreshViewer(context);
    return resolve(source, args, context, info);
  };
}

/** Lets the server count each run of a field, however many aliases one request has. */
export function rateLimited(resolve: Resolver, field: string, perMinute: number): Resolver {
  return async (source, args, context, info) => {
    await findOperation(context)?.options.onAttempt?.(field, perMinute);
    return resolve(source, args, context, info);
  };
}
