import { type GraphQLSchema, introspectionFromSchema, type IntrospectionOptions } from 'graphql';

/** Everything that introspection can tell. */
export const FULL_INTROSPECTION: IntrospectionOptions = {
  specifiedByUrl: true,
  directiveIsRepeatable: true,
  schemaDescription: true,
  inputValueDeprecation: true,
  oneOf: true,
};

export function printIntrospection(schema: GraphQLSchema): string {
  return `${JSON.stringify(introspectionFromSchema(schema, FULL_INTROSPECTION), null, 2)}\n`;
}
