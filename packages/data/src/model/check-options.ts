import { type Access, ownerFieldOf } from '../access/rules.js';
import { unknownNames } from '../suggestion.js';
import type { Hooks } from './hooks.js';
import { type ModelOptions, optionsOf } from './model.js';
import { notAField } from './not-a-field.js';
import type { Model } from './types.js';

const keysOf = <T>(names: Record<keyof T, true>): string[] => Object.keys(names);

const OPTIONS = keysOf<ModelOptions>({
  description: true,
  fields: true,
  key: true,
  unique: true,
  indexes: true,
  oneOf: true,
  access: true,
  hooks: true,
  table: true,
  columns: true,
  adopted: true,
  view: true,
});

const RULES = keysOf<Access>({
  read: true,
  write: true,
  create: true,
  update: true,
  delete: true,
  readFields: true,
  writeFields: true,
});

const HOOKS = keysOf<Hooks>({
  beforeCreate: true,
  beforeUpdate: true,
  beforeDelete: true,
  afterCreate: true,
  afterUpdate: true,
  afterDelete: true,
});

/** The typos in a model's options. Types catch them too, but `tsx` runs code without checking it. */
export function* checkOptions(model: Model): Generator<string> {
  const options = optionsOf(model);
  const { access = {}, hooks = {} } = options;
  const at = (place: string, faults: string[]): string[] =>
    faults.map((fault) => `${model.name}${place}: ${fault}`);
  yield* at('', unknownNames(options, OPTIONS, 'an option of a model'));
  yield* at('.access', unknownNames(access, RULES, 'a kind of rule'));
  yield* at('.hooks', unknownNames(hooks, HOOKS, 'a hook'));

  const { readFields, writeFields, ...ofRows } = access;
  const groups = {
    access: ofRows,
    'access.readFields': readFields,
    'access.writeFields': writeFields,
  };
  for (const [group, entries] of Object.entries(groups)) {
    for (const [name, rules = []] of Object.entries<unknown>(entries ?? {})) {
      yield* at(
        `.${group}.${name}`,
        [rules].flat().flatMap((rule) => checkRule(model, rule)),
      );
    }
  }
}

function checkRule(model: Model, rule: unknown): string[] {
  if (typeof rule !== 'function') return ['expected a rule, such as anyone, or a list of rules.'];
  const field = ownerFieldOf(rule);
  return field === undefined || Object.hasOwn(model.fields, field) ? [] : [notAField(model, field)];
}
