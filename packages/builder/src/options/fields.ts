import type { FieldName, Filter, Model, Order, Values } from '@mosspole/data';
import type {
  FieldKind,
  FieldOptionsFromKind,
  InferredFieldOptionKeys,
  InputFieldMap,
  InputShapeFromFields,
  MaybePromise,
  ObjectRef,
  SchemaTypes,
} from '@pothos/core';

/** The options of Pothos and its other plugins that a generated field takes. */
export type PothosOptions<Types extends SchemaTypes, Parent, Kind extends FieldKind> = Omit<
  FieldOptionsFromKind<
    Types,
    Parent,
    ObjectRef<Types, unknown>,
    boolean,
    InputFieldMap,
    Kind,
    unknown,
    unknown
  >,
  'type' | 'nullable' | 'args' | 'subscribe' | 'needs' | InferredFieldOptionKeys
>;

export interface Nullable {
  readonly nullable?: boolean;
}

export interface IdOptions {
  /** Puts the key in an input object of this name, as in `where: { id }`. */
  readonly idArg?: string;
}

export interface FilterOptions<
  Types extends SchemaTypes,
  M extends Model,
  Args extends InputFieldMap,
> {
  /** With `false`, the field has no `where` argument. */
  readonly filter?: boolean;
  /** Adds a `query` argument that looks for text in these fields, in any case. */
  readonly search?: readonly FieldName<M>[];
  /** More arguments, for `where` to use. */
  readonly args?: Args;
  /** A filter that always applies, beside the client's. */
  readonly where?:
    Filter<M> | ((args: InputShapeFromFields<Args>, context: Types['Context']) => Filter<M>);
}

export interface ListOptions<
  Types extends SchemaTypes,
  M extends Model,
  Args extends InputFieldMap,
> extends FilterOptions<Types, M, Args> {
  /** With `false`, the field has no `orderBy` argument. */
  readonly sort?: boolean;
  /** The order when the client gives none. */
  readonly orderBy?: Order<M> | readonly Order<M>[];
}

export interface InputOptions<M extends Model> {
  /** The fields and unions that a client may set. The default is those that the type shows. */
  readonly fields?: readonly (FieldName<M> | M['unions'][number])[];
  /** Relations of the type, by their GraphQL names, that can be written in the same call. */
  readonly nested?: readonly string[];
}

export interface WriteOptions<
  Types extends SchemaTypes,
  M extends Model,
  Args extends InputFieldMap,
> extends InputOptions<M> {
  /** The argument that holds the values; `input` by default. With `false`, each is an argument. */
  readonly arg?: string | false;
  /** The input type's name. The default is `CatInput` for a create and `CatPatch` for an update. */
  readonly inputName?: string;
  /** With `false`, the input argument is nullable in the schema. */
  readonly required?: boolean;
  /** More arguments, for `set` to use. */
  readonly args?: Args;
  /** Values that the server supplies. They win over the client's, and the rules apply to them. */
  readonly set?: (
    args: InputShapeFromFields<Args>,
    context: Types['Context'],
  ) => MaybePromise<Values<M>>;
}

export interface UpdateOptions<
  Types extends SchemaTypes,
  M extends Model,
  Args extends InputFieldMap,
> extends WriteOptions<Types, M, Args> {
  /** Adds an `increment` argument for the numbers among the fields. */
  readonly increment?: boolean;
}

export interface UpsertOptions<
  Types extends SchemaTypes,
  M extends Model,
  Args extends InputFieldMap,
> extends Omit<UpdateOptions<Types, M, Args>, 'arg' | 'inputName' | 'required'> {
  readonly inputNames?: { readonly create?: string; readonly update?: string };
}

export type NoArgs = Record<never, never>;
