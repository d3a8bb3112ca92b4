import { DefinitionError } from '@mosspole/data';
import SchemaBuilder, {
  BasePlugin,
  type PothosOutputFieldConfig,
  type SchemaTypes,
  unwrapOutputFieldType,
} from '@pothos/core';
import {
  type GraphQLNamedType,
  type GraphQLObjectType,
  GraphQLSchema,
  isObjectType,
} from 'graphql';
import { catalogOf } from './catalog/catalog.js';
import type { Builder } from './catalog/pothos.js';
import * as wrap from './execution/wrap.js';
import { modelOf, usageOf } from './plan/usage.js';
import { scalarTypes } from './types/scalars.js';

const ROOTS = {
  Query: ['queryType', 'What can be read.'],
  Mutation: [
    'mutationType',
    'What can be changed. Each field is one transaction, and they run in order.',
  ],
  Subscription: ['subscriptionType', 'What can be followed as it changes.'],
} as const;

export class MosspolePlugin<Types extends SchemaTypes> extends BasePlugin<Types> {
  private readonly catalog = catalogOf(this.builder as unknown as Builder);

  override beforeBuild(): void {
    const { builder } = this.catalog;
    const { configStore } = builder;
    for (const scalar of scalarTypes()) {
      if (configStore.hasImplementation(scalar.name)) continue;
      builder.addScalarType(scalar.name as 'String', scalar);
      this.offeredScalars.add(scalar.name);
    }
    const declared = new Set<string>([...configStore.typeConfigs.values()].map(({ kind }) => kind));
    for (const [kind, [declare, description]] of Object.entries(ROOTS)) {
      if (!declared.has(kind)) builder[declare]({ description });
    }
    this.catalog.finish();
  }

  override wrapResolve(
    resolver: wrap.Resolver,
    config: PothosOutputFieldConfig<Types>,
  ): wrap.Resolver {
    const { kind, parentType, name } = config;
    const { rateLimit } = config.pothosOptions as { rateLimit?: number };
    const { graphqlKind } = this.buildCache.getTypeConfig(unwrapOutputFieldType(config.type));
    let wrapped = resolver;
    if (graphqlKind !== 'Scalar' && graphqlKind !== 'Enum') wrapped = wrap.counting(wrapped);
    if (kind === 'Mutation')
      wrapped = wrap.transactional(wrapped, usageOf(config)?.kind === 'oneWrite');
    if (kind === 'Subscription')
      wrapped = wrap.perEvent(wrapped, usageOf(config)?.kind === 'changes');
    // Left unrecorded, so that no faster path can skip the count.
    if (rateLimit !== undefined)
      return wrap.rateLimited(wrapped, `${parentType}.${name}`, rateLimit);
    return wrap.recordWrapper(wrapped, resolver);
  }

  /** Leaves out the scalars that nothing uses and the root types that have no fields. */
  override afterBuild(schema: GraphQLSchema): GraphQLSchema {
    const faults = [...misplacedFields(schema)];
    if (faults.length > 0) throw new DefinitionError(faults);
    const config = schema.toConfig();
    const used = (root: GraphQLObjectType | null | undefined): GraphQLObjectType | undefined =>
      root && Object.keys(root.getFields()).length > 0 ? root : undefined;
    const optional = (type: GraphQLNamedType): boolean =>
      this.offeredScalars.has(type.name) ||
      type === config.mutation ||
      type === config.subscription;
    return new GraphQLSchema({
      ...config,
      mutation: used(config.mutation),
      subscription: used(config.subscription),
      types: config.types.filter((type) => !optional(type)),
    });
  }

  private get offeredScalars(): Set<string> {
    return this.catalog.once('offered scalars', () => new Set<string>());
  }
}

/** A generated field of an interface belongs to one model, so another's type must not inherit it. */
function* misplacedFields(schema: GraphQLSchema): Generator<string> {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const owner = usageOf(field)?.owner;
      if (!owner || owner === modelOf(type)) continue;
      yield `${type.name}.${field.name}: its interface has this field for ${owner.name}. Expose or declare it on ${type.name} too.`;
    }
  }
}

SchemaBuilder.registerPlugin('mosspole', MosspolePlugin);
