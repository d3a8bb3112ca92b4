import fc from 'fast-check';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isUnionType,
} from 'graphql';

const SCALARS = {
  ID: ['1', '2', '3', '4', '5', 'x'],
  Int: [0, 1, 2, 3, 20],
  Float: [0, 1.5],
  String: ['a', 'b', 'A', ''],
  Boolean: [true, false],
  BigInt: ['1', '2'],
  Decimal: ['1.5', '2'],
  Date: ['2026-01-01'],
  DateTime: ['2026-01-01T00:00:00Z'],
};

/** A source of choices, for generators whose shape depends on earlier choices. */
export const choosers = fc.infiniteStream(fc.noBias(fc.nat()), { noHistory: true }).map(chooser);

export const chooserFor = (seed) => fc.sample(choosers, { seed, numRuns: 1 })[0];

function chooser(numbers) {
  const below = (count) => numbers.next().value % count;
  return {
    below,
    pick: (items) => items[below(items.length)],
    chance: (percent) => below(100) >= 100 - percent,
  };
}

/**
 * A document of two queries over any schema, with aliases, repeated fields, fragments, `@skip` and
 * `@include`. Every argument is a variable; `variables()` draws new values for them.
 */
export function randomQuery(schema, { below, pick, chance }, leaveOut = /^$/) {
  const fragments = [];
  let declared;

  function inputValue(type, depth, name) {
    const inner = getNullableType(type);
    if (isListType(inner))
      return Array.from({ length: below(2) + (chance(90) ? 1 : 0) }, () =>
        inputValue(inner.ofType, depth, name),
      );
    if (isEnumType(inner)) return pick(inner.getValues()).name;
    if (!isInputObjectType(inner))
      return name === 'first' && chance(3) ? -1 : pick(SCALARS[inner.name]);
    const fields = Object.values(inner.getFields());
    const shallow = fields.filter(({ name }) => !['and', 'or', 'not'].includes(name));
    const field = pick(depth > 1 ? shallow : fields);
    return depth > 5 ? {} : { [field.name]: inputValue(field.type, depth + 1, field.name) };
  }

  function variable(type, draw) {
    const name = `v${declared.length}`;
    declared.push({ name, type, draw });
    return `$${name}`;
  }

  const directive = () => {
    if (!chance(15)) return '';
    const condition = chance(70) ? variable('Boolean!', () => chance(50)) : String(chance(50));
    return ` @${pick(['skip', 'include'])}(if: ${condition})`;
  };

  let aliases = 0;
  function field(type, depth) {
    const all = Object.values(type.getFields()).filter(({ name }) => !leaveOut.test(name));
    const leaves = all.filter((one) => isLeafType(getNamedType(one.type)));
    const chosen = pick(depth > 3 ? leaves : all);
    if (!chosen || chance(4)) return '__typename';
    const args = chosen.args
      .filter(
        ({ name, type }) =>
          isNonNullType(type) ||
          (!['after', 'before'].includes(name) && chance(name === 'last' ? 10 : 35)),
      )
      .map(
        ({ name, type }) => `${name}: ${variable(String(type), () => inputValue(type, 0, name))}`,
      );
    const named = getNamedType(chosen.type);
    const alias = chosen.args.length > 0 || chance(20) ? `a${aliases++}: ` : '';
    const head = `${alias}${chosen.name}${args.length > 0 ? `(${args.join(', ')})` : ''}`;
    const occurrence = () =>
      `${head}${directive()}${isLeafType(named) ? '' : selection(named, depth + 1)}`;
    return chance(15) ? `${occurrence()} ${occurrence()}` : occurrence();
  }

  function selection(type, depth) {
    const parts = Array.from({ length: 1 + below(3) }, () => {
      const member = isUnionType(type) ? pick(type.getTypes()) : type;
      const inner = field(member, depth);
      if (member === type && !chance(20)) return inner;
      if (chance(50)) return `... on ${member.name}${directive()} { ${inner} }`;
      fragments.push(`fragment F${fragments.length} on ${member.name} { ${inner} }`);
      return `...F${fragments.length - 1}${directive()}`;
    });
    return ` { ${parts.join(' ')} }`;
  }

  const operations = ['One', 'Two'].map((operationName) => {
    const own = (declared = []);
    const body = selection(schema.getQueryType(), 0);
    const header = own.map(({ name, type }) => `$${name}: ${type}`).join(', ');
    return {
      operationName,
      text: `query ${operationName}${header && `(${header})`}${body}`,
      variables: () => Object.fromEntries(own.map(({ name, draw }) => [name, draw()])),
    };
  });
  return { source: [...operations.map(({ text }) => text), ...fragments].join('\n'), operations };
}
