import { type AnyRow, badInput, type Field, isNumeric } from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import type { Args, InputValues } from '../catalog/pothos.js';
import { identifies, inputValue } from '../types/values.js';
import type { RowInput } from './row-input.js';

function numbersOf({ model, names }: RowInput): Field[] {
  return model.fields.filter(
    (field) => names.includes(field.name) && isNumeric(field.type) && !identifies(field),
  );
}

/** The `increment` argument of an update, unless its patch has no number. */
export function incrementArgs(
  catalog: Catalog,
  input: RowInput,
  inputName: string | undefined,
): InputValues {
  const fields = numbersOf(input);
  if (fields.length === 0) return {};
  const { name } = input.face;
  const entries = fields.map((field) => field.name).join();
  const shared = catalog.once(`increments ${name}`, () => entries) === entries;
  const type = catalog.input(
    `${shared ? name : (inputName ?? name + entries.replaceAll(',', '_'))}Increment`,
    `Amounts to add to the numbers of a ${name}. A negative one subtracts.`,
    () =>
      Object.fromEntries(fields.map((field) => [field.name, inputValue(catalog, field, false)])),
  );
  return { increment: { type, description: 'Adds to the present values, with no lost update.' } };
}

/** A client's increments as entries of a patch. */
export function toIncrements(increments: unknown, patch: Args): AnyRow {
  const entries = Object.entries((increments ?? {}) as Args).map(([name, increment]) => {
    if (!Object.hasOwn(patch, name)) return [name, { increment }] as const;
    throw badInput([
      { path: ['increment', name], message: 'A field can be set or incremented, not both' },
    ]);
  });
  return Object.fromEntries(entries);
}
