import { type AnyRow, type Model, type ModelInfo, upsertRow } from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import {
  type AnyField,
  type Args,
  type FieldBuilder,
  mapValues,
  type TypeRef,
} from '../catalog/pothos.js';
import { operationOf } from '../execution/context.js';
import { toFilter } from '../types/filters.js';
import { fromInput, inputValue } from '../types/values.js';
import { reportedAt } from '../writes/paths.js';
import { createRow, updateRow } from '../writes/row-write.js';
import { defineField } from './define.js';
import { bulkWhere } from './delete.js';
import { idArgs } from './id-args.js';
import { WriteArgs, type WriteOptions } from './write-args.js';

export function updateField(t: FieldBuilder, declared: Model, options: WriteOptions): AnyField {
  return defineField(t, options, (catalog) => {
    const values = new WriteArgs(catalog, declared, options, true);
    const { face } = values.input;
    const id = idArgs(catalog, values.model, options.idArg);
    return {
      type: face.ref,
      description: `Changes a ${face.name}. What is left out keeps its value, and null clears it.`,
      args: () => ({ ...id.args(), ...values.args() }),
      async resolve(_source, args, context) {
        const write = await values.write(args, context);
        return updateRow(
          catalog,
          operationOf(context).actor,
          id.idOf(args, context),
          write,
          values.place(args),
        );
      },
    };
  });
}

export function updateManyField(t: FieldBuilder, declared: Model, options: WriteOptions): AnyField {
  return defineField(t, options, (catalog) => {
    const values = new WriteArgs(catalog, declared, { ...options, nested: undefined }, true);
    const { model, input } = values;
    return {
      type: 'Int',
      description: `Changes the matching ${input.face.name} rows, all or none, and gives their number.`,
      args: () => ({ ...bulkWhere(catalog, model), ...values.args() }),
      async resolve(_source, args, context) {
        const { given, more, path } = await values.write(args, context);
        const where = toFilter(catalog, model, args.where, context);
        const patch = { ...input.values(given, context, path), ...more };
        return reportedAt(
          values.place(args),
          operationOf(context).actor.rows(model).updateMany(where, patch),
        );
      },
    };
  });
}

export interface UpsertOptions extends Omit<WriteOptions, 'arg' | 'inputName'> {
  readonly inputNames?: { readonly create?: string; readonly update?: string };
}

export function upsertField(t: FieldBuilder, declared: Model, options: UpsertOptions): AnyField {
  return defineField(t, options, (catalog) => {
    const { fields, inputNames } = options;
    const create = new WriteArgs(
      catalog,
      declared,
      { ...options, arg: 'create', inputName: inputNames?.create, increment: false },
      false,
    );
    const { model } = create;
    const changeable = fields?.filter((name) => !declared.key.includes(name));
    const update = new WriteArgs(
      catalog,
      declared,
      {
        ...options,
        fields: changeable,
        arg: 'update',
        inputName: inputNames?.update,
        required: false,
      },
      true,
    );
    const { face } = create.input;
    return {
      type: face.ref,
      description: `Changes the ${face.name} that \`where\` names or, if there is none, creates one.`,
      args: () => ({
        where: {
          type: uniqueType(catalog, model),
          required: true,
          description: 'Names the row. A new row gets these values too.',
        },
        ...create.args(),
        ...update.args(),
      }),
      resolve(_source, args, context) {
        const where = mapValues(args.where as Args, (value, name) =>
          fromInput(catalog, model.fieldsByName.get(name)!, value, context, ['where', name]),
        );
        return upsertRow<AnyRow | null>(operationOf(context).actor, model, where, {
          async create(actor, unique) {
            const write = await create.write(args, context);
            return createRow(
              catalog,
              actor,
              { ...write, more: { ...unique, ...write.more } },
              false,
            );
          },
          update: async (actor, id) =>
            updateRow(catalog, actor, id, await update.write(args, context), update.place(args)),
        });
      },
    };
  });
}

/** `CatUnique`: the fields of the key, and of each unique constraint that the type shows in full. */
function uniqueType(catalog: Catalog, model: ModelInfo): TypeRef {
  const face = catalog.declaredFace(model);
  const shown = face
    .allowed('filterable')
    .map(([, member]) =>
      member.kind === 'column' ? member.field : member.kind === 'one' ? member.ref : undefined,
    );
  const choices = [
    model.key,
    ...model.unique.filter((fields) => fields.every((field) => shown.includes(field))),
  ];
  const listed = choices
    .map((fields) => fields.map(({ name }) => `\`${name}\``).join(' with '))
    .join('; ');
  return catalog.input(
    `${face.name}Unique`,
    `Names one ${face.name}, by exactly one of: ${listed}.`,
    () =>
      Object.fromEntries(
        choices.flat().map((field) => [field.name, inputValue(catalog, field, false)]),
      ),
  );
}
