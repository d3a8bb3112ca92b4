import {
  type AnyRow,
  attachmentOf,
  type Column,
  markRow,
  type ModelInfo,
  ownColumns,
  readLists,
  RequestError,
  type Tuple,
} from '@mosspole/data';
import { getArgumentValues, type GraphQLResolveInfo } from 'graphql';
import { wholeRow } from '../execution/loaders.js';
import type { Operation } from '../execution/operation.js';
import type { Branch, Level, RootPlan, RowPlan } from './nodes.js';

/** What a root field's tuples mean, and the lists that were read under them. */
export interface Tree {
  /** The lists of each branch, by parent key. Absent if the plan could not be followed. */
  readonly lists?: Lists;
  row(tuple: Tuple): AnyRow;
}

export type Lists = Map<Branch, Map<unknown, Tuple[] | Error>>;

/** Runs a root field's read with the columns that it is given, and then whatever lies under it. */
export type ReadTree = <T>(
  read: (columns: readonly Column[]) => Promise<T>,
  tuplesOf: (result: T) => readonly Tuple[],
) => Promise<{ result: T; tree: Tree }>;

/** Reads whole rows, and leaves their relations to the loaders. */
export function withoutLookAhead(model: ModelInfo): ReadTree {
  return async (read) => ({
    result: await read(ownColumns(model.fields)),
    tree: { row: (tuple) => wholeRow(model, tuple) },
  });
}

/** One running query. */
export interface Run {
  readonly operation: Operation;
  readonly context: object;
  readonly variables: Record<string, unknown>;
}

/**
 * Reads the planned tree. What fails on the way is left to the loaders, where the error then
 * arises at the field that it belongs to.
 */
export function withLookAhead(plan: RootPlan, run: Run): ReadTree {
  return async (read, tuplesOf) => {
    const { level } = plan;
    let result;
    try {
      result = await read(level.columns);
    } catch (error) {
      const joined = level.columns.some(({ path }) => path.length > 0);
      if (!joined || wouldRecur(error)) throw error;
      return withoutLookAhead(level.model)(read, tuplesOf);
    }
    const lists: Lists = new Map();
    const tuples = tuplesOf(result);
    run.operation.reserve(tuples.length);
    if (level.branches.length > 0) await readBranches(level, tuples, lists, run);
    return { result, tree: { lists, row: (tuple) => toRow(plan.row, tuple, lists) } };
  };
}

/** Trying again would only make the client wait twice. */
function wouldRecur(error: unknown): error is RequestError {
  return error instanceof RequestError && ['UNAVAILABLE', 'LIMIT_EXCEEDED'].includes(error.code);
}

async function readBranches(
  level: Level,
  tuples: readonly Tuple[],
  lists: Lists,
  run: Run,
): Promise<void> {
  await Promise.all(level.branches.map((branch) => readBranch(branch, tuples, lists, run)));
}

async function readBranch(
  branch: Branch,
  parents: readonly Tuple[],
  lists: Lists,
  run: Run,
): Promise<void> {
  const { operation, context, variables } = run;
  const { usage, level } = branch;
  const distinct = new Set<unknown>();
  for (const parent of parents) distinct.add(parent[branch.parentKey]);
  distinct.delete(null);
  if (distinct.size === 0) return;
  const keys = [...distinct];

  let found: (Tuple[] | Error)[];
  try {
    const args = usage.argsOf(
      getArgumentValues(branch.definition, branch.nodes[0]!, variables),
      context,
    );
    found = await readLists(operation.actor, level.model, level.columns, args, {
      link: usage.link!,
      keys,
      readable: true,
    });
  } catch (error) {
    if (!wouldRecur(error)) return;
    found = keys.map(() => error);
  }
  const byKey = new Map<unknown, Tuple[] | Error>();
  const tuples: Tuple[] = [];
  found.forEach((list, index) => {
    byKey.set(keys[index], list);
    if (Array.isArray(list)) for (const tuple of list) tuples.push(tuple);
  });
  lists.set(branch, byKey);
  operation.reserve(tuples.length);
  if (level.branches.length > 0) await readBranches(level, tuples, lists, run);
}

interface Attachment {
  readonly plan: RowPlan;
  readonly tuple: Tuple;
  readonly lists: Lists;
}

export function toRow(plan: RowPlan, tuple: Tuple, lists: Lists): AnyRow {
  const row: AnyRow = {};
  for (const { field, index } of plan.cells) row[field.name] = tuple[index];
  return markRow(plan.model, row, { plan, tuple, lists } satisfies Attachment);
}

/** The row or rows that were read ahead for this very field of a row; undefined if none were. */
export function readAhead(
  row: object,
  { fieldNodes }: GraphQLResolveInfo,
): AnyRow | AnyRow[] | null | undefined {
  const attachment = attachmentOf(row) as Attachment | undefined;
  if (!attachment) return undefined;
  const { plan, tuple, lists } = attachment;
  // A resolver may pass its row on to another place in the query, so the response key would not do.
  const selection = plan.selections.find(
    (one) =>
      (one.kind === 'one' || one.kind === 'many') &&
      one.nodes.length === fieldNodes.length &&
      one.nodes.every((node, index) => node === fieldNodes[index]),
  );
  if (selection?.kind === 'one') {
    const target = selection.targets.find(({ keyIndex }) => tuple[keyIndex] !== null);
    return target ? toRow(target, tuple, lists) : null;
  }
  if (selection?.kind !== 'many') return undefined;
  const { branch } = selection;
  const list = lists.get(branch)?.get(tuple[branch.parentKey]);
  if (list instanceof Error) throw list;
  return list?.map((child) => toRow(branch.row, child, lists));
}
