import type { Field, ModelInfo } from './info.js';

const NAME = /^(?!__)[A-Za-z_]\w*$/;
const FILTER_WORDS = ['and', 'or', 'not'];
const BAD_NAME = 'a name has only letters, digits and _, and starts with neither a digit nor __.';

/** The mistakes in a model that types cannot catch. */
export function* checkModel(model: ModelInfo): Generator<string> {
  if (!NAME.test(model.name)) yield `"${model.name}": ${BAD_NAME}`;
  if (model.model.key.length === 0) yield `${model.name}.key: name at least one field.`;

  const names = new Set([...FILTER_WORDS, ...Object.getOwnPropertyNames(Object.prototype)]);
  const columns = new Set<string>();
  for (const field of model.fields) {
    for (const name of field.ref ? [field.name, field.ref.name] : [field.name]) {
      if (!NAME.test(name)) yield `${model.name}.${name}: ${BAD_NAME}`;
      if (names.has(name)) {
        yield `${model.name}.${name}: this name is taken. Choose another; \`columns\` can keep the column's.`;
      }
      names.add(name);
    }
    if (columns.has(field.column)) {
      yield `${model.name}.${field.name}: another field has the column "${field.column}". Set one in \`columns\`.`;
    }
    columns.add(field.column);
    for (const fault of checkField(field)) yield `${model.name}.${field.name}: ${fault}`;
  }

  for (const [name, members] of model.oneOf) {
    if (members.length < 2 || members.some((field) => !field.ref || !field.nullable)) {
      yield `${model.name}.oneOf.${name}: expected two or more nullable references.`;
    } else if (members.some((field) => field.ref.onDelete === 'setNull')) {
      yield `${model.name}.oneOf.${name}: "setNull" would leave none set. Use "cascade" or "restrict".`;
    }
  }
}

function* checkField(field: Field): Generator<string> {
  const { model, type } = field;
  const inKey = model.key.includes(field);
  if (inKey && field.nullable) yield 'a key cannot be nullable or optional.';
  if (inKey && model.model.guarded.includes(field.name)) {
    yield 'a key cannot have a read rule. Put the rule on the row.';
  }
  if (type.kind === 'json' || type.kind === 'list') {
    const indexed = [model.key, ...model.unique, ...model.indexes].flat().includes(field);
    if (indexed) yield 'JSON and lists cannot be in a key, a unique constraint or an index.';
  }
  if (field.ref?.onDelete === 'setNull' && !field.nullable) {
    yield 'onDelete "setNull" needs a nullable field. Add .nullable().';
  }
  const storeMakesIt = field === model.counter || (inKey && type.kind === 'uuid');
  if (field.filledBy === 'database' && !storeMakesIt && !model.adopted) {
    yield 'generated() is for an integer or UUID key, or an adopted table. Use .default() here.';
  }
}
