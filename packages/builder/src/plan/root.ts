import { parseId, readByKeys, readLists, type Tuple } from '@mosspole/data';
import { type GraphQLResolveInfo, OperationTypeNode } from 'graphql';
import type { Args } from '../catalog/pothos.js';
import { type Connection, openConnections } from '../execution/connection.js';
import { operationOf } from '../execution/context.js';
import type { Operation } from '../execution/operation.js';
import { planFor } from './cache.js';
import { explain } from './explain.js';
import type { RootPlan } from './nodes.js';
import { type ReadTree, type Tree, withLookAhead, withoutLookAhead } from './tree.js';
import type { RootUsage } from './usage.js';

export interface Rows {
  readonly result: readonly Tuple[];
  readonly tree: Tree;
}

/** What a root field has read: rows, or a connection that reads as it is asked. */
export type RootValue = Rows | Connection;

export async function readRoot(
  { actor }: Operation,
  usage: RootUsage,
  args: Args,
  context: object,
  readTree: ReadTree,
): Promise<RootValue> {
  const { model } = usage;
  if (usage.kind === 'connection') {
    return openConnections(actor, model, usage.argsOf(args, context), undefined, readTree)[0]!;
  }
  if (usage.kind === 'byId') {
    const key = parseId(model, usage.argsOf(args, context));
    return await readTree(async (columns) => {
      const [tuple] = key ? await readByKeys(actor, model, columns, [key]) : [];
      return tuple ? [tuple] : [];
    }, asIs);
  }
  const listArgs = usage.argsOf(args, context);
  return await readTree(async (columns) => {
    const [tuples] = await readLists(actor, model, columns, listArgs);
    if (tuples instanceof Error) throw tuples;
    return tuples!;
  }, asIs);
}

const asIs = (tuples: Tuple[]): Tuple[] => tuples;

/** Reads for a root field's resolver: by the plan, if the field has one. */
export function resolveRoot(
  usage: RootUsage,
  args: Args,
  context: object,
  info: GraphQLResolveInfo,
): Promise<RootValue> {
  const operation = operationOf(context);
  const plan = plannedRoot(operation, info);
  if (!plan) return readRoot(operation, usage, args, context, withoutLookAhead(usage.model));
  const begun = operation.begun?.get(plan) as Promise<RootValue> | undefined;
  if (begun) return begun;
  operation.options.onPlan?.(explain(plan, 'look-ahead'));
  const run = { operation, context, variables: info.variableValues };
  return readRoot(operation, usage, args, context, withLookAhead(plan, run));
}

function plannedRoot(operation: Operation, info: GraphQLResolveInfo): RootPlan | undefined {
  const atRoot = !info.path.prev && info.operation.operation === OperationTypeNode.QUERY;
  if (!atRoot || operation.options.lookAhead === false) return undefined;
  const root = planFor(info, info.operation, operation.store.sources).roots.get(
    String(info.path.key),
  );
  return root === 'typename' ? undefined : root;
}
