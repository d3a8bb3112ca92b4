import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  KnownFragmentNamesRule,
  NoFragmentCyclesRule,
  NoSchemaIntrospectionCustomRule,
  NoUnusedFragmentsRule,
  type OperationDefinitionNode,
  parse,
  Source,
  specifiedRules,
  UniqueFragmentNamesRule,
  validate,
  type ValidationRule,
  visit,
} from 'graphql';
import type { Config } from '../options.js';
import { DocumentError, invalid, ProtocolError } from '../refusals.js';
import { Measure } from './measure.js';
import { listTooLong, scan } from './scan.js';

export interface PreparedOperation {
  readonly node: OperationDefinitionNode;
  /** The most fields that one object of its response can have. */
  readonly widest: number;
}

/** A document that is valid and within the limits. */
export interface PreparedDocument {
  readonly text: string;
  readonly ast: DocumentNode;
  readonly operations: readonly PreparedOperation[];
  /** Roughly the memory that it holds, with the plans that are cached on it. */
  readonly bytes: number;
}

const BYTES_PER_DOCUMENT = 2000;
const BYTES_PER_CHARACTER = 4;
const BYTES_PER_TOKEN = 400;
const BYTES_PER_FIELD = 600;
const LONG_TEXT = 2000;

/** What must hold before fragments can be expanded. The other rules are too slow to run before. */
const FRAGMENT_RULES = [
  UniqueFragmentNamesRule,
  KnownFragmentNamesRule,
  NoUnusedFragmentsRule,
  NoFragmentCyclesRule,
];
const OTHER_RULES = specifiedRules.filter((rule) => !FRAGMENT_RULES.includes(rule));

/** Scans, parses, measures and validates. Each step makes the next one safe to run. */
export function prepare(
  text: string,
  schema: GraphQLSchema,
  { limits, introspection }: Config,
): PreparedDocument {
  const source = new Source(text);
  let tokens: number;
  let ast: DocumentNode;
  try {
    tokens = scan(source, limits);
    ast = parse(source);
  } catch (error) {
    throw error instanceof GraphQLError
      ? new DocumentError('GRAPHQL_PARSE_FAILED', [error])
      : error;
  }
  // graphql-js searches the text for the line of every error that it makes, and a response may make
  // thousands. The tokens know their lines, and clients are told those.
  if (text.length > LONG_TEXT) source.body = '';

  if (tokens > limits.listSize) {
    visit(ast, {
      ListValue({ values }) {
        if (values.length > limits.listSize) throw listTooLong(limits);
      },
    });
  }
  check(schema, ast, FRAGMENT_RULES);
  const measure = new Measure(ast, limits);
  const operations = ast.definitions
    .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
    .map((node) => ({ node, widest: measure.operation(node) }));
  const unserved = operations.find(({ node }) => !schema.getRootType(node.operation))?.node;
  if (unserved) throw invalid(`This API has no ${unserved.operation} fields.`, unserved);
  const other = ast.definitions.find(({ kind }) => !/^(Operation|Fragment)Definition$/.test(kind));
  if (other) throw invalid('A document may hold only operations and fragments.', other);
  check(
    schema,
    ast,
    introspection ? OTHER_RULES : [...OTHER_RULES, NoSchemaIntrospectionCustomRule],
  );

  const bytes =
    BYTES_PER_DOCUMENT +
    text.length * BYTES_PER_CHARACTER +
    tokens * BYTES_PER_TOKEN +
    measure.size * BYTES_PER_FIELD;
  return { text, ast, operations, bytes };
}

export function chooseOperation(
  { operations }: PreparedDocument,
  name: string | undefined,
): PreparedOperation {
  if (name === undefined && operations.length === 1) return operations[0]!;
  if (name === undefined) {
    throw new ProtocolError(400, 'The document has several operations. Send an operationName.');
  }
  const named = operations.find(({ node }) => node.name?.value === name);
  if (!named) throw new ProtocolError(400, `The document has no operation named "${name}".`);
  return named;
}

function check(schema: GraphQLSchema, ast: DocumentNode, rules: readonly ValidationRule[]): void {
  const errors = validate(schema, ast, rules);
  if (errors.length > 0) throw new DocumentError('GRAPHQL_VALIDATION_FAILED', errors);
}
