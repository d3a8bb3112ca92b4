import {
  childFilter,
  type Field,
  isPlainObject,
  type Link,
  type ModelInfo,
  type Operator,
  operatorsOf,
  type Quantifier,
} from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import { type Face, type Member, targetOf } from '../catalog/face.js';
import { type InputValues, mapValues, nameOf, type TypeRef } from '../catalog/pothos.js';
import { capitalized } from './names.js';
import { fromInput, namedType } from './values.js';

const OPERATORS: Record<Operator, string> = {
  eq: 'Equals this.',
  ne: 'Is null or differs from this.',
  in: 'Equals one of these.',
  notIn: 'Is null or equals none of these.',
  isNull: 'Is null, or is not.',
  lt: 'Is less than this.',
  lte: 'Is at most this.',
  gt: 'Is greater than this.',
  gte: 'Is at least this.',
  contains: 'Contains this text. No character is special.',
  startsWith: 'Starts with this text.',
  endsWith: 'Ends with this text.',
  ignoreCase: 'Makes the other operators ignore case, beyond ASCII too.',
  has: 'Has this item.',
  isEmpty: 'Has no items, or has some.',
};

/** `CatFilter`: an entry for each filterable field of the model's type. */
export function filterType(catalog: Catalog, model: ModelInfo): TypeRef {
  const face = catalog.declaredFace(model);
  const description = `A condition on ${face.name} rows. All of its entries must hold.`;
  return catalog.input(`${face.name}Filter`, description, () => ({
    and: { type: [filterType(catalog, model)], description: 'All of these hold.' },
    or: { type: [filterType(catalog, model)], description: 'At least one of these holds.' },
    not: { type: filterType(catalog, model), description: 'This does not hold.' },
    ...mapValues(Object.fromEntries(face.allowed('filterable')), (member, name) => ({
      type: memberFilter(catalog, face, member),
      description: `A condition on \`${name}\`.`,
      deprecationReason: member.deprecationReason,
    })),
  }));
}

function memberFilter(catalog: Catalog, face: Face, member: Member): TypeRef {
  switch (member.kind) {
    case 'column':
      return valueFilter(catalog, member.field);
    case 'one':
      return filterType(catalog, member.ref.ref.target);
    case 'reverse':
      return filterType(catalog, targetOf(member.link));
    case 'many':
      return listFilter(catalog, targetOf(member.link));
    case 'union': {
      const description = `A condition on the ${member.name} of a ${face.name}, by its type.`;
      const entries = face.model.oneOf.get(member.name)!.map(({ ref }) => {
        const type = filterType(catalog, ref.target);
        return [
          ref.name,
          { type, description: `It is a ${ref.target.name} that matches.` },
        ] as const;
      });
      const name = `${face.name}${capitalized(member.name)}Filter`;
      return catalog.input(name, description, () => Object.fromEntries(entries));
    }
  }
}

function valueFilter(catalog: Catalog, field: Field): TypeRef {
  const type = namedType(catalog, field);
  const isList = field.type.kind === 'list';
  const typeName = nameOf(type);
  // Keys of every kind share `IDFilter`, so it has only what they all allow.
  const operators = typeName === 'ID' ? operatorsOf({ kind: 'boolean' }) : operatorsOf(field.type);
  const operand = (operator: Operator): TypeRef | [TypeRef] => {
    if (operator === 'in' || operator === 'notIn') return [type];
    return /^(is|ignore)[A-Z]/.test(operator) ? 'Boolean' : type;
  };
  return catalog.input(
    `${typeName}${isList ? 'List' : ''}Filter`,
    `A condition on ${isList ? 'a list of' : 'a value of type'} ${typeName}. All of its entries must hold.`,
    (): InputValues =>
      Object.fromEntries(
        operators.map((name) => [name, { type: operand(name), description: OPERATORS[name] }]),
      ),
  );
}

function listFilter(catalog: Catalog, model: ModelInfo): TypeRef {
  const { name } = catalog.declaredFace(model);
  return catalog.input(`${name}ListFilter`, `A condition on related ${name} rows.`, () => {
    const type = filterType(catalog, model);
    return {
      some: { type, description: 'At least one matches.' },
      every: { type, description: 'All match, or there are none.' },
      none: { type, description: 'None matches.' },
    };
  });
}

/** A client's filter in the repository's terms. A null passes through, to be refused there. */
export function toFilter(
  catalog: Catalog,
  model: ModelInfo,
  input: unknown,
  context: object,
): unknown {
  if (!isPlainObject(input)) return input;
  const { members } = catalog.face(model);
  const within = (other: ModelInfo, inner: unknown): unknown =>
    toFilter(catalog, other, inner, context);
  const children = (quantifier: string, link: Link, inner: unknown): object =>
    childFilter(quantifier as Quantifier, link, within(targetOf(link), inner));

  const filter: Record<string, unknown> = {};
  // Two entries may come to the same key, as a field that is exposed under two names does.
  const more: object[] = [];
  const add = (name: string, value: unknown): void => {
    if (name in filter) more.push({ [name]: value });
    else filter[name] = value;
  };
  for (const [name, value] of Object.entries(input)) {
    const member = members.get(name);
    if (!member || !isPlainObject(value)) {
      add(
        name,
        Array.isArray(value) ? value.map((item) => within(model, item)) : within(model, value),
      );
    } else if (member.kind === 'column') {
      const convert = (id: unknown): unknown =>
        fromInput(catalog, member.field, id, context, ['where', name]);
      add(
        member.field.name,
        mapValues(value, (one) => (Array.isArray(one) ? one.map(convert) : convert(one))),
      );
    } else if (member.kind === 'one') {
      add(member.ref.ref.name, within(member.ref.ref.target, value));
    } else if (member.kind === 'union') {
      for (const [relation, inner] of Object.entries(value)) {
        add(relation, within(model.refs.get(relation)!.ref.target, inner));
      }
    } else if (member.kind === 'reverse') {
      more.push(children('some', member.link, value));
    } else {
      for (const [quantifier, inner] of Object.entries(value)) {
        more.push(children(quantifier, member.link, inner));
      }
    }
  }
  if (more.length > 0 && filter.and !== null)
    filter.and = [...((filter.and ?? []) as object[]), ...more];
  return filter;
}
