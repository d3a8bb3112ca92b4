import type { AnyRow, ModelInfo } from '@mosspole/data';
import { fieldNamed } from '../catalog/catalog.js';
import type { AnyField, FieldBuilder, FieldOptions } from '../catalog/pothos.js';
import { describeId, outputType, toOutput } from '../types/values.js';
import { defineField } from './define.js';

export function columnField(
  t: FieldBuilder,
  model: ModelInfo,
  name: string,
  options: FieldOptions & { nullable?: boolean },
): AnyField {
  return defineField<AnyRow>(t, options, (catalog) => {
    const field = fieldNamed(model, name);
    const convert = toOutput(catalog, field);
    const nullable = options.nullable ?? (field.nullable || model.model.guarded.includes(name));
    return {
      ...outputType(catalog, field, nullable),
      description: field.description ?? describeId(field),
      usage: { kind: 'column', owner: model, field, convert },
      shows: { face: catalog.face(model), member: { kind: 'column', field } },
      resolve: convert
        ? (row, _args, context) =>
            (row[name] ?? null) === null ? null : convert(row[name], context)
        : (row) => row[name],
    };
  });
}
