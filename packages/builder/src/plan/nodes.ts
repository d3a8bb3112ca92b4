import type { Column, Field, ModelInfo } from '@mosspole/data';
import type { FieldNode, GraphQLField, GraphQLObjectType } from 'graphql';
import type { Convert } from '../types/values.js';
import type { ListUsage, RootUsage } from './usage.js';

/** A field of the response. */
export interface Selected {
  readonly key: string;
  readonly nodes: readonly FieldNode[];
  readonly definition: GraphQLField<unknown, unknown>;
}

/** One statement: the rows of one list, with their to-one relations joined. */
export interface Level {
  readonly model: ModelInfo;
  readonly columns: Column[];
  /** The lists under these rows, each a statement of its own. */
  readonly branches: Branch[];
}

export interface Branch extends Selected {
  readonly usage: ListUsage;
  /** Where the parent's key stands in its tuple. */
  readonly parentKey: number;
  readonly level: Level;
  readonly row: RowPlan;
}

/** Where one row stands in a level's tuples, and what is selected on it. */
export interface RowPlan {
  readonly model: ModelInfo;
  readonly typeName: string;
  /** Where its key stands. Null there means that a join found no row. */
  readonly keyIndex: number;
  readonly cells: readonly { readonly field: Field; readonly index: number }[];
  readonly selections: readonly Selection[];
}

export type Selection =
  | { readonly kind: 'typename'; readonly key: string }
  | (Selected &
      (
        | {
            readonly kind: 'column';
            readonly field: Field;
            readonly index: number;
            readonly convert: Convert | undefined;
          }
        /** For a union, a plan for each member. */
        | { readonly kind: 'one'; readonly targets: readonly RowPlan[] }
        | { readonly kind: 'many'; readonly branch: Branch }
        /** A leaf whose hand-written resolver reads only the fields that it names. */
        | { readonly kind: 'computed' }
        /** Left to the field's resolver. */
        | { readonly kind: 'resolver' }
      ));

/** What is selected on a connection, an edge or a `PageInfo`. */
export type Part =
  | { readonly kind: 'typename'; readonly key: string; readonly typeName: string }
  | { readonly kind: 'value'; readonly key: string; readonly name: string }
  | { readonly kind: 'nodes' | 'node'; readonly key: string; readonly row: RowPlan }
  | { readonly kind: 'edges' | 'pageInfo'; readonly key: string; readonly parts: readonly Part[] };

export interface RootPlan extends Selected {
  readonly usage: RootUsage;
  readonly level: Level;
  /** For a connection, all its selections of rows together. */
  readonly row: RowPlan;
  readonly parts: readonly Part[] | undefined;
}

/** How a query is read. It knows no database and no viewer. */
export interface Plan {
  readonly queryType: GraphQLObjectType;
  /** By response key, in order. A field that is not planned has no entry here. */
  readonly roots: ReadonlyMap<string, RootPlan | 'typename'>;
  /** Nothing is left to a resolver, so the response can be written directly. */
  readonly complete: boolean;
  readonly switches: ReadonlyMap<string, unknown>;
}
