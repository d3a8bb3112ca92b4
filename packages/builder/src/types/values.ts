import { badInput, type Field, type Kind, type ModelInfo, type Path } from '@mosspole/data';
import { decodeGlobalID, encodeGlobalID } from '@pothos/plugin-relay';
import type { Catalog } from '../catalog/catalog.js';
import type { InputValue, OutputType, TypeRef } from '../catalog/pothos.js';
import { enumOf } from './enums.js';

const SCALARS: Record<Exclude<Kind, 'enum' | 'list'>, string> = {
  text: 'String',
  int32: 'Int',
  int64: 'BigInt',
  float: 'Float',
  decimal: 'Decimal',
  boolean: 'Boolean',
  date: 'Date',
  instant: 'DateTime',
  uuid: 'UUID',
  json: 'JSON',
};

/** The model whose ids a field holds, if it is a reference or a whole key. */
export function identifies(field: Field): ModelInfo | undefined {
  const { model, ref } = field;
  return ref?.target ?? (model.key.length === 1 && model.key[0] === field ? model : undefined);
}

/** The GraphQL type of a field's value or, for a list, of its items. */
export function namedType(catalog: Catalog, field: Field): TypeRef {
  const chosen = catalog.scalarFor(field) ?? (identifies(field) && 'ID');
  if (chosen) return chosen;
  const type = field.type.kind === 'list' ? field.type.item : field.type;
  if (type.kind === 'enum') return enumOf(catalog, field, type.values);
  return SCALARS[type.kind === 'list' ? 'json' : type.kind];
}

export function outputType(catalog: Catalog, field: Field, nullable: boolean): OutputType {
  const named = namedType(catalog, field);
  return field.type.kind === 'list'
    ? { type: [named], nullable: { list: nullable, items: field.type.nullableItems } }
    : { type: named, nullable };
}

export function inputValue(catalog: Catalog, field: Field, required: boolean): InputValue {
  const named = namedType(catalog, field);
  const description = field.description ?? describeId(field);
  return field.type.kind === 'list'
    ? { type: [named], required: { list: required, items: !field.type.nullableItems }, description }
    : { type: named, required, description };
}

export function describeId(field: Field): string | undefined {
  const model = identifies(field);
  return model && `The id of the ${model.name}.`;
}

export type Convert = (value: unknown, context: object) => unknown;

/** Turns a stored value into what its GraphQL type takes, where the two differ. */
export function toOutput(catalog: Catalog, field: Field): Convert | undefined {
  const model = identifies(field);
  if (!model || catalog.scalarFor(field)) return undefined;
  if (!catalog.isNode(model)) return field.type.kind === 'int32' ? undefined : String;
  const encode = catalog.builder.options.relay?.encodeGlobalID ?? encodeGlobalID;
  const { name } = catalog.face(model);
  return (value, context) => encode(name, String(value), context);
}

/** A client's value for a field as the repository takes it: a global id becomes the plain one. */
export function fromInput(
  catalog: Catalog,
  field: Field,
  value: unknown,
  context: object,
  path: Path,
): unknown {
  const model = identifies(field);
  if (!model || typeof value !== 'string' || !catalog.isNode(model)) return value;
  const decode = catalog.builder.options.relay?.decodeGlobalID ?? decodeGlobalID;
  const { name } = catalog.face(model);
  try {
    const { typename, id } = decode(value, context);
    if (typename === name) return id;
  } catch {
    // Reported below, like the id of another type.
  }
  throw badInput([{ path, message: `Expected the global id of a ${name}` }]);
}
