import { isDeepStrictEqual } from 'node:util';
import {
  type Actor,
  type AnyRow,
  groupBy,
  markRow,
  type ModelInfo,
  ownColumns,
  readByKeys,
  toRow,
  type Tuple,
} from '@mosspole/data';
import { dataloaderGetter } from '@pothos/plugin-dataloader';
import type { GraphQLResolveInfo } from 'graphql';
import type { Args } from '../catalog/pothos.js';
import { operationOf } from './context.js';

// No loader here caches, so a read after a write or an event is fresh.
const UNCACHED = { cache: false };

export function wholeRow(model: ModelInfo, tuple: Tuple): AnyRow {
  return markRow(model, toRow(model.fields, tuple));
}

/** Loads each group of a batch apart, so that one group's failure leaves the others alone. */
async function byGroup<Request, Result>(
  requests: readonly Request[],
  groups: Iterable<readonly Request[]>,
  load: (group: readonly Request[]) => Promise<readonly (Result | Error)[]>,
): Promise<(Result | Error)[]> {
  const results = new Map<Request, Result | Error>();
  await Promise.all(
    Array.from(groups, async (group) => {
      const loaded = await load(group).catch((error: Error) => group.map(() => error));
      group.forEach((request, index) => results.set(request, loaded[index]!));
    }),
  );
  return requests.map((request) => results.get(request)!);
}

interface RowRequest {
  readonly model: ModelInfo;
  readonly key: unknown;
}

const rowLoader = dataloaderGetter<RowRequest, AnyRow | null, RowRequest>(
  UNCACHED,
  (requests, context) =>
    byGroup(requests, groupBy(requests, ({ model }) => model).values(), async (group) => {
      const { model } = group[0]!;
      const keys = group.map(({ key }) => [key]);
      const tuples = await readByKeys(
        operationOf(context).actor,
        model,
        ownColumns(model.fields),
        keys,
      );
      return tuples.map((tuple) => (tuple ? wholeRow(model, tuple) : null));
    }),
  undefined,
  undefined,
);

/** The row that a reference points to, in one statement for each model and level. */
export function loadReferred(
  context: object,
  model: ModelInfo,
  key: unknown,
): Promise<AnyRow | null> {
  return rowLoader(context).load({ model, key });
}

interface ChildRequest {
  readonly key: unknown;
  readonly args: Args;
  readonly node: object;
}

export type LoadChildren<Result> = (
  key: unknown,
  args: Args,
  context: object,
  info: GraphQLResolveInfo,
) => Promise<Result>;

/**
 * Batches a field over its parents: one call of `load` for each place in the document and set of
 * arguments. A path alone would not do, since two fragments can put different arguments on one.
 */
export function childLoader<Result>(
  load: (actor: Actor, keys: unknown[], args: Args, context: object) => Promise<(Result | Error)[]>,
): LoadChildren<Result> {
  const loader = dataloaderGetter<ChildRequest, Result, ChildRequest>(
    UNCACHED,
    (requests, context) =>
      byGroup(requests, alike(requests), async (group) => {
        // A parent may come many times, and is then loaded once.
        const keys = [...new Set(group.map(({ key }) => key))];
        const loaded = await load(operationOf(context).actor, keys, group[0]!.args, context);
        const byKey = new Map(keys.map((key, index) => [key, loaded[index]!]));
        return group.map(({ key }) => byKey.get(key)!);
      }),
    undefined,
    undefined,
  );
  return (key, args, context, info) =>
    loader(context).load({ key, args, node: info.fieldNodes[0]! });
}

function* alike(requests: readonly ChildRequest[]): Generator<ChildRequest[]> {
  for (const atNode of groupBy(requests, ({ node }) => node).values()) {
    // Arguments differ at one place only if a plugin changes them for each parent.
    const distinct: Args[] = [];
    const known = ({ args }: ChildRequest): Args =>
      distinct.find((other) => isDeepStrictEqual(other, args)) ?? (distinct.push(args), args);
    yield* groupBy(atNode, known).values();
  }
}
