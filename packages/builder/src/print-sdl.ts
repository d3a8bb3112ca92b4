import { type GraphQLSchema, lexicographicSortSchema } from 'graphql';

/** A schema as SDL: sorted, with its descriptions, deprecations and applied directives. */
export async function printSdl(schema: GraphQLSchema): Promise<string> {
  // graphql-js's own printer leaves out applied directives.
  const { printSchemaWithDirectives } = await import('@graphql-tools/utils');
  const sorted = lexicographicSortSchema(schema);
  for (const element of elementsOf(sorted)) {
    // Pothos's directives plugin keeps a list here, which the printer takes for a map. It puts the
    // same directives on the AST node.
    const { directives, ...others } = element.extensions;
    if (Array.isArray(directives)) element.extensions = others;
  }
  return `${printSchemaWithDirectives(sorted).trimEnd()}\n`;
}

function* elementsOf(schema: GraphQLSchema): Generator<{ extensions: Record<string, unknown> }> {
  yield schema;
  for (const type of Object.values(schema.getTypeMap())) {
    yield type;
    if ('getValues' in type) yield* type.getValues();
    for (const field of 'getFields' in type ? Object.values(type.getFields()) : []) {
      yield* [field, ...('args' in field ? field.args : [])];
    }
  }
}
