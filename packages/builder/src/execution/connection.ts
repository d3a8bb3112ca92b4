import {
  type Actor,
  type AnyRow,
  type ModelInfo,
  type PageArgs,
  Paging,
  type Parents,
  readTotals,
  type TuplePage,
} from '@mosspole/data';
import { type ReadTree, type Tree, withoutLookAhead } from '../plan/tree.js';

export interface LoadedPage extends TuplePage {
  readonly tree: Tree;
}

function once<T>(load: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => (result ??= load());
}

/** A connection for each parent, or one. Each part is read when first asked for, for them all. */
export function openConnections(
  actor: Actor,
  model: ModelInfo,
  args: PageArgs,
  parents: Parents | undefined,
  readTree: ReadTree = withoutLookAhead(model),
): Connection[] {
  const paging = new Paging(actor, model, args, parents?.link);
  const parts: SharedParts = {
    backwards: paging.backwards,
    pages: once(async () => {
      const { result, tree } = await readTree(
        (columns) => paging.read(columns, parents?.keys),
        ([page]) => page!.tuples,
      );
      return result.map((page) => ({ ...page, tree }));
    }),
    counts: once(async () => {
      const totals = await readTotals(actor, model, { where: args.where }, parents);
      return totals.map((groups) => (groups as { count: number }[])[0]!.count);
    }),
    rowsBefore: once(() => paging.hasOutside('after', parents?.keys)),
    rowsAfter: once(() => paging.hasOutside('before', parents?.keys)),
  };
  return (parents?.keys ?? [undefined]).map((_, index) => new Connection(parts, index));
}

interface SharedParts {
  readonly backwards: boolean;
  pages(): Promise<LoadedPage[]>;
  counts(): Promise<number[]>;
  rowsBefore(): Promise<boolean[]>;
  rowsAfter(): Promise<boolean[]>;
}

/** The value of a connection field, in the shape that the Relay plugin's types read. */
export class Connection {
  constructor(
    private readonly parts: SharedParts,
    private readonly index: number,
  ) {}

  async page(): Promise<LoadedPage> {
    return (await this.parts.pages())[this.index]!;
  }

  async totalCount(): Promise<number> {
    return (await this.parts.counts())[this.index]!;
  }

  async nodes(): Promise<AnyRow[]> {
    const { tuples, tree } = await this.page();
    return tuples.map((tuple) => tree.row(tuple));
  }

  get edges(): Promise<{ cursor: () => string; node: AnyRow }[]> {
    return this.page().then(({ tuples, tree, cursorOf }) =>
      tuples.map((tuple) => ({ cursor: () => cursorOf(tuple), node: tree.row(tuple) })),
    );
  }

  /** graphql-js calls a property that is a function, so each of these runs only if it is selected. */
  get pageInfo(): Record<PageInfoField, () => Promise<boolean | string | null>> {
    const { parts, index } = this;
    const cursor = async (at: number): Promise<string | null> => {
      const { tuples, cursorOf } = await this.page();
      const tuple = tuples.at(at);
      return tuple ? cursorOf(tuple) : null;
    };
    const more = async (ahead: boolean, outside: () => Promise<boolean[]>): Promise<boolean> =>
      (ahead && (await this.page()).hasMore) || (await outside())[index]!;
    return {
      startCursor: () => cursor(0),
      endCursor: () => cursor(-1),
      hasNextPage: () => more(!parts.backwards, parts.rowsAfter),
      hasPreviousPage: () => more(parts.backwards, parts.rowsBefore),
    };
  }
}

export type PageInfoField = 'startCursor' | 'endCursor' | 'hasNextPage' | 'hasPreviousPage';
