import type { ArgBuilder, FieldRef, ObjectRef, SchemaTypes } from '@pothos/core';

/*
 * Pothos describes a schema with types, and a model describes it with values. Everything derived
 * from a model crosses from the second to the first in this file, where the casts are.
 */

export type Builder = PothosSchemaTypes.SchemaBuilder<SchemaTypes>;
/** The part of any of Pothos's field builders that generated fields use. */
export interface FieldBuilder {
  readonly builder: Builder;
  readonly kind: string;
  readonly arg: ArgBuilder<SchemaTypes>;
  field(options: never): unknown;
}
export type AnyField = FieldRef<SchemaTypes, unknown>;
export type AnyObject = ObjectRef<SchemaTypes, unknown>;

/** A type's name or reference. */
export type TypeRef = string | { readonly name: string };
export type Args = Record<string, unknown>;

export interface OutputType {
  readonly type: TypeRef | [TypeRef];
  readonly nullable?: boolean | { list: boolean; items: boolean };
}

export interface InputValue {
  readonly type: TypeRef | [TypeRef];
  readonly required?: boolean | { list: boolean; items: boolean };
  readonly description?: string | undefined;
  readonly deprecationReason?: string | undefined;
  readonly defaultValue?: unknown;
}

export type InputValues = Record<string, InputValue>;

/** Pothos's options for a field, other plugins' among them. */
export interface FieldOptions {
  readonly description?: string | undefined;
  readonly deprecationReason?: string | undefined;
  readonly extensions?: object | undefined;
  readonly args?: object | undefined;
}

export function nameOf(type: TypeRef): string {
  return typeof type === 'string' ? type : type.name;
}

export function outputField<Options extends OutputType>(
  t: FieldBuilder,
  options: Options,
): AnyField {
  return t.field(options as never) as AnyField;
}

export function addArgs(t: FieldBuilder, config: FieldConfig, args: InputValues): void {
  const owner = t.builder.configStore.getTypeConfig(config.parentType);
  for (const [name, arg] of Object.entries(args)) {
    config.args[name] = t
      .arg({ required: false, ...arg } as never)
      .getConfig(name, config.name, owner);
  }
}

export type FieldConfig = Parameters<Parameters<AnyField['onFirstUse']>[0]>[0];

/** Declares an input type at once, and gives the function that adds its fields. */
export function inputType(
  builder: Builder,
  name: string,
  options: { description: string; isOneOf?: boolean | undefined },
): { ref: TypeRef; addFields(fields: InputValues): void } {
  let fieldBuilder: PothosSchemaTypes.InputFieldBuilder<SchemaTypes, 'InputObject'>;
  const ref = builder.inputType(name, {
    ...options,
    fields: (t) => ((fieldBuilder = t), {}),
  });
  const toField = (field: InputValue): never =>
    fieldBuilder.field({ required: false, ...field } as never) as never;
  return {
    ref,
    addFields: (fields) => ref.addFields(() => mapValues(fields, toField)),
  };
}

/** An object type whose values are `Source`s. */
export function objectType<Source>(
  builder: Builder,
  name: string,
  description: string,
  fields: () => Record<string, SourceField<Source>>,
  defer: (work: () => void) => void,
): TypeRef {
  const ref = builder.objectRef(name).implement({ description });
  defer(() => {
    const specs = fields();
    builder.objectFields(ref, (t) => mapValues(specs, (spec) => sourceField(t, spec)));
  });
  return ref;
}

export interface SourceField<Source> extends OutputType {
  readonly description: string | undefined;
  readonly deprecationReason?: string | undefined;
  readonly args?: InputValues;
  resolve(source: Source, args: Args, context: object, info: never): unknown;
}

export function sourceField<Source>(t: FieldBuilder, spec: SourceField<Source>): AnyField {
  const args = mapValues(spec.args ?? {}, (arg) => t.arg({ required: false, ...arg } as never));
  return outputField(t, { nullable: false, ...spec, args });
}

export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  map: (value: T, key: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}
