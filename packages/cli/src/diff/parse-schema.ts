import { messageOf } from '@mosspole/data';
import { buildASTSchema, buildClientSchema, type GraphQLError, Source } from 'graphql';
import { type GraphQLSchema, type IntrospectionQuery, validateSchema } from 'graphql';
import { validateSDL } from 'graphql/validation/validate.js';
import { CommandError } from '../failure.js';
import { parseSource } from './read-text.js';

export interface ReadSchema {
  readonly schema: GraphQLSchema;
  /** Introspection does not tell which directives are applied. */
  readonly hasAppliedDirectives: boolean;
}

const FAULTS_SHOWN = 10;

/** Reads SDL or introspection JSON, whatever the file is called. */
export function parseSchema(text: string, name: string): ReadSchema {
  const start = text.trimStart()[0];
  if (!start) throw new CommandError(`${name} is empty.`);
  if (start === '<') throw new CommandError(`${name} holds HTML, not a GraphQL schema.`);
  if (start === '>') {
    throw new CommandError(
      `${name} starts with a package manager's banner. Write it with "mosspole sdl --out FILE".`,
    );
  }
  const isJson = /^\s*(\[|\{\s*["}])/.test(text);
  const schema = isJson ? fromIntrospection(text, name) : fromSdl(text, name);
  refuse(validateSchema(schema), name);
  return { schema, hasAppliedDirectives: !isJson };
}

function fromSdl(text: string, name: string): GraphQLSchema {
  const document = parseSource(new Source(text, name));
  // `buildASTSchema` runs the same checks, but drops the lines of what they find.
  refuse(validateSDL(document), name);
  try {
    return buildASTSchema(document, { assumeValidSDL: true });
  } catch (error) {
    throw new CommandError(`${name}: ${messageOf(error)}`);
  }
}

function fromIntrospection(text: string, name: string): GraphQLSchema {
  let json: Partial<IntrospectionQuery> & { data?: IntrospectionQuery };
  try {
    json = JSON.parse(text) as typeof json;
  } catch (error) {
    const message = messageOf(error).replace(/\s+/g, ' ');
    throw new CommandError(`${name}:${lineOfJsonError(text)}: this is not valid JSON. ${message}`);
  }
  const result = json.data ?? json;
  if (!result.__schema) {
    throw new CommandError(`${name} is JSON, but not an introspection result: it has no __schema.`);
  }
  try {
    return buildClientSchema(result as IntrospectionQuery);
  } catch (error) {
    throw new CommandError(`${name} is not a whole introspection result: ${messageOf(error)}`);
  }
}

/** V8 gives no position for some errors. The shortest prefix that fails before its end has it. */
function lineOfJsonError(text: string): number {
  const lines = text.trimEnd().split('\n');
  const failsWithin = (count: number): boolean => {
    const prefix = `${lines.slice(0, count).join('\n')}\n`;
    try {
      JSON.parse(prefix);
      return false;
    } catch (error) {
      const message = messageOf(error);
      const position = Number(/ at position (\d+)/.exec(message)?.[1] ?? 0);
      return message !== 'Unexpected end of JSON input' && position < prefix.length;
    }
  };
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (failsWithin(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function refuse(faults: readonly GraphQLError[], name: string): void {
  if (faults.length === 0) return;
  const lines = faults.slice(0, FAULTS_SHOWN).map(({ locations, message }) => {
    const line = locations?.at(-1)?.line;
    return `${name}${line ? `:${line}` : ''}: ${message}`;
  });
  if (faults.length > FAULTS_SHOWN) lines.push(`and ${faults.length - FAULTS_SHOWN} more`);
  throw new CommandError(lines.join('\n'));
}
