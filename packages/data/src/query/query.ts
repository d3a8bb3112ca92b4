import type { Field, ModelInfo, RefField } from '../model/info.js';

/** A step from a row to the one that it refers to. It finds nothing unless both conditions hold. */
export interface Join {
  /** The step before this one; without it, the step starts at the query's own row. */
  readonly from: Join | undefined;
  readonly ref: RefField;
  /** On the row that holds the reference. */
  readonly when: Condition;
  /** On the row that is referred to. */
  readonly where: Condition;
}

/** A field's value as one viewer sees it: null unless `when` holds for the row that has it. */
export interface Term {
  readonly join: Join | undefined;
  readonly field: Field;
  readonly when: Condition;
}

export type Comparison = 'eq' | 'lt' | 'lte' | 'gt' | 'gte';
export type TextSearch = 'contains' | 'startsWith' | 'endsWith';

/**
 * A test of one row, always true or false: a comparison with null is false. An empty `and` is true
 * and an empty `or` is false. With `fold`, the operand has had its case folded, and the stored text
 * must be folded likewise.
 */
export type Condition =
  | { readonly op: 'and' | 'or'; readonly of: readonly Condition[] }
  | { readonly op: 'not'; readonly of: Condition }
  | { readonly op: 'isNull' | 'isEmpty'; readonly term: Term }
  | {
      readonly op: Comparison | TextSearch | 'has';
      readonly term: Term;
      readonly value: unknown;
      readonly fold?: boolean;
    }
  | {
      readonly op: 'in';
      readonly term: Term;
      readonly value: readonly unknown[];
      readonly fold?: boolean;
    }
  /** Some row of `other`'s model holds the term's value in `other`, and meets `where`. */
  | {
      readonly op: 'exists';
      readonly term: Term;
      readonly other: Field;
      readonly where: Condition;
    };

/** A condition that compares a term with a value. */
export type ValueCondition = Extract<Condition, { value: unknown }>;

/** Null is the greatest value: last when ascending, first when descending. */
export interface Sort {
  readonly term: Term;
  readonly descending: boolean;
}

/** A read of rows. Access rules are already part of it, so an adapter knows nothing of viewers. */
export interface RowQuery {
  readonly model: ModelInfo;
  readonly select: readonly Term[];
  readonly where: Condition;
  readonly orderBy: readonly Sort[];
  readonly limit?: number;
  readonly offset?: number;
  /**
   * Reads the rows in which `field` holds one of `values`, with `limit` and `offset` applied to
   * each value's rows. The order matters only among those. `total` caps the whole result.
   */
  readonly per?: { readonly field: Field; readonly values: readonly unknown[]; total?: number };
  /** Keeps other writers off these rows until the transaction ends. */
  readonly lock?: boolean;
  /** It reads one row by its key, so another read loses little by waiting behind it. */
  readonly quick?: boolean;
}

/** `count` without a term counts rows. The others skip nulls, and give null for no values. */
export interface Measure {
  readonly fn: 'count' | 'sum' | 'min' | 'max';
  readonly term?: Term;
}

/**
 * A read of totals. Each result holds the `groupBy` values and then the measures, and they
 * come in any order. Without `groupBy` there is exactly one. The sum of integers is a bigint.
 */
export interface AggregateQuery {
  readonly model: ModelInfo;
  readonly where: Condition;
  readonly groupBy: readonly Term[];
  readonly measures: readonly Measure[];
  readonly limit?: number;
}

/** One result: a value for each thing selected. */
export type Tuple = unknown[];
