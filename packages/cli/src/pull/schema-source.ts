import { literal, type PulledModel } from '@mosspole/data';
import { capitalized } from '../generate/names.js';
import { claim, namesOf } from './names.js';
import { relationsOf } from './relations.js';

/** The source of `schema.ts`, before formatting. `inUse` has the project's names. */
export function schemaSource(models: readonly PulledModel[], inUse: ReadonlySet<string>): string {
  const taken = new Set([...inUse, ...models.flatMap(({ name }) => namesOf(name))]);
  const parts = models.map((model) =>
    [...renamedEnums(model, taken), objectSource(model, models), crudSource(model)].join('\n'),
  );
  return [`import { builder } from '../builder.js';\n${importOf(models)}`, ...parts].join('\n\n');
}

export function indexSource(models: readonly PulledModel[]): string {
  return `${importOf(models)}\nimport './schema.js';\n\nexport const models = [${listOf(models)}];`;
}

function listOf(models: readonly PulledModel[]): string {
  return models
    .map(({ name }) => name)
    .sort()
    .join(', ');
}

function importOf(models: readonly PulledModel[]): string {
  return `import { ${listOf(models)} } from './models.js';`;
}

/** The enum of `Order.status` is `OrderStatus`, unless a table has that name too. */
function renamedEnums(model: PulledModel, taken: Set<string>): string[] {
  return model.fields.flatMap(({ name, type, ref }) => {
    if (type.kind !== 'enum' || ref) return [];
    const usual = model.name + capitalized(name);
    const given = claim(taken, usual, `${usual}Value`);
    return given === usual
      ? []
      : [`builder.modelEnum(${model.name}.fields.${name}, { name: ${literal(given)} });`];
  });
}

function objectSource(model: PulledModel, models: readonly PulledModel[]): string {
  const relations = relationsOf(model, models);
  const options = [
    `expose: ${literal(model.fields.map(({ name }) => name))},`,
    ...(relations.length > 0 ? [`fields: (t) => ({\n${relations.join(',\n')}\n}),`] : []),
  ];
  return `builder.modelObject(${model.name}, {\n${options.join('\n')}\n});`;
}

function crudSource({ name, creatable, readOnly, fields, key }: PulledModel): string {
  // GraphQL has no input type without fields.
  const hasInput = fields.some((field) =>
    key.includes(field.name) ? !field.generated : field.generated !== 'always',
  );
  const without = !readOnly && !(creatable && hasInput);
  return `builder.crud(${name}${without ? ', { create: false, createMany: false, upsert: false }' : ''});`;
}
