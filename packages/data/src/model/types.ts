import type { z } from 'zod';

/** A model's fields: a zod schema for each. */
export type Fields = { readonly [name: string]: z.core.SomeType };

/** A declared kind of row. It is a plain value, made by `model()`. */
export interface Model<
  Name extends string = string,
  F extends Fields = Fields,
  Key extends string = string,
  Guarded extends string = string,
  Union extends string = string,
> {
  readonly name: Name;
  /** The zod schemas, for use in a form or another model. */
  readonly fields: F;
  readonly key: readonly Key[];
  /** The fields that have a read rule of their own. */
  readonly guarded: readonly Guarded[];
  /** The names of its references to one of several models. */
  readonly unions: readonly Union[];
}

/** Stands for the target's key in a reference's zod type. `Row` replaces it with the key's type. */
export interface KeyOf<Target, As = undefined> {
  readonly '~target': Target;
  readonly '~as': As;
}

/**
 * A model's own rules and hooks see it without its name. There a target given as a function stays
 * unknown, because it may be the very model whose type is being worked out.
 */
type Resolved<Holder extends Model, Target> = Target extends CallableFunction
  ? string extends Holder['name']
    ? Model<string, Fields, never>
    : Target extends () => infer M
      ? M
      : never
  : Target;

type Output<M extends Model, K extends keyof M['fields']> = z.output<M['fields'][K]>;
type Input<M extends Model, K extends keyof M['fields']> = z.input<M['fields'][K]>;
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export type FieldName<M extends Model> = keyof M['fields'] & string;
export type KeyName<M extends Model> = M['key'][number];

type KeyValue<M> = M extends Model
  ? [KeyName<M>] extends [never]
    ? number | string
    : Stored<M, Output<M, KeyName<M>>>
  : never;

type Stored<M extends Model, T> = unknown extends T
  ? unknown
  : T extends KeyOf<infer Target, unknown>
    ? KeyValue<Resolved<M, Target>>
    : T extends undefined
      ? null
      : T;

type Accepted<M extends Model, T> = unknown extends T
  ? unknown
  : T extends KeyOf<infer Target, unknown>
    ? KeyValue<Resolved<M, Target>> | string
    : T;

/** The value of one field as it is stored. */
export type Value<M extends Model, K extends keyof M['fields']> = Stored<M, Output<M, K>>;

/** A row as a viewer sees it: a field with its own read rule may be null. */
export type Row<M extends Model> = {
  -readonly [K in keyof M['fields']]: K extends M['guarded'][number]
    ? Value<M, K> | null
    : Value<M, K>;
} & {};

/** The same model with no field hidden, as hooks and code that skips the rules see it. */
export type Unguarded<M extends Model> = Model<
  M['name'],
  M['fields'],
  KeyName<M>,
  never,
  M['unions'][number]
>;

/** What finds one row: its key, also as text, or an object for a composite key. */
export type Id<M extends Model> =
  true extends IsUnion<KeyName<M>>
    ? { [K in KeyName<M>]: Value<M, K> | string }
    : KeyValue<M> | string;

type InputValue<M extends Model, K extends keyof M['fields']> =
  | Accepted<M, Input<M, K>>
  | (null extends Value<M, K> ? null : never)
  | (K extends KeyName<M> ? string : never);

type RequiredName<M extends Model> = {
  [K in keyof M['fields']]: [Extract<InputValue<M, K>, null | undefined>] extends [never]
    ? K
    : never;
}[keyof M['fields']];

/** Some values for a row, as a caller writes them. */
export type Values<M extends Model> = { -readonly [K in keyof M['fields']]?: InputValue<M, K> };

/** The values for a new row. A field that is nullable or has a default may be left out. */
export type NewRow<M extends Model> = Values<M> & { [K in RequiredName<M>]: InputValue<M, K> };

/** A change to a row: omitted keeps, null clears, and `{ increment }` adds to a number. */
export type Patch<M extends Model> = {
  -readonly [K in keyof M['fields']]?:
    InputValue<M, K> | { increment: Extract<Output<M, K>, number | bigint | string> };
};

/** The model that a reference field points to; `never` for any other field. */
export type Target<M extends Model, K extends keyof M['fields']> =
  NonNullable<Output<M, K>> extends KeyOf<infer T, unknown>
    ? Extract<Resolved<M, T>, Model>
    : never;

/** The name of the relation that a reference field makes; `never` for any other field. */
export type RelationName<M extends Model, K extends keyof M['fields']> =
  unknown extends Output<M, K>
    ? never
    : NonNullable<Output<M, K>> extends KeyOf<unknown, infer As>
      ? As extends string
        ? As
        : K extends `${infer Name}${'Id' | 'ID' | '_id'}`
          ? Name
          : never
      : never;

/** The names of a model's reference fields. */
export type RefName<M extends Model> = {
  [K in FieldName<M>]: [RelationName<M, K>] extends [never] ? never : K;
}[FieldName<M>];

/** The names of the fields of `M` that refer to `To`. */
export type RefTo<M extends Model, To extends Model> = {
  [K in RefName<M>]: Target<M, K>['name'] extends To['name'] ? K : never;
}[RefName<M>];

/**
 * No value has this type. Beside the result type of a rule or hook, it makes TypeScript keep the
 * literals there, such as an enum's value, while the model's fields are still being inferred.
 */
export interface KeepLiterals {
  readonly '~never': never;
  readonly [name: string]: '' | KeepLiterals | readonly ('' | KeepLiterals)[];
}
