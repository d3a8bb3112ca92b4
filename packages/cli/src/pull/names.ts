import { firstFree, type PulledField, type PulledModel } from '@mosspole/data';
import type { GraphQLSchema } from 'graphql';
import pluralize from 'pluralize';
import { camelCase, capitalized } from '../generate/names.js';

/** What the builder puts after a model's name to name the types that go with it. */
const SUFFIXES = [
  ...['', 'Filter', 'ListFilter', 'Order', 'Connection', 'Edge', 'Change'],
  ...['Input', 'Patch', 'Unique', 'Increment'],
  ...['Aggregate', 'Field', 'Group', 'GroupKey', 'Sums', 'Averages', 'Extremes'],
];

/** The builder adds these types only once something uses them. The rest are JavaScript's. */
const BUILT_IN = [
  ...['Query', 'Mutation', 'Subscription', 'PageInfo', 'Node', 'SortDirection', 'ChangeKind'],
  ...['String', 'Int', 'Float', 'Boolean', 'ID', 'Date', 'DateTime', 'BigInt', 'Decimal'],
  ...['UUID', 'JSON', 'Object', 'Promise', 'Infinity', 'NaN'],
];

/** The name of a list of a model's rows, as `builder.crud` has it. */
export function listName(model: string): string {
  const one = camelCase(model);
  return pluralize(one) === one ? `${one}List` : pluralize(one);
}

/** The types and the query fields that a model brings. Only the types start with a capital. */
export function namesOf(model: string): string[] {
  return [...SUFFIXES.map((suffix) => model + suffix), camelCase(model), listName(model)];
}

/** The names that a project has, or may come to have. */
export function namesInUse(schema: GraphQLSchema, models: readonly string[]): Set<string> {
  return new Set([
    ...BUILT_IN,
    ...Object.keys(schema.getTypeMap()),
    ...Object.keys(schema.getQueryType()?.getFields() ?? {}),
    ...models,
  ]);
}

/** Takes the first of the wishes that is free, or else the last with a number. */
export function claim(taken: Set<string>, ...wishes: string[]): string {
  const name = firstFree(wishes, (wish) => taken.has(wish));
  taken.add(name);
  return name;
}

/** The enums that need a name of their own. */
export type EnumNames = ReadonlyMap<PulledField, string>;

/** The builder calls the enum of `Order.status` `OrderStatus`, which a table may be called too. */
export function enumNames(models: readonly PulledModel[], inUse: ReadonlySet<string>): EnumNames {
  const taken = new Set([...inUse, ...models.flatMap(({ name }) => namesOf(name))]);
  const names = new Map<PulledField, string>();
  for (const model of models) {
    for (const field of model.fields.filter(({ type, ref }) => type.kind === 'enum' && !ref)) {
      const usual = model.name + capitalized(field.name);
      const name = claim(taken, usual, `${usual}Value`);
      if (name !== usual) names.set(field, name);
    }
  }
  return names;
}
