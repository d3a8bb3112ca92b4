import { literal } from '@mosspole/data';
import pluralize from 'pluralize';
import type { Exported, KnownModel } from './inventory.js';
import { type FieldSpec, isReference, memberName } from './model-spec.js';
import { type ModelSpec, storedName } from './model-spec.js';
import type { Layout } from './module.js';
import { camelCase, capitalized, importLines, withArticle, wordsOf } from './names.js';

const DATA_NAMES = 'anyone decimal fromViewer hasRole model owner ref signedIn'.split(' ');

/** The source of `models.ts`, before formatting. */
export function modelSource(spec: ModelSpec, layout: Layout): string {
  const { name, fields } = spec;
  const unique = fields.filter((field) => field.unique).map(storedName);
  const oneOf = fields.flatMap((field) => {
    const members = membersOf(field).map((member) => memberName(spec, field, member));
    return members.length > 0 ? [`${field.name}: ${literal(members)}`] : [];
  });
  const owned = spec.owner && `owner('${storedName(spec.owner)}')`;
  const read = spec.isPublic ? 'anyone' : (owned ?? 'signedIn');
  const lines = [
    `description: ${literal(`${capitalized(withArticle(wordsOf(name)))}.`)},`,
    `fields: {\n${fields.flatMap((field) => fieldLines(spec, field)).join('\n')}\n},`,
    unique.length > 0 && `unique: ${literal(unique)},`,
    oneOf.length > 0 && `oneOf: { ${oneOf.join(', ')} },`,
    spec.owner?.type.kind === 'scalar' && !spec.owner.unique && `indexes: ['${spec.owner.name}'],`,
    `access: { read: ${read}, write: ${owned ?? "hasRole('admin')"} },`,
  ];
  const body = `export const ${name} = model('${name}', {\n${lines.filter(Boolean).join('\n')}\n});`;

  const code = body.replace(/'[^']*'|"[^"]*"/g, '');
  const used = DATA_NAMES.filter((word) => word === read || new RegExp(`\\b${word}\\(`).test(code));
  const imported = fields.flatMap((field): readonly Exported[] =>
    field.type.kind === 'model' || field.type.kind === 'enum' ? [field.type] : membersOf(field),
  );
  const head = [
    `import { ${used.join(', ')} } from 'mosspole/data';`,
    /\bz\./.test(code) && "import { z } from 'zod';",
    importLines(layout.models, imported),
  ];
  return `${head.filter(Boolean).join('\n')}\n\n${body}\n`;
}

function membersOf({ type }: FieldSpec): readonly KnownModel[] {
  return type.kind === 'union' ? type.members : [];
}

function refTo(target: string, onDelete: string | false): string {
  return `ref(${target}${onDelete ? `, { onDelete: '${onDelete}' }` : ''})`;
}

function fieldLines(spec: ModelSpec, field: FieldSpec): string[] {
  const { type, list, optional, cascade } = field;
  if (type.kind === 'union') {
    return type.members.map(
      (one) =>
        `${memberName(spec, field, one)}: ${refTo(one.name, cascade && 'cascade')}.nullable(),`,
    );
  }
  const isOwner = field === spec.owner;
  let source;
  if (type.kind === 'scalar' || type.kind === 'enum') {
    source = type.kind === 'scalar' ? type.source : type.name;
    if (list) source = `z.array(${source}).max(100)${optional ? '' : '.default([])'}`;
  } else {
    // Only `restrict` works between two sources.
    const sameSource = type.kind === 'self' || type.inDatabase;
    const onDelete = sameSource && (isOwner || cascade ? 'cascade' : optional && 'setNull');
    const target = type.kind === 'self' ? `() => ${spec.name}` : type.name;
    source = refTo(target, onDelete);
  }
  if (isOwner) source = `fromViewer(${source})`;
  if (optional) source += '.nullable()';
  // A relation is described by the builder.
  if (!isReference(field)) source += `.describe(${literal(`Its ${wordsOf(field.name)}.`)})`;
  return [`${storedName(field)}: ${source},`];
}

/** The source of `schema.ts`, before formatting. */
export function schemaSource(spec: ModelSpec, layout: Layout): string {
  const { name, fields } = spec;
  const imported: Exported[] = [layout.builder, { name, file: layout.models }];
  const exposed = ['id'];
  const own: string[] = [];
  const reverse = new Map<KnownModel, string[]>();

  for (const field of fields) {
    const { type } = field;
    const via = storedName(field);
    if (type.kind === 'union') {
      imported.push(type);
      own.push(`${field.name}: t.one('${via}', { type: ${type.name} })`);
    } else if (type.kind === 'scalar' || type.kind === 'enum') {
      exposed.push(via);
    } else {
      own.push(`${field.name}: t.one('${via}')`);
      const back = `${reverseName(spec, field)}: t.${field.unique ? 'one' : 'many'}(${name}, '${via}')`;
      if (type.kind === 'self') own.push(back);
      else reverse.set(type, [...(reverse.get(type) ?? []), back]);
    }
  }

  const shape = (lines: readonly string[]): string =>
    lines.length > 1 ? `(t) => ({\n${lines.join(',\n')} })` : `(t) => ({ ${lines[0]} })`;
  const singular = /[A-Z]{2}/.test(name) ? `, { singular: '${camelCase(name)}' }` : '';
  const ownFields = own.length > 0 ? `\nfields: ${shape(own)},` : '';
  return [
    importLines(layout.schema, [...imported, ...reverse.keys()]),
    `builder.modelObject(${name}, {\nexpose: ${literal(exposed)},${ownFields}\n});`,
    ...[...reverse].map(
      ([target, lines]) => `builder.modelFields(${target.name}, ${shape(lines)});`,
    ),
    `builder.crud(${name}${singular});\n`,
  ].join('\n\n');
}

/** `User.shops`; or `User.shopsAsOwner`, where that would be taken or unclear. */
function reverseName(spec: ModelSpec, field: FieldSpec): string {
  const { type, unique } = field;
  const one = camelCase(spec.name);
  const usual = unique ? one : pluralize(one);
  const isTree = type.kind === 'self' && field.name === 'parent';
  const name = isTree ? (unique ? 'child' : 'children') : usual;
  const alike = spec.fields.filter((other) =>
    type.kind === 'self' ? other.type.kind === 'self' : other.type === type,
  );
  const taken =
    type.kind === 'model'
      ? Object.hasOwn(type.type!.getFields(), name)
      : spec.fields.some((other) => other.name === name);
  return taken || (alike.length > 1 && !isTree) ? `${usual}As${capitalized(field.name)}` : name;
}
