import type { Model, ModelInfo } from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import type { AnyField, FieldBuilder, FieldOptions, InputValues } from '../catalog/pothos.js';
import { operationOf } from '../execution/context.js';
import { filterType, toFilter } from '../types/filters.js';
import { defineField } from './define.js';
import { idArgs } from './id-args.js';

export function deleteField(
  t: FieldBuilder,
  declared: Model,
  options: FieldOptions & { idArg?: string },
): AnyField {
  return defineField(t, options, (catalog) => {
    const model = catalog.info(declared);
    const face = catalog.declaredFace(model);
    const { args, idOf } = idArgs(catalog, model, options.idArg);
    return {
      type: face.ref,
      description: `Deletes a ${face.name}, and gives it as it last stood.`,
      args,
      resolve: (_source, given, context) =>
        operationOf(context).actor.rows(model).delete(idOf(given, context)),
    };
  });
}

export function deleteManyField(t: FieldBuilder, declared: Model, options: FieldOptions): AnyField {
  return defineField(t, options, (catalog) => {
    const model = catalog.info(declared);
    return {
      type: 'Int',
      description: `Deletes the matching ${catalog.declaredFace(model).name} rows, all or none, and gives their number.`,
      args: () => bulkWhere(catalog, model),
      resolve: (_source, args, context) =>
        operationOf(context)
          .actor.rows(model)
          .deleteMany(toFilter(catalog, model, args.where, context)),
    };
  });
}

export function bulkWhere(catalog: Catalog, model: ModelInfo): InputValues {
  const description = 'Which rows. A filter that sets no condition is refused.';
  return { where: { type: filterType(catalog, model), required: true, description } };
}
