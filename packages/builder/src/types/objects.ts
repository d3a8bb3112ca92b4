import { DefinitionError, type ModelInfo, modelOfRow } from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import type { FaceOptions } from '../catalog/face.js';
import type { AnyField, AnyObject, TypeRef } from '../catalog/pothos.js';
import { operationOf } from '../execution/context.js';
import { ModelFields } from '../model-field-builder.js';

export type FieldsOf = (t: ModelFields) => Record<string, AnyField>;

interface Shape {
  readonly description?: string;
  readonly extensions?: Readonly<Record<string, unknown>>;
  readonly expose?: readonly string[];
  readonly fields?: FieldsOf;
}

/** The type's fields: those in `expose`, unless `fields` has one of the same name, and `fields`. */
function fieldsOf(
  catalog: Catalog,
  model: ModelInfo,
  { expose = [], fields }: Shape,
  kind?: 'Interface',
) {
  return (): Record<string, AnyField> => {
    const t = new ModelFields(catalog.builder, model, kind);
    const own = fields?.(t) ?? {};
    const exposed = expose.filter((name) => !Object.hasOwn(own, name));
    return { ...Object.fromEntries(exposed.map((name) => [name, t.column(name)])), ...own };
  };
}

export function declareObject(
  catalog: Catalog,
  model: ModelInfo,
  all: Shape & FaceOptions,
): AnyObject {
  const { expose = [], fields, scalars, filterable, sortable, node, ...options } = all;
  const face = catalog.face(model);
  if (face.options) {
    const fault = `this model has a type already. Add to it with builder.modelFields(${model.name}, ...).`;
    catalog.report(model.name, new DefinitionError(fault));
    return face.ref;
  }
  face.options = all;
  catalog.builder.objectType(face.ref, {
    description: model.description,
    ...options,
    extensions: { ...options.extensions, mosspoleModel: model },
  });
  const shown = node ? expose.filter((name) => name !== 'id') : expose;
  face.ref.addFields(fieldsOf(catalog, model, { expose: shown, fields }));
  if (node) makeNode(catalog, model);
  return face.ref;
}

export function addFields(catalog: Catalog, model: ModelInfo, fields: FieldsOf): void {
  catalog.face(model).ref.addFields(fieldsOf(catalog, model, { fields }));
}

function makeNode(catalog: Catalog, model: ModelInfo): void {
  const face = catalog.face(model);
  const [key, ...more] = model.key;
  if (!key || more.length > 0) {
    return catalog.report(model.name, new DefinitionError('a node needs a key of one field.'));
  }
  face.members.set('id', { kind: 'column', field: key });
  catalog.builder.nodeRef(face.ref, {
    id: {
      description: 'Identifies it among all types.',
      resolve: (row) => String((row as Record<string, unknown>)[key.name]),
    },
    loadWithoutCache: (id, context) => operationOf(context).actor.rows(model).findById(id),
  });
}

interface AbstractOptions extends Shape {
  readonly models: readonly ModelInfo[];
}

export function declareUnion(
  catalog: Catalog,
  name: string,
  { models, ...options }: Omit<AbstractOptions, 'fields'>,
): TypeRef {
  const types = models.map((model) => catalog.face(model).ref);
  return catalog.builder.unionType(name, {
    resolveType: typeOfRow(catalog, name),
    ...options,
    types,
  });
}

export function declareInterface(catalog: Catalog, name: string, all: AbstractOptions): TypeRef {
  const { models, expose, fields, ...options } = all;
  const ref = catalog.builder.interfaceRef(name);
  ref.implement({ resolveType: typeOfRow(catalog, name), ...options });
  if (models[0]) ref.addFields(fieldsOf(catalog, models[0], { expose, fields }, 'Interface'));
  for (const model of models) catalog.face(model).ref.addInterfaces([ref]);
  return ref;
}

function typeOfRow(catalog: Catalog, abstractType: string): (row: unknown) => string {
  return (row) => {
    const model = modelOfRow(Object(row) as object);
    const name = model
      ? catalog.face(model).name
      : (Object(row) as { __typename?: string }).__typename;
    if (name) return name;
    throw new DefinitionError(
      `${abstractType}: cannot tell the type of a value. Return the row that the repository gave, or add __typename to the copy.`,
    );
  };
}
