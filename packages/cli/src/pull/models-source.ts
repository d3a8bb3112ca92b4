import {
  comment,
  literal,
  propertyName,
  type PulledField,
  type PulledModel,
  snakeCase,
} from '@mosspole/data';
import type { EnumNames } from './names.js';

/** Who may read the pulled rows, as the name of a rule. */
export type ReadRule = 'anyone' | 'signedIn';

/** The source of `models.ts`, before formatting. */
export function modelsSource(
  models: readonly PulledModel[],
  notes: readonly string[],
  enums: EnumNames,
  read: ReadRule | undefined,
): string {
  const fields = models.flatMap((model) => model.fields);
  const imports = Object.entries({
    anyone: read === 'anyone',
    decimal: fields.some(({ type, ref }) => type.kind === 'decimal' && !ref),
    generated: fields.some(isGenerated),
    model: true,
    ref: fields.some(({ ref }) => ref),
    signedIn: read === 'signedIn',
  }).flatMap(([name, used]) => (used ? [name] : []));
  const usesZod = fields.some(({ type, ref }) => type.kind !== 'decimal' && !ref);

  const declared = new Set<string>();
  const declarations = targetsFirst(models).map((model) => {
    const source = modelSource(model, declared, enums, read);
    declared.add(model.name);
    return source;
  });
  return [
    `import { ${imports.join(', ')} } from 'mosspole/data';${usesZod ? "\nimport { z } from 'zod';" : ''}`,
    ...(notes.length > 0
      ? [
          ['Not mapped, or mapped in part:', ...notes.map((note) => `- ${note}`)]
            .map(comment)
            .join('\n'),
        ]
      : []),
    ...[...enums].map(([field, name]) => `export const ${name} = ${typeSource(field)};`),
    comment('A missing rule denies. Write the rules of each model in its `access`.'),
    ...declarations,
  ].join('\n\n');
}

function targetsFirst(models: readonly PulledModel[]): PulledModel[] {
  const ordered: PulledModel[] = [];
  const unseen = new Map(models.map((model) => [model.name, model]));
  const visit = (name: string): void => {
    const model = unseen.get(name);
    if (!model) return;
    unseen.delete(name);
    for (const { ref } of model.fields) if (ref) visit(ref.model);
    ordered.push(model);
  };
  for (const { name } of models) visit(name);
  return ordered;
}

function modelSource(
  model: PulledModel,
  declared: ReadonlySet<string>,
  enums: EnumNames,
  read: ReadRule | undefined,
): string {
  const { name, table, description, fields, key } = model;
  const short = (names: readonly string[]): string | readonly string[] =>
    names.length === 1 ? names[0]! : names;
  const renamed = fields.filter((field) => field.column !== snakeCase(field.name));
  // Every reference counts as indexed without being listed.
  const indexes = model.indexes.filter(
    (names) => names.length > 1 || !fields.some((field) => field.ref && field.name === names[0]),
  );
  const fieldLines = fields.map(
    (field) => `${propertyName(field.name)}: ${fieldSource(field, declared, enums)},`,
  );
  const options = {
    description: description && literal(description),
    table: table !== snakeCase(name) && literal(table),
    [model.readOnly ? 'view' : 'adopted']: 'true',
    fields: `{\n${fieldLines.join('\n')}\n}`,
    columns:
      renamed.length > 0 &&
      literal(Object.fromEntries(renamed.map((field) => [field.name, field.column]))),
    key: key.join() !== 'id' && literal(short(key)),
    unique: model.unique.length > 0 && literal(model.unique.map(short)),
    indexes: indexes.length > 0 && literal(indexes.map(short)),
    access: read ? `{ read: ${read} }` : '{}',
  };
  const lines = Object.entries(options).flatMap(([option, source]) =>
    source ? [`${option}: ${source},`] : [],
  );
  return `export const ${name} = model(${literal(name)}, {\n${lines.join('\n')}\n});`;
}

/** A reference has no `.default()` of its target's type, so the database applies that default. */
function isGenerated(field: PulledField): boolean {
  return field.generated !== undefined || (field.ref !== undefined && field.default !== undefined);
}

function fieldSource(field: PulledField, declared: ReadonlySet<string>, enums: EnumNames): string {
  let source = field.ref
    ? referenceSource(field.name, field.ref, declared)
    : (enums.get(field) ?? typeSource(field));
  if (field.nullable) source += '.nullable()';
  if (isGenerated(field)) {
    source = `generated(${source}${field.generated === 'always' ? ', { readOnly: true }' : ''})`;
  } else if (field.default !== undefined) source += `.default(${literal(field.default)})`;
  return field.description ? `${source}.describe(${literal(field.description)})` : source;
}

function referenceSource(
  name: string,
  { model, relation, onDelete }: NonNullable<PulledField['ref']>,
  declared: ReadonlySet<string>,
): string {
  const options = {
    ...(name !== `${relation}Id` && { as: relation }),
    ...(onDelete !== 'restrict' && { onDelete }),
  };
  const target = declared.has(model) ? model : `() => ${model}`;
  return `ref(${target}${Object.keys(options).length > 0 ? `, ${literal(options)}` : ''})`;
}

function typeSource({ type, range }: PulledField): string {
  switch (type.kind) {
    case 'text':
      return type.maxLength ? `z.string().max(${type.maxLength})` : 'z.string()';
    case 'int32':
    case 'int64': {
      const bound = (method: string, value: number | undefined): string =>
        value === undefined ? '' : `.${method}(${value}${type.kind === 'int64' ? 'n' : ''})`;
      return `z.${type.kind}()${bound('min', range?.[0])}${bound('max', range?.[1])}`;
    }
    case 'float':
      return 'z.number()';
    case 'decimal':
      return `decimal(${type.precision}, ${type.scale})`;
    case 'boolean':
      return 'z.boolean()';
    case 'enum':
      return `z.enum(${literal(type.values)})`;
    case 'date':
      return 'z.iso.date()';
    case 'instant':
      return 'z.iso.datetime()';
    case 'uuid':
      // z.uuid() would refuse the values that state no version.
      return 'z.guid()';
    case 'json':
    case 'list':
      return 'z.json()';
  }
}
