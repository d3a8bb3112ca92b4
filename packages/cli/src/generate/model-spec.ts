import { didYouMean } from '@mosspole/data';
import { CommandError } from '../failure.js';
import type { Inventory, Known, KnownModel } from './inventory.js';
import { camelCase } from './names.js';
import { type Scalar, SCALARS } from './scalars.js';

export interface FieldSpec {
  /** For a reference, the relation's name: `shop`, not `shopId`. */
  readonly name: string;
  readonly type: Scalar | Known | { readonly kind: 'self' };
  readonly optional: boolean;
  readonly list: boolean;
  readonly unique: boolean;
  /** Deleting its target deletes the row. */
  readonly cascade: boolean;
}

/** What `generate model` was asked for. */
export interface ModelSpec {
  readonly name: string;
  readonly fields: readonly FieldSpec[];
  /** The field that holds the id of the viewer whose row it is. */
  readonly owner: FieldSpec | undefined;
  readonly isPublic: boolean;
}

export interface ModelFlags {
  readonly owner?: string;
  readonly public?: boolean;
}

const SHAPE = /^([^:]*):(?:\[(\w+)\]|(\w+))(\?)?((?::unique|:cascade)*)$/;
const TAKEN = ['and', 'or', 'not', ...Object.getOwnPropertyNames(Object.prototype)];

/** Reads the arguments, and throws with the faults of them all. */
export function parseModel(
  name: string,
  args: readonly string[],
  flags: ModelFlags,
  inventory: Inventory,
): ModelSpec {
  const faults: string[] = [];
  const fields: FieldSpec[] = [];
  for (const arg of args) {
    const field = parseField(arg, name, inventory);
    const fault = typeof field === 'string' ? field : misuse(field, fields);
    if (fault) faults.push(`${JSON.stringify(arg)}: ${fault}`);
    else fields.push(field as FieldSpec);
  }
  if (faults.length > 0) throw new CommandError(faults.join('\n'));
  return { name, fields, owner: ownerAmong(fields, flags.owner), isPublic: flags.public ?? false };
}

export function isReference({ type }: FieldSpec): boolean {
  return type.kind === 'model' || type.kind === 'self';
}

/** The field's name in the model. */
export function storedName(field: FieldSpec): string {
  return isReference(field) ? `${field.name}Id` : field.name;
}

/** The reference that stands for one member of a union: `replyId`, or else `postReplyId`. */
export function memberName(spec: ModelSpec, field: FieldSpec, member: KnownModel): string {
  const short = camelCase(member.name);
  const clashes = spec.fields.some(
    (other) =>
      [short, `${short}Id`].includes(other.name) ||
      (other !== field && other.type.kind === 'union' && other.type.members.includes(member)),
  );
  return clashes ? `${field.name}${member.name}Id` : `${short}Id`;
}

function parseField(arg: string, model: string, inventory: Inventory): FieldSpec | string {
  const [, given, item, single, optional, marks = ''] = SHAPE.exec(arg) ?? [];
  if (given === undefined)
    return 'expected NAME:TYPE, as in name:string, age:int? or tags:[string].';
  if (!/^[a-z][A-Za-z\d]*$/.test(given)) {
    const likely = camelCase(given);
    const hint = /^[a-z][A-Za-z\d]*$/.test(likely) ? ` Did you mean "${likely}"?` : '';
    return `a field's name has letters and digits, and starts with a small letter.${hint}`;
  }
  const word = item ?? single!;
  const type: FieldSpec['type'] | undefined =
    word === model ? { kind: 'self' } : (inventory.get(word) ?? SCALARS.get(word.toLowerCase()));
  if (!type) {
    const hint =
      word === 'number'
        ? ' Use int, float or decimal.'
        : didYouMean(word, [...SCALARS.keys(), ...inventory.keys()]);
    return `"${word}" is not a type.${hint} A type is ${[...SCALARS.keys()].join(', ')}, or a model, enum or union that a module exports.`;
  }
  const field = {
    name: given,
    type,
    optional: !!optional,
    list: !!item,
    unique: marks.includes('unique'),
    cascade: marks.includes('cascade'),
  };
  return isReference(field) ? { ...field, name: given.replace(/Id$/, '') } : field;
}

function misuse(field: FieldSpec, earlier: readonly FieldSpec[]): string | undefined {
  const { name, type, optional, list, unique } = field;
  if (name === 'id') return 'every model gets an id. Leave this field out.';
  if (TAKEN.includes(name)) return `"${name}" is reserved. Choose another name.`;
  const names = (one: FieldSpec): string[] => [one.name, storedName(one)];
  if (earlier.flatMap(names).some((other) => names(field).includes(other))) {
    return 'an earlier field has this name.';
  }
  if (list && (isReference(field) || type.kind === 'union')) {
    return 'a list cannot hold references. Put a reference on the other model, or generate a link model with two.';
  }
  const tooLarge = type === SCALARS.get('json') || type === SCALARS.get('text');
  if (unique && (list || tooLarge || type.kind === 'union')) {
    return 'a list, a union, json and text cannot be unique.';
  }
  if (type.kind === 'self' && !optional) {
    return 'the first row would have nothing to refer to. End the type with "?".';
  }
  if (type.kind === 'union' && optional) return 'a reference to a union cannot be optional.';
  const targets = type.kind === 'union' ? type.members : type.kind === 'model' ? [type] : [];
  if (field.cascade && !isReference(field) && type.kind !== 'union') {
    return 'only a reference can cascade.';
  }
  for (const target of targets) {
    if (field.cascade && !target.inDatabase) {
      return `${target.name} is not in the database, and nothing cascades from another source.`;
    }
    if (!target.type) return `${target.name} has no GraphQL type. Add builder.modelObject for it.`;
    if (target.info.key.length > 1)
      return `a reference needs a key of one field, which ${target.name} lacks.`;
  }
  return undefined;
}

/** Unless it is named, the owner is `owner:User`. Any other model's ids are not viewers' ids. */
function ownerAmong(
  fields: readonly FieldSpec[],
  named: string | undefined,
): FieldSpec | undefined {
  const owner = fields.find(({ name, type }) =>
    named ? name === named : name === 'owner' && type.kind === 'model' && type.name === 'User',
  );
  if (named && !owner) {
    const hint = didYouMean(
      named,
      fields.map(({ name }) => name),
    );
    throw new CommandError(`--owner: "${named}" is not one of the fields.${hint}`);
  }
  if (!owner) return undefined;
  const { name, type, optional, list } = owner;
  if (optional || list || (type.kind !== 'model' && type !== SCALARS.get('string'))) {
    throw new CommandError(
      `${name} holds the viewer's id, so it must be a required reference or string, as in ${name}:User.`,
    );
  }
  if (fields.length === 1) throw new CommandError(`Add a field beside ${name} for it to write.`);
  return owner;
}
