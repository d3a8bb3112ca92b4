import {
  type AnyRow,
  anyone,
  DefinitionError,
  type ModelInfo,
  type RefField,
  RequestError,
} from '@mosspole/data';
import type { GraphQLResolveInfo } from 'graphql';
import { refNamed } from '../catalog/catalog.js';
import type { AnyField, FieldBuilder, FieldOptions, TypeRef } from '../catalog/pothos.js';
import { loadReferred } from '../execution/loaders.js';
import { readAhead } from '../plan/tree.js';
import { defineField } from './define.js';

export interface OneOptions extends FieldOptions {
  readonly nullable?: boolean;
  readonly type?: TypeRef;
}

/** The row that a reference, or a reference to one of several models, points to. */
export function oneField(
  t: FieldBuilder,
  model: ModelInfo,
  name: string,
  options: OneOptions,
): AnyField {
  return defineField<AnyRow>(t, options, (catalog) => {
    const union = model.oneOf.get(name);
    const refs = union ?? [refNamed(model, name)];
    const [first] = refs as [RefField];
    const faces = refs.map(({ ref }) => catalog.declaredFace(ref.target));
    const type = union ? options.type : faces[0]!.ref;
    if (!type) {
      throw new DefinitionError(
        `name the union: t.one('${name}', { type: builder.modelUnion(...) }).`,
      );
    }
    // A rule may hide the reference or its target, even where the column is never null.
    const mayHide = (field: RefField): boolean =>
      model.model.guarded.includes(field.name) || field.ref.target.access.read !== anyone;
    const nullable = options.nullable ?? ((!union && first.nullable) || refs.some(mayHide));
    return {
      type,
      nullable,
      description: (!union && first.description) || `Its ${union ? name : first.ref.name}.`,
      usage: { kind: 'one', owner: model, refs },
      shows: {
        face: catalog.face(model),
        member: union ? { kind: 'union', name, type } : { kind: 'one', ref: first },
      },
      resolve(row, _args, context, info) {
        const known = readAhead(row, info);
        if (known !== undefined) return known ?? absent(nullable, info);
        const field = refs.find((ref) => (row[ref.name] ?? null) !== null);
        if (!field) return absent(nullable, info);
        const target = loadReferred(context, field.ref.target, row[field.name]);
        return nullable ? target : target.then((found) => found ?? absent(nullable, info));
      },
    };
  });
}

/** What a to-one field gives when its row is missing or hidden. */
export function absent(nullable: boolean, { parentType, fieldName }: GraphQLResolveInfo): null {
  if (nullable) return null;
  throw new RequestError('NOT_FOUND', `The ${fieldName} of this ${parentType.name} was not found.`);
}
