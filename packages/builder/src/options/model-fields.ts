import type { FieldName, Model, RefName, RefTo, Row, Target } from '@mosspole/data';
import type { FieldRef, InputFieldMap, OutputType, SchemaTypes } from '@pothos/core';
import type { FilterOptions, ListOptions, NoArgs, Nullable, PothosOptions } from './fields.js';

type Own<Types extends SchemaTypes, M extends Model> = PothosOptions<Types, Row<M>, 'Object'>;

/** The rows that a to-many field gives: the child's own, or those that its `to` refers to. */
type Related<Child extends Model, To> = [To] extends [never]
  ? Child
  : Target<Child, To & keyof Child['fields']>;

interface Through<To> {
  /** For many-to-many: the link model's other reference, whose rows the field then gives. */
  readonly to?: To;
}

type ListMethod<Types extends SchemaTypes, M extends Model> = <
  Child extends Model,
  To extends RefName<Child> = never,
  Args extends InputFieldMap = NoArgs,
>(
  child: Child,
  via: RefTo<Child, M>,
  options?: Own<Types, M> & Through<To> & ListOptions<Types, NoInfer<Related<Child, To>>, Args>,
) => FieldRef<Types, unknown>;

/** The `t` of a model's type: all of Pothos's, and the fields that follow from the model. */
export interface ModelFieldBuilder<
  Types extends SchemaTypes,
  M extends Model,
> extends PothosSchemaTypes.ObjectFieldBuilder<Types, Row<M>> {
  /** A stored field, for when `expose` will not do: under another name, or with options. */
  column(name: FieldName<M>, options?: Own<Types, M> & Nullable): FieldRef<Types, unknown>;

  /** The row that a reference points to. It is nullable if a rule could hide that row. */
  one(reference: RefName<M>, options?: Own<Types, M> & Nullable): FieldRef<Types, unknown>;
  /** The row that a `oneOf` points to, as a member of a union or interface. */
  one(
    union: M['unions'][number],
    options: Own<Types, M> & Nullable & { readonly type: OutputType<Types> },
  ): FieldRef<Types, unknown>;
  /** The one row that points here, by a reference that is unique. */
  one<Child extends Model>(
    child: Child,
    via: RefTo<Child, M>,
    options?: Own<Types, M> & Nullable,
  ): FieldRef<Types, unknown>;

  /** The rows that point here, with `where`, `orderBy`, `first` and `offset`. */
  many: ListMethod<Types, M>;
  /** The rows that point here, as a Relay connection. */
  manyConnection: ListMethod<Types, M>;
  /** Totals over the rows that point here. */
  manyAggregate<
    Child extends Model,
    To extends RefName<Child> = never,
    Args extends InputFieldMap = NoArgs,
  >(
    child: Child,
    via: RefTo<Child, M>,
    options?: Own<Types, M> & Through<To> & FilterOptions<Types, NoInfer<Related<Child, To>>, Args>,
  ): FieldRef<Types, unknown>;
}
