import { type ASTNode, type FieldNode, getNamedType, type GraphQLError } from 'graphql';
import { type GraphQLNamedType, type GraphQLOutputType, type GraphQLSchema } from 'graphql';
import { isInputObjectType, isLeafType, isListType, isNonNullType, Kind } from 'graphql';
import { NoDeprecatedCustomRule, NoUnusedFragmentsRule, NoUnusedVariablesRule } from 'graphql';
import { specifiedRules, typeFromAST, TypeInfo, validate } from 'graphql';
import { visit, visitWithTypeInfo } from 'graphql';
import type { Change } from './changes.js';
import type { Operation } from './operations.js';

/** What one operation meets in the new schema. */
export interface Finding {
  /** `invalid` is a fault that the old schema finds too, and so no change's doing. */
  readonly level: 'breaking' | 'deprecated' | 'invalid';
  readonly file: string;
  readonly line: number;
  /** Such as `query Feed`. */
  readonly operation: string;
  readonly message: string;
}

type Hit = readonly [level: Finding['level'], node: ASTNode | undefined, message: string];

const RULES = specifiedRules.filter(
  (rule) => rule !== NoUnusedFragmentsRule && rule !== NoUnusedVariablesRule,
);

/** How the operations fare when `before` becomes `after`, in the order of their files. */
export function findImpact(
  operations: readonly Operation[],
  before: GraphQLSchema,
  after: GraphQLSchema,
  changes: readonly Change[],
): Finding[] {
  const breaking = changes.filter(({ level }) => level === 'breaking');
  return operations.flatMap((operation) => {
    const { definition } = operation;
    const kind = definition.kind === Kind.FRAGMENT_DEFINITION ? 'fragment' : definition.operation;
    const name = `${kind} ${definition.name?.value ?? '(unnamed)'}`;
    return [
      ...validationHits(operation, before, after),
      ...resultHits(operation, before, after),
      ...variableHits(operation, before, breaking),
    ].map(([level, node = definition, message]) => {
      const { source, startToken } = node.loc!;
      const line = source.locationOffset.line + startToken.line - 1;
      return { level, file: source.name, line, operation: name, message };
    });
  });
}

/** What the new schema refuses, and what it has deprecated. */
function* validationHits(
  { definition, document }: Operation,
  before: GraphQLSchema,
  after: GraphQLSchema,
): Generator<Hit> {
  // graphql-js 16 lets this through validation.
  if (definition.kind === Kind.OPERATION_DEFINITION && !after.getRootType(definition.operation)) {
    const level = before.getRootType(definition.operation) ? 'breaking' : 'invalid';
    yield [level, definition, `The schema has no ${definition.operation} type.`];
  }

  const check = (schema: GraphQLSchema, rules = RULES): readonly GraphQLError[] =>
    validate(schema, document, rules, { maxErrors: Infinity });
  const gist = ({ message }: GraphQLError): string => message.replace(/ Did you mean .*/, '');
  const errors = check(after);
  const earlier = errors.length > 0 ? check(before) : [];
  for (const error of errors) {
    const node = error.nodes?.at(-1);
    const isOld = earlier.some((old) => old.nodes?.at(-1) === node && gist(old) === gist(error));
    // A directive that neither schema knows, such as `@connection`, is the client's own.
    if (isOld && error.message.startsWith('Unknown directive')) continue;
    yield [isOld ? 'invalid' : 'breaking', node, error.message];
  }
  for (const { nodes, message } of check(after, [NoDeprecatedCustomRule])) {
    yield ['deprecated', nodes?.[0], message];
  }
}

/** Selected fields that stay valid, but may now give what the client does not expect. */
function* resultHits(
  operation: Operation,
  before: GraphQLSchema,
  after: GraphQLSchema,
): Generator<Hit> {
  const earlier = selectedFields(operation, before);
  for (const [node, { path, type }] of selectedFields(operation, after)) {
    const was = earlier.get(node)?.type;
    if (was && !keepsPromise(was, type)) {
      yield ['breaking', node, `Field "${path}" changed type from "${was}" to "${type}".`];
    }
  }
}

function selectedFields(
  { document }: Operation,
  schema: GraphQLSchema,
): Map<FieldNode, { path: string; type: GraphQLOutputType }> {
  const fields = new Map<FieldNode, { path: string; type: GraphQLOutputType }>();
  const info = new TypeInfo(schema);
  const Field = (node: FieldNode): void => {
    const [parent, field] = [info.getParentType(), info.getFieldDef()];
    if (field) fields.set(node, { path: `${parent?.name}.${field.name}`, type: field.type });
  };
  visit(document, visitWithTypeInfo(info, { Field }));
  return fields;
}

function keepsPromise(was: GraphQLOutputType, now: GraphQLOutputType): boolean {
  if (isNonNullType(now)) return keepsPromise(isNonNullType(was) ? was.ofType : was, now.ofType);
  if (isListType(was) && isListType(now)) return keepsPromise(was.ofType, now.ofType);
  return String(was) === String(now) && (!isLeafType(was) || was.constructor === now.constructor);
}

/** A variable's value is not in the text, so it may hold anything that its type allowed. */
function* variableHits(
  { definition }: Operation,
  before: GraphQLSchema,
  breaking: readonly Change[],
): Generator<Hit> {
  for (const node of definition.variableDefinitions ?? []) {
    const type = getNamedType(typeFromAST(before, node.type));
    if (!type || breaking.length === 0) continue;
    const reached = namesWithin(type);
    for (const { type, path, message } of breaking) {
      // The removal of the variable's own type fails validation; of any other, a field goes too.
      if (type === 'TYPE_REMOVED' || !reached.has(path.split('.')[0]!)) continue;
      yield ['breaking', node, `${message}. $${node.variable.name.value} may be affected.`];
    }
  }
}

const within = new WeakMap<GraphQLNamedType, ReadonlySet<string>>();

function namesWithin(root: GraphQLNamedType): ReadonlySet<string> {
  if (!within.has(root)) {
    const types = new Set([root]);
    for (const type of types) {
      if (!isInputObjectType(type)) continue;
      for (const field of Object.values(type.getFields())) types.add(getNamedType(field.type));
    }
    within.set(root, new Set([...types].map(({ name }) => name)));
  }
  return within.get(root)!;
}
