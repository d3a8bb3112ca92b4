import { getNamedType, type GraphQLCompositeType, type GraphQLNamedType } from 'graphql';
import { type GraphQLSchema, isAbstractType, isCompositeType, isIntrospectionType } from 'graphql';
import { isObjectType, isUnionType } from 'graphql';

/** A flowchart of the output types, with one arrow for all the fields between two of them. */
export function printMermaid(schema: GraphQLSchema): string {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const all = Object.values(schema.getTypeMap())
    .filter(isCompositeType)
    .filter((type) => !isIntrospectionType(type));
  const paging = new Set(all.flatMap((type) => connectionOf(type)?.parts ?? []));
  const types = all.filter((type) => !paging.has(type));
  // A prefix keeps a type's name from being one of Mermaid's words, such as `end`.
  const id = ({ name }: GraphQLNamedType): string => `t_${name}`;

  const nodes = types.map((type) => {
    if (roots.some((root) => root === type)) return `${id(type)}(["${type.name}"])`;
    return isAbstractType(type) ? `${id(type)}{{"${type.name}"}}` : `${id(type)}["${type.name}"]`;
  });
  const arrows = types.flatMap((type) => [
    ...[...fieldsByTarget(type)]
      .filter(([target]) => !paging.has(target))
      .map(([target, names]) => `${id(type)} -->|"${names.join('<br>')}"| ${id(target)}`),
    ...(isAbstractType(type) ? schema.getPossibleTypes(type) : []).map(
      (member) => `${id(type)} -.-> ${id(member)}`,
    ),
  ]);
  return `flowchart LR\n${[...nodes, ...arrows].map((line) => `  ${line}\n`).join('')}`;
}

function fieldsByTarget(type: GraphQLCompositeType): Map<GraphQLNamedType, string[]> {
  const targets = new Map<GraphQLNamedType, string[]>();
  for (const field of isUnionType(type) ? [] : Object.values(type.getFields())) {
    const named = getNamedType(field.type);
    const target = connectionOf(named)?.node ?? named;
    if (isCompositeType(target)) targets.set(target, [...(targets.get(target) ?? []), field.name]);
  }
  return targets;
}

/** A connection is drawn as an arrow to its nodes, without the types that only page them. */
function connectionOf(
  type: GraphQLNamedType,
): { node: GraphQLNamedType; parts: GraphQLNamedType[] } | undefined {
  const fieldType = (parent: unknown, name: string): GraphQLNamedType | undefined =>
    isObjectType(parent) ? getNamedType(parent.getFields()[name]?.type) : undefined;
  const [edge, pageInfo] = [fieldType(type, 'edges'), fieldType(type, 'pageInfo')];
  const node = fieldType(edge, 'node');
  return edge && pageInfo && node && { node, parts: [type, edge, pageInfo] };
}
