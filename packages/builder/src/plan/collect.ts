import {
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  isAbstractType,
  Kind,
  type NamedTypeNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';

/** What selections are read against. */
export type Request = Pick<GraphQLResolveInfo, 'schema' | 'fragments' | 'variableValues'>;

/** The field nodes of a selection, by response key. */
export type Collected = Map<string, FieldNode[]>;

/** The specification's CollectFields, which graphql-js does not export. */
export class Collector {
  /** The variables that `@skip` and `@include` looked at. The result holds while these do. */
  readonly switches = new Map<string, unknown>();

  constructor(private readonly request: Request) {}

  subfields(
    type: GraphQLObjectType,
    parents: readonly { readonly selectionSet?: SelectionSetNode | undefined }[],
  ): Collected {
    const fields: Collected = new Map();
    const spread = new Set<string>();
    const collect = (set: SelectionSetNode | undefined): void => {
      for (const node of set?.selections ?? []) {
        if (!this.isIncluded(node)) continue;
        if (node.kind === Kind.FIELD) {
          const key = (node.alias ?? node.name).value;
          if (!fields.get(key)?.push(node)) fields.set(key, [node]);
        } else if (node.kind === Kind.INLINE_FRAGMENT) {
          if (this.applies(node.typeCondition, type)) collect(node.selectionSet);
        } else if (!spread.has(node.name.value)) {
          spread.add(node.name.value);
          const fragment = this.request.fragments[node.name.value];
          if (fragment && this.applies(fragment.typeCondition, type))
            collect(fragment.selectionSet);
        }
      }
    };
    for (const parent of parents) collect(parent.selectionSet);
    return fields;
  }

  private isIncluded({ directives = [] }: SelectionNode): boolean {
    return directives.every(({ name, arguments: [condition] = [] }) => {
      if (name.value !== 'skip' && name.value !== 'include') return true;
      const node = condition?.value;
      let value: unknown = node?.kind === Kind.BOOLEAN && node.value;
      if (node?.kind === Kind.VARIABLE) {
        value = this.request.variableValues[node.name.value];
        this.switches.set(node.name.value, value);
      }
      return (value === true) === (name.value === 'include');
    });
  }

  private applies(condition: NamedTypeNode | undefined, type: GraphQLObjectType): boolean {
    const { schema } = this.request;
    const named = condition ? schema.getType(condition.name.value) : type;
    return named === type || (isAbstractType(named) && schema.isSubType(named, type));
  }
}
