import { printSdl } from '@mosspole/builder';
import { buildSchema, type GraphQLSchema } from 'graphql';
import { printIntrospection } from './introspection.js';
import { printMarkdown } from './markdown.js';
import { printMermaid } from './mermaid.js';

const PRINTERS = { json: printIntrospection, markdown: printMarkdown, mermaid: printMermaid };

export type Format = 'sdl' | keyof typeof PRINTERS;

/** Every format is made from the SDL, and so has its order and its directives. */
export async function renderSchema(schema: GraphQLSchema, format: Format): Promise<string> {
  const sdl = await printSdl(schema);
  return format === 'sdl' ? sdl : PRINTERS[format](buildSchema(sdl));
}
