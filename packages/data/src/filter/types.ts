import type { KeyName, Model, RelationName, Target, Value } from '../model/types.js';

interface Nullity {
  readonly isNull?: boolean;
}

interface Equality<T> extends Nullity {
  readonly eq?: T;
  readonly ne?: T;
  readonly in?: readonly T[];
  readonly notIn?: readonly T[];
}

interface Comparison<T> extends Equality<T> {
  readonly lt?: T;
  readonly lte?: T;
  readonly gt?: T;
  readonly gte?: T;
}

interface TextMatch extends Comparison<string> {
  readonly contains?: string;
  readonly startsWith?: string;
  readonly endsWith?: string;
  readonly ignoreCase?: boolean;
}

interface ListMatch<T> extends Nullity {
  readonly has?: T;
  readonly isEmpty?: boolean;
}

type ValueFilter<T> = string extends T
  ? [T] extends [string]
    ? TextMatch
    : Nullity
  : [T] extends [number | bigint]
    ? Comparison<T>
    : [T] extends [string | boolean]
      ? Equality<T>
      : [T] extends [readonly (infer Item)[]]
        ? ListMatch<NonNullable<Item>>
        : Nullity;

type IdFilter<T> = [T] extends [string] ? TextMatch : Comparison<T | string>;

type FieldFilter<M extends Model, K extends keyof M['fields']> =
  K extends KeyName<M>
    ? IdFilter<Value<M, K>>
    : [RelationName<M, K>] extends [never]
      ? ValueFilter<NonNullable<Value<M, K>>>
      : Comparison<string | number | bigint>;

/** A condition on the rows that refer to this one. `some`, `every` and `none` make it. */
export interface ChildFilter {
  readonly '~children': unknown;
}

// Never an empty type, beside which TypeScript would let a rule name a field that does not exist.
type RelationFilters<M extends Model> = {
  readonly [
    K in keyof M['fields'] | '~children' as K extends '~children' ? K : RelationName<M, K>
  ]?: K extends '~children' ? unknown : Filter<Target<M, K>>;
};

interface Logic<M extends Model> {
  readonly and?: readonly Filter<M>[];
  readonly or?: readonly Filter<M>[];
  readonly not?: Filter<M>;
}

/** Which rows are meant. All of its entries must hold, and an `undefined` one never does. */
export type Filter<M extends Model> = string extends keyof M['fields']
  ? object
  : Logic<M> & { readonly [K in keyof M['fields']]?: FieldFilter<M, K> } & RelationFilters<M>;

export type Direction = 'asc' | 'desc';

/** One sort column: a field, or a field of a row that this one refers to. */
export type Order<M extends Model> = string extends keyof M['fields']
  ? object
  : { readonly [K in keyof M['fields']]?: Direction } & {
      readonly [K in keyof M['fields'] as RelationName<M, K>]?: Order<Target<M, K>>;
    };
