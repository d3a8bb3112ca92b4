import { DefinitionError, didYouMean, type Model } from '@mosspole/data';
import pluralize from 'pluralize';
import type { Catalog } from '../catalog/catalog.js';
import type { AnyField, FieldBuilder } from '../catalog/pothos.js';
import { ROOT_FIELDS } from '../field-builder.js';
import { capitalized, uncapitalized } from '../types/names.js';
import { isWritable } from '../writes/row-input.js';

type Choice =
  | false
  | { name?: string; field?: (t: FieldBuilder) => AnyField }
  | ((t: FieldBuilder) => AnyField);

interface Names {
  readonly one: string;
  readonly many: string;
}

const MAKERS = { ...ROOT_FIELDS.query, ...ROOT_FIELDS.mutation, ...ROOT_FIELDS.subscription };

type OperationName = keyof typeof MAKERS;

const FIELD_NAMES: Record<OperationName, (names: Names) => string> = {
  byId: ({ one }) => one,
  list: ({ many }) => many,
  listConnection: ({ many }) => `${many}Connection`,
  listAggregate: ({ many }) => `${many}Aggregate`,
  create: ({ one }) => `create${capitalized(one)}`,
  createMany: ({ many }) => `create${capitalized(many)}`,
  update: ({ one }) => `update${capitalized(one)}`,
  updateMany: ({ many }) => `update${capitalized(many)}`,
  upsert: ({ one }) => `upsert${capitalized(one)}`,
  delete: ({ one }) => `delete${capitalized(one)}`,
  deleteMany: ({ many }) => `delete${capitalized(many)}`,
  changes: ({ one }) => `${one}Changed`,
};

export type CrudOptions = { readonly [Name in OperationName]?: Choice } & {
  readonly singular?: string;
  readonly plural?: string;
  readonly fields?: readonly string[];
  readonly nested?: readonly string[];
};

/** Declares the usual root fields of a model. */
export function declareCrud(catalog: Catalog, declared: Model, options: CrudOptions): void {
  const { singular, plural, fields, nested, ...choices } = options;
  const model = catalog.info(declared);
  const known = Object.keys(MAKERS);
  for (const name of Object.keys(choices).filter((one) => !known.includes(one))) {
    catalog.report(
      `crud(${model.name})`,
      new DefinitionError(`"${name}" is no operation.${didYouMean(name, known)}`),
    );
  }

  const names = (): Names => {
    const one = singular ?? uncapitalized(catalog.face(model).name);
    const many = plural ?? pluralize(one);
    return { one, many: many === one ? `${one}List` : many };
  };
  const patched = fields?.filter((name) => !declared.key.includes(name));
  const defaults = (operation: OperationName): object => {
    if (operation.startsWith('create')) return { fields, nested };
    if (operation === 'upsert') return { fields, nested, increment: true };
    if (operation === 'update') return { fields: patched, nested, increment: true };
    if (operation !== 'updateMany') return {};
    return {
      fields: patched,
      increment: true,
      inputName: nested && `${catalog.face(model).name}BulkPatch`,
    };
  };
  // A link model has nothing to update.
  const canChange = model.fields.some((field) => isWritable(field, true));

  for (const operation of known as OperationName[]) {
    const isQuery = operation in ROOT_FIELDS.query;
    const root = isQuery
      ? 'queryFields'
      : operation === 'changes'
        ? 'subscriptionFields'
        : 'mutationFields';
    const choice = choices[operation];
    const impossible = (model.view && !isQuery) || (operation.startsWith('up') && !canChange);
    if (choice === false || (impossible && !choice)) continue;
    const { name, field, ...own } =
      typeof choice === 'function' ? { name: undefined, field: choice } : (choice ?? {});
    catalog.builder[root]((t: FieldBuilder) => ({
      [name ?? FIELD_NAMES[operation](names())]: field
        ? field(t)
        : MAKERS[operation](t, declared, { ...defaults(operation), ...own }),
    }));
  }
}
