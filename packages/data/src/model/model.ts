import { z } from 'zod';
import type { Access } from '../access/rules.js';
import type { Hooks } from './hooks.js';
import { type Filled, generated } from './markers.js';
import type { Fields, Model } from './types.js';

type OneOrMore<T> = T | readonly T[];

type WithId<F extends Fields, Key> =
  'id' extends Exclude<Key, keyof F> ? { readonly id: Filled<z.ZodInt32> } & F : F;

/** Everything that `model()` takes. */
export interface ModelOptions<
  F extends Fields = Fields,
  Key extends string = string,
  Guarded extends string = string,
  Union extends string = string,
> {
  readonly description?: string;
  readonly fields: F;
  /** The default is `id`, which counts up from 1 unless `fields` declares it. */
  readonly key?: OneOrMore<Key>;
  /** Each entry is a field, or a list of fields, that no two rows share. Nulls never clash. */
  readonly unique?: readonly OneOrMore<keyof NoInfer<F> & string>[];
  /** Each entry is an index. Each reference is indexed automatically. */
  readonly indexes?: readonly OneOrMore<(keyof NoInfer<F> & string) | 'id'>[];
  /** References to one of several models: of each list, exactly one field is set. */
  readonly oneOf?: { readonly [Name in Union]: readonly (keyof NoInfer<F> & string)[] };
  /** A missing rule denies. */
  readonly access?: Access<NoInfer<Model<string, WithId<F, Key>, Key, never>>, Guarded>;
  readonly hooks?: Hooks<NoInfer<Model<string, WithId<F, Key>, Key, never>>>;
  /** The default is the model's name in snake_case. */
  readonly table?: string;
  /** The default for each field is its name in snake_case. */
  readonly columns?: { readonly [K in (keyof NoInfer<F> & string) | 'id']?: string };
  /** The table was made by something else, and keeps its own column types and collation. */
  readonly adopted?: boolean;
  /** The table is a view: nothing writes to it, and migrations leave it alone. */
  readonly view?: boolean;
}

const OPTIONS = Symbol('mosspole.options');

/** Declares a model: its fields, constraints, access rules and hooks. */
export function model<
  const Name extends string,
  F extends Fields,
  const Key extends (keyof F & string) | 'id' = 'id',
  Guarded extends keyof F & string = never,
  Union extends string = never,
>(
  name: Name,
  options: ModelOptions<F, Key, Guarded, Union>,
): Model<Name, WithId<F, Key>, Key, Guarded, Union>;
export function model(name: string, options: ModelOptions): Model {
  const key = [options.key ?? 'id'].flat();
  const needsId = key.includes('id') && !Object.hasOwn(options.fields, 'id');
  const fields = needsId ? { id: generated(z.int32()), ...options.fields } : options.fields;
  const guarded = Object.keys(options.access?.readFields ?? {});
  const unions = Object.keys(options.oneOf ?? {});
  return Object.freeze({ name, fields, key, guarded, unions, [OPTIONS]: options });
}

export function isModel(value: unknown): value is Model {
  return typeof value === 'object' && value !== null && OPTIONS in value;
}

export function optionsOf(model: Model): ModelOptions {
  return (model as Model & { [OPTIONS]: ModelOptions })[OPTIONS];
}
