import type { z } from 'zod';
import { DefinitionError } from '../errors.js';
import { checkModel } from './check.js';
import { checkOptions } from './check-options.js';
import type { Field, ModelInfo, Reference, RefField, ValueType } from './info.js';
import { isModel, optionsOf } from './model.js';
import { notAField } from './not-a-field.js';
import { type Unwrapped, unwrap, valueTypeOf } from './read-zod.js';
import type { Model } from './types.js';

interface Described {
  readonly info: ModelInfo;
  readonly faults: readonly string[];
}

// A model is described on first use, because its references may name models declared after it.
const described = new WeakMap<Model, Described>();

/** A model's resolved form with its faults. A faulty model is described as far as it can be. */
export function describeModel(model: Model): Described {
  let result = described.get(model);
  if (!result) {
    if (!isModel(model)) {
      throw new DefinitionError(
        `Expected a model, but got ${typeof model}. Does each module's index.ts export its \`models\`, and is none imported in a cycle?`,
      );
    }
    described.set(model, (result = describe(model)));
  }
  return result;
}

/** A model's resolved form. Throws on a faulty model. */
export function infoOf(model: Model): ModelInfo {
  const { info, faults } = describeModel(model);
  if (faults.length > 0) throw new DefinitionError(faults);
  return info;
}

/** The given models and all that they refer to. Throws with the faults of them all. */
export function resolveModels(models: Iterable<Model>): ModelInfo[] {
  const all = new Set(models);
  const faults: string[] = [];
  const names = new Set<string>();
  const infos = [];
  for (const model of all) {
    const { info, faults: own } = describeModel(model);
    faults.push(...own);
    if (names.has(info.name)) faults.push(`${info.name}: two models have this name. Rename one.`);
    names.add(info.name);
    for (const field of info.refs.values()) all.add(field.ref.target.model);
    infos.push(info);
  }
  if (faults.length > 0) throw new DefinitionError(faults);
  return infos;
}

export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

function describe(model: Model): Described {
  const options = optionsOf(model);
  const faults = [...checkOptions(model)];
  const info = {} as ModelInfo;

  const fields = Object.entries(model.fields).flatMap(([name, schema]) => {
    const field = describeField(info, name, schema as z.core.$ZodType, options.columns?.[name]);
    if (typeof field !== 'string') return [field];
    faults.push(`${model.name}.${name}: ${field}`);
    return [];
  });
  const fieldsByName = new Map(fields.map((field) => [field.name, field]));
  const named = (place: string, names: string | readonly string[]): Field[] =>
    [names].flat().flatMap((name) => {
      if (!Object.hasOwn(model.fields, name)) {
        faults.push(`${model.name}.${place}: ${notAField(model, name)}`);
      }
      return fieldsByName.get(name) ?? [];
    });

  named('columns', Object.keys(options.columns ?? {}));
  named('access.readFields', model.guarded);
  named('access.writeFields', Object.keys(options.access?.writeFields ?? {}));
  const key = named('key', model.key);
  const refs = fields.filter((field): field is RefField => field.ref !== undefined);
  const unique = (options.unique ?? []).map((names) => named('unique', names));
  const declared = (options.indexes ?? []).map((names) => named('indexes', names));
  const leading = new Set([key, ...unique, ...declared].map(([first]) => first));
  const counter = key.length === 1 ? key.find(countsUp) : undefined;
  const adopted = options.adopted ?? options.view ?? false;
  // With the key after it, a reference's index gives a parent's first children without a sort.
  const tieBreak = counter && !adopted ? [counter] : [];
  const oneOf = Object.entries(options.oneOf ?? {}).map(
    ([name, names]) => [name, named(`oneOf.${name}`, names) as RefField[]] as const,
  );

  Object.assign(info, {
    model,
    name: model.name,
    table: options.table ?? snakeCase(model.name),
    description: options.description,
    fields,
    fieldsByName,
    key,
    counter,
    refs: new Map(refs.map((field) => [field.ref.name, field])),
    oneOf: new Map(oneOf),
    unique,
    indexes: [
      ...declared,
      ...refs.filter((field) => !leading.has(field)).map((field) => [field, ...tieBreak]),
    ],
    access: options.access ?? {},
    hooks: options.hooks ?? {},
    adopted,
    view: options.view ?? false,
  } satisfies ModelInfo);
  if (!info.adopted) [key, ...unique, ...info.indexes].flat().forEach(boundIndexedText);
  return { info, faults: [...faults, ...checkModel(info)] };
}

/** PostgreSQL and MySQL index only short text, so every adapter holds such a field to one length. */
function boundIndexedText(field: Field): void {
  if (field.type.kind !== 'text' || field.type.maxLength !== undefined) return;
  Object.assign(field, { type: { kind: 'text', maxLength: 255 } });
}

function countsUp({ filledBy, type, ref }: Field): boolean {
  return filledBy === 'database' && !ref && (type.kind === 'int32' || type.kind === 'int64');
}

function describeField(
  model: ModelInfo,
  name: string,
  schema: z.core.$ZodType,
  column: unknown,
): Field | string {
  if (!schema?._zod) return 'expected a zod 4 schema, such as z.string().';
  const found = unwrap(schema);
  const type = storedType(found, new Set());
  if (typeof type === 'string') return type;

  let ref: Reference | undefined;
  if (found.ref) {
    const { target, onDelete, as } = found.ref;
    const relation = as ?? /^(.+)(?:Id|ID|_id)$/.exec(name)?.[1];
    if (!relation) {
      return `a reference's name ends in "Id". Call it "${name}Id", or name its relation with ref(..., { as }).`;
    }
    let resolved: ModelInfo | undefined;
    ref = {
      name: relation,
      onDelete,
      get target(): ModelInfo {
        return (resolved ??= describeModel(target()).info);
      },
    };
  }
  return {
    model,
    name,
    column: typeof column === 'string' ? column : snakeCase(name),
    type,
    nullable: found.nullable,
    description: found.description,
    schema,
    defaultValue: found.defaultValue,
    filledBy: found.filledBy,
    readOnly: found.readOnly ?? false,
    ref,
  };
}

/** Follows references to the key that they end in. */
function storedType(found: Unwrapped, seen: Set<Model>): ValueType | string {
  if (!found.ref) return valueTypeOf(found);
  const target = found.ref.target();
  if (!isModel(target)) {
    return 'the target of this reference is not a model. For one declared later, use ref(() => Model).';
  }
  if (seen.has(target)) return `the key of ${target.name} refers to itself.`;
  const [name, ...more] = target.key;
  const schema = target.fields[name ?? ''];
  if (!schema || more.length > 0) {
    return `a reference needs a key of one field, which ${target.name} lacks. Give it an id, and make its present key unique.`;
  }
  return storedType(unwrap(schema as z.core.$ZodType), seen.add(target));
}
