import { type Field, unwrap } from '@mosspole/data';
import type { z } from 'zod';
import type { Catalog } from '../catalog/catalog.js';
import type { TypeRef } from '../catalog/pothos.js';
import { capitalized } from './names.js';

export interface EnumOptions<Value extends string = string> {
  readonly name: string;
  /** The default is the zod schema's. */
  readonly description?: string;
  /** A description for each value. */
  readonly values?: Readonly<Partial<Record<Value, string>>>;
}

/** The named enums, by their zod entries, which stay the same object through zod's methods. */
function named(catalog: Catalog): Map<object, TypeRef> {
  return catalog.once('named enums', () => new Map<object, TypeRef>());
}

function identityOf(schema: z.core.$ZodType): object {
  const { def } = unwrap(schema).core._zod;
  if (def.type === 'array') return identityOf(def.element);
  return def.type === 'enum' ? def.entries : def;
}

export function declareEnum(
  catalog: Catalog,
  schema: z.core.$ZodType,
  options: EnumOptions,
): TypeRef {
  const { core, description } = unwrap(schema);
  const values = [...(core._zod.values ?? [])].map(String);
  const ref = enumType(catalog, values, { description, ...options });
  named(catalog).set(identityOf(schema), ref);
  return ref;
}

/** The enum that `modelEnum` named for a field's schema, or else one named after the field. */
export function enumOf(catalog: Catalog, field: Field, values: readonly string[]): TypeRef {
  const { model, name: fieldName } = field.ref?.target.key[0] ?? field;
  const name = model.name + capitalized(fieldName);
  const description = `The values of ${model.name}.${fieldName}.`;
  return (
    named(catalog).get(identityOf(field.schema)) ??
    catalog.once(`enum ${name}`, () => enumType(catalog, values, { name, description }))
  );
}

/** An enum whose values are given with their descriptions. */
export function fixedEnum(
  catalog: Catalog,
  name: string,
  description: string,
  values: Record<string, { value: string; description?: string | undefined }>,
): TypeRef {
  return catalog.once(`enum ${name}`, () =>
    catalog.builder.enumType(name, { description, values }),
  );
}

function enumType(catalog: Catalog, values: readonly string[], options: EnumOptions): TypeRef {
  const isName = (text: string): boolean => /^(?!__|(true|false|null)$)[A-Za-z_]\w*$/.test(text);
  const taken = new Set(values.filter(isName));
  const entries = values.map((value) => {
    let name = value;
    if (!isName(value)) {
      const stem = value
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .replace(/[\W_]+/g, '_');
      name = isName(stem) ? stem : `_${stem}`;
      for (let count = 2, base = name; taken.has(name); count++) name = `${base}${count}`;
      taken.add(name);
    }
    const description =
      options.values && Object.hasOwn(options.values, value) ? options.values[value] : undefined;
    return [name, { value, description }] as const;
  });
  const { name, description } = options;
  return catalog.builder.enumType(name, { description, values: Object.fromEntries(entries) });
}
