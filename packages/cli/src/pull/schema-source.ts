import { literal, type PulledModel } from '@mosspole/data';
import type { EnumNames } from './names.js';
import { relationsOf } from './relations.js';

/** The source of `schema.ts`, before formatting. */
export function schemaSource(models: readonly PulledModel[], enums: EnumNames): string {
  const imported = [...models.map(({ name }) => name), ...enums.values()].sort().join(', ');
  return [
    `import { builder } from '../builder.js';\nimport { ${imported} } from './models.js';`,
    ...[...enums.values()].map((name) => `builder.modelEnum(${name}, { name: ${literal(name)} });`),
    ...models.map((model) => `${objectSource(model, models)}\n${crudSource(model)}`),
  ].join('\n\n');
}

export function indexSource(models: readonly PulledModel[]): string {
  const names = models
    .map(({ name }) => name)
    .sort()
    .join(', ');
  return `import { ${names} } from './models.js';\nimport './schema.js';\n\nexport const models = [${names}];`;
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
