import type { ModelInfo } from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import type { Args, InputValues } from '../catalog/pothos.js';
import { fromInput, inputValue } from '../types/values.js';

/** The arguments that name one row. */
export interface IdArgs {
  args(): InputValues;
  idOf(args: Args, context: object): unknown;
}

/** An argument for each field of the key or, with `idArg`, one input object that holds them. */
export function idArgs(catalog: Catalog, model: ModelInfo, idArg: string | undefined): IdArgs {
  const { name } = catalog.declaredFace(model);
  const fields = (): InputValues =>
    Object.fromEntries(model.key.map((field) => [field.name, inputValue(catalog, field, true)]));
  return {
    args() {
      if (!idArg) return fields();
      const description = `Names one ${name}.`;
      return {
        [idArg]: {
          type: catalog.input(`${name}Key`, description, fields),
          required: true,
          description,
        },
      };
    },
    idOf(args, context) {
      const given = idArg ? (args[idArg] as Args) : args;
      const values = model.key.map((field) =>
        fromInput(catalog, field, given[field.name], context, [field.name]),
      );
      return values.length === 1
        ? values[0]
        : Object.fromEntries(model.key.map((field, index) => [field.name, values[index]]));
    },
  };
}
