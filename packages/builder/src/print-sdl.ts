import { type GraphQLSchema, lexicographicSortSchema } from 'graphql';

/** A schema as SDL: sorted, with its descriptions, deprecations and applied directives. */
export async function printSdl(schema: GraphQLSchema): Promise<string> {
  // graphql-js's own printer leaves out applied directives.
  const { printSchemaWithDirectives } = await import('@graphql-tools/utils');
  return `${printSchemaWithDirectives(lexicographicSortSchema(schema)).trimEnd()}\n`;
}
