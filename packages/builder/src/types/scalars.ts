import { BadValue, coerce, isDecimal, type ValueType } from '@mosspole/data';
import {
  GraphQLError,
  GraphQLScalarType,
  type GraphQLScalarTypeConfig,
  Kind,
  type ValueNode,
} from 'graphql';

/** What resolvers get and may return for each of Mosspole's scalars. */
export interface Scalars {
  Date: { Input: string; Output: string };
  DateTime: { Input: string; Output: string | Date };
  BigInt: { Input: bigint; Output: bigint | number | string };
  Decimal: { Input: string; Output: string };
  UUID: { Input: string; Output: string };
  JSON: { Input: unknown; Output: unknown };
}

type Config = Partial<GraphQLScalarTypeConfig<unknown, unknown>>;

function checked(name: string, type: ValueType): (value: unknown) => unknown {
  return (value) => {
    const result = coerce(type, value);
    if (result instanceof BadValue) throw new GraphQLError(`Invalid ${name}. ${result.message}.`);
    return result;
  };
}

/** A number is read from its text, so that it keeps every digit. */
function fromText(parse: (value: unknown) => unknown): Config {
  const isText = (node: ValueNode): node is ValueNode & { value: string } =>
    node.kind === Kind.STRING || node.kind === Kind.INT || node.kind === Kind.FLOAT;
  return {
    serialize: parse,
    parseValue: parse,
    parseLiteral: (node) => parse(isText(node) ? node.value : undefined),
  };
}

function parseDecimal(value: unknown): string {
  // A JSON number with more digits than this has been rounded on its way here.
  const exact = typeof value === 'number' && Number(value.toPrecision(15)) === value;
  const text = exact ? String(value) : value;
  if (typeof text === 'string' && isDecimal(text)) return text;
  throw new GraphQLError('Invalid Decimal. Expected a number as text, such as "12.50".');
}

const parseBigInt = checked('BigInt', { kind: 'int64' });
const parseJson = checked('JSON', { kind: 'json' });

const CONFIGS: Record<keyof Scalars, Config> = {
  Date: {
    description: 'A calendar day, such as `2026-02-28`.',
    ...fromText(checked('Date', { kind: 'date' })),
  },
  DateTime: {
    description:
      'An instant, to the microsecond: RFC 3339 in, UTC out, as `2026-02-28T09:30:00.000Z`.',
    specifiedByURL: 'https://www.rfc-editor.org/rfc/rfc3339',
    ...fromText(checked('DateTime', { kind: 'instant' })),
  },
  BigInt: {
    description: 'An integer of up to 64 bits, sent as text so that it keeps every digit.',
    ...fromText(parseBigInt),
    // A sum may need more than 64 bits.
    serialize: (value) => String(typeof value === 'bigint' ? value : parseBigInt(value)),
  },
  Decimal: { description: 'An exact number, sent as text: `"12.50"`.', ...fromText(parseDecimal) },
  UUID: {
    description: 'A UUID, in lower case.',
    specifiedByURL: 'https://www.rfc-editor.org/rfc/rfc9562',
    ...fromText(checked('UUID', { kind: 'uuid' })),
  },
  JSON: { description: 'Any JSON value.', parseValue: parseJson },
};

export function scalarTypes(): GraphQLScalarType[] {
  return Object.entries(CONFIGS).map(
    ([name, config]) => new GraphQLScalarType({ name, ...config }),
  );
}
