import type { Tuple } from '@mosspole/data';
import {
  type DocumentNode,
  type ExecutionResult,
  type FragmentDefinitionNode,
  getArgumentValues,
  getOperationAST,
  getVariableValues,
  type GraphQLSchema,
  Kind,
  OperationTypeNode,
} from 'graphql';
import type { Connection, LoadedPage, PageInfoField } from '../execution/connection.js';
import { operationOf } from '../execution/context.js';
import { planFor } from './cache.js';
import { explain } from './explain.js';
import type { Part, Plan, RootPlan } from './nodes.js';
import { readRoot, type RootValue, type Rows } from './root.js';
import { type Sheet, UNUSUAL } from './sheet.js';
import { type Lists, type Run, type Tree, withLookAhead } from './tree.js';
import { nullFor, objectWriter, rowWriter, type Writer } from './writers.js';

export interface DirectRequest {
  readonly schema: GraphQLSchema;
  /** It must have passed validation. */
  readonly document: DocumentNode;
  readonly operationName?: string | null | undefined;
  readonly variables?: Readonly<Record<string, unknown>> | null | undefined;
  readonly context: object;
  /** A response that might be longer than this as JSON is left to the executor. */
  readonly characters?: number;
}

/**
 * Answers a query that selects only Mosspole's own, unwrapped fields, without the executor.
 * Undefined, now or later, means that the executor must answer, with the same context: it then
 * takes over what has been read. So every error is the executor's own.
 */
export function respondDirectly(
  request: DirectRequest,
): Promise<ExecutionResult | undefined> | undefined {
  const { schema, document, context } = request;
  const definition = getOperationAST(document, request.operationName);
  if (definition?.operation !== OperationTypeNode.QUERY || !schema.getQueryType()) return undefined;
  const { coerced: variables } = getVariableValues(
    schema,
    definition.variableDefinitions ?? [],
    request.variables ?? {},
    { maxErrors: 1 },
  );
  if (!variables) return undefined;
  const operation = operationOf(context);
  const fragments = fragmentsOf(document);
  const plan = planFor(
    { schema, fragments, variableValues: variables },
    definition,
    operation.store.sources,
  );
  return plan.complete
    ? respond(plan, { operation, context, variables }, request.characters)
    : undefined;
}

const fragmentMaps = new WeakMap<DocumentNode, Record<string, FragmentDefinitionNode>>();

function fragmentsOf(document: DocumentNode): Record<string, FragmentDefinitionNode> {
  let fragments = fragmentMaps.get(document);
  if (!fragments) {
    const definitions = document.definitions.filter(
      (node) => node.kind === Kind.FRAGMENT_DEFINITION,
    );
    fragments = Object.fromEntries(definitions.map((node) => [node.name.value, node]));
    fragmentMaps.set(document, fragments);
  }
  return fragments;
}

async function respond(
  plan: Plan,
  run: Run,
  characters = Infinity,
): Promise<ExecutionResult | undefined> {
  const { operation, context, variables } = run;
  const begun = (operation.begun = new Map<object, Promise<RootValue>>());
  const sheet: Sheet = { context, variables, lists: NO_LISTS, room: operation.objects, characters };
  const data: Record<string, unknown> = {};
  try {
    for (const root of plan.roots.values()) {
      if (root === 'typename') continue;
      const args = getArgumentValues(root.definition, root.nodes[0]!, variables);
      const value = readRoot(operation, root.usage, args, context, withLookAhead(root, run));
      // Its failure is met below or by the executor, but perhaps only after another root's wait.
      value.catch(ignore);
      begun.set(root, value);
      operation.options.onPlan?.(explain(root, 'direct'));
    }
    for (const [key, root] of plan.roots) {
      data[key] =
        root === 'typename'
          ? plan.queryType.name
          : await writerOf(root)(await begun.get(root)!, sheet);
    }
  } catch {
    return undefined;
  }
  return { data };
}

const NO_LISTS: Lists = new Map();
const ignore = (): void => {};

type RootWriter = (value: RootValue, sheet: Sheet) => unknown;

const rootWriters = new WeakMap<RootPlan, RootWriter>();

function writerOf(root: RootPlan): RootWriter {
  let write = rootWriters.get(root);
  if (!write)
    rootWriters.set(root, (write = root.parts ? partsWriter(root.parts) : rowsWriter(root)));
  return write;
}

function use(tree: Tree, sheet: Sheet): void {
  if (!tree.lists) throw UNUSUAL;
  sheet.lists = tree.lists;
}

function rowsWriter({ row, usage, definition }: RootPlan): RootWriter {
  const write = rowWriter(row);
  return (value, sheet) => {
    const { result: tuples, tree } = value as Rows;
    use(tree, sheet);
    if (usage.kind === 'list') return tuples.map((tuple) => write(tuple, sheet));
    return tuples[0] ? write(tuples[0], sheet) : nullFor(definition.type);
  };
}

/** Writes a connection or its `PageInfo`. */
function partsWriter(parts: readonly Part[]): RootWriter {
  const writers = parts.map(partWriter);
  return async (connection, sheet) => {
    if (--sheet.room < 0) throw UNUSUAL;
    const values = await Promise.all(writers.map((write) => write(connection, sheet)));
    return Object.fromEntries(parts.map(({ key }, index) => [key, values[index]]));
  };
}

function partWriter(part: Part): RootWriter {
  switch (part.kind) {
    case 'typename':
      return () => part.typeName;
    case 'pageInfo':
      return partsWriter(part.parts);
    case 'value':
      return part.name === 'totalCount'
        ? (connection) => (connection as Connection).totalCount()
        : (connection) => (connection as Connection).pageInfo[part.name as PageInfoField]();
    default: {
      const write = 'row' in part ? rowWriter(part.row) : edgeWriter(part.parts);
      return async (connection, sheet) => {
        const page = await (connection as Connection).page();
        use(page.tree, sheet);
        (sheet as PageSheet).page = page;
        return page.tuples.map((tuple) => write(tuple, sheet));
      };
    }
  }
}

interface PageSheet extends Sheet {
  page: LoadedPage;
}

function edgeWriter(parts: readonly Part[]): Writer {
  const cursor = (tuple: Tuple, sheet: Sheet): string => (sheet as PageSheet).page.cursorOf(tuple);
  return objectWriter(
    parts.map((part): [string, Writer] => {
      if (part.kind === 'typename') return [part.key, () => part.typeName];
      return [part.key, 'row' in part ? rowWriter(part.row) : cursor];
    }),
  );
}
