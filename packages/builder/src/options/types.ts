import type { FieldName, Model, Row } from '@mosspole/data';
import type { FieldMap, FieldRef, InterfaceParam, ScalarName, SchemaTypes } from '@pothos/core';
import type {
  FilterOptions,
  IdOptions,
  InputOptions,
  ListOptions,
  NoArgs,
  Nullable,
  PothosOptions,
  UpdateOptions,
  UpsertOptions,
  WriteOptions,
} from './fields.js';
import type { ModelFieldBuilder } from './model-fields.js';

export type ModelFieldsShape<Types extends SchemaTypes, M extends Model> = (
  t: ModelFieldBuilder<Types, M>,
) => FieldMap;

export interface ModelObjectOptions<Types extends SchemaTypes, M extends Model> extends Omit<
  PothosSchemaTypes.ObjectTypeOptions<Types, Row<M>>,
  'fields' | 'interfaces'
> {
  /** The default is the model's name. */
  readonly name?: string;
  /** The stored fields to show. Nothing is shown unless it is named. */
  readonly expose?: readonly FieldName<M>[];
  readonly fields?: ModelFieldsShape<Types, M>;
  readonly interfaces?: readonly InterfaceParam<Types>[];
  /** Another scalar for a field, in results, inputs and filters alike. It gets the stored value. */
  readonly scalars?: {
    readonly [K in FieldName<M>]?:
      ScalarName<Types> | { readonly kind: 'Scalar'; readonly name: string };
  };
  /** The GraphQL fields that clients may filter and aggregate by. The default is all generated ones. */
  readonly filterable?: readonly string[];
  /** The GraphQL fields that clients may sort by. The default is all generated ones. */
  readonly sortable?: readonly string[];
  /** Makes it a Relay `Node`. Its id is then a global one, in arguments and filters too. */
  readonly node?: boolean;
}

export interface ModelInterfaceOptions<Types extends SchemaTypes, M extends Model> extends Omit<
  PothosSchemaTypes.InterfaceTypeOptions<Types, Row<M>>,
  'fields'
> {
  /** The models whose types implement it. Its fields take their types from the first. */
  readonly models: readonly M[];
  readonly expose?: readonly FieldName<M>[];
  readonly fields?: ModelFieldsShape<Types, M>;
}

/** Distributes over a union of models. */
export type RowOfAny<M extends Model> = M extends Model ? Row<M> : never;

/** `false` drops an operation; options rename or adjust it; a function replaces it. */
type Choice<Types extends SchemaTypes, T, Options> =
  | false
  | ((t: T) => FieldRef<Types, unknown>)
  | (Options & { readonly name?: string; readonly field?: (t: T) => FieldRef<Types, unknown> });

type Read<Types extends SchemaTypes, Options> = Choice<
  Types,
  PothosSchemaTypes.QueryFieldBuilder<Types, Types['Root']>,
  Options & PothosOptions<Types, Types['Root'], 'Query'>
>;

type Write<Types extends SchemaTypes, Options> = Choice<
  Types,
  PothosSchemaTypes.MutationFieldBuilder<Types, Types['Root']>,
  Options & PothosOptions<Types, Types['Root'], 'Mutation'>
>;

export interface CrudOptions<Types extends SchemaTypes, M extends Model> extends InputOptions<M> {
  /** The default is the type's name with a small first letter. */
  readonly singular?: string;
  readonly plural?: string;
  readonly byId?: Read<Types, IdOptions & Nullable>;
  readonly list?: Read<Types, ListOptions<Types, M, NoArgs>>;
  readonly listConnection?: Read<Types, ListOptions<Types, M, NoArgs>>;
  readonly listAggregate?: Read<Types, FilterOptions<Types, M, NoArgs>>;
  readonly create?: Write<Types, WriteOptions<Types, M, NoArgs> & Nullable>;
  readonly createMany?: Write<Types, WriteOptions<Types, M, NoArgs>>;
  readonly update?: Write<Types, UpdateOptions<Types, M, NoArgs> & IdOptions>;
  readonly updateMany?: Write<Types, UpdateOptions<Types, M, NoArgs>>;
  readonly upsert?: Write<Types, UpsertOptions<Types, M, NoArgs>>;
  readonly delete?: Write<Types, IdOptions>;
  readonly deleteMany?: Write<Types, unknown>;
  readonly changes?: Choice<
    Types,
    PothosSchemaTypes.SubscriptionFieldBuilder<Types, Types['Root']>,
    FilterOptions<Types, M, NoArgs> & PothosOptions<Types, Types['Root'], 'Subscription'>
  >;
}
