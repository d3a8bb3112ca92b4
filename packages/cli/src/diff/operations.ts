import { relative, sep } from 'node:path';
import { messageOf } from '@mosspole/data';
import { type DocumentNode, type ExecutableDefinitionNode } from 'graphql';
import { type FragmentDefinitionNode, isExecutableDefinitionNode, Kind } from 'graphql';
import { Lexer, Source, TokenKind, visit } from 'graphql';
import { glob } from 'tinyglobby';
import { CommandError } from '../failure.js';
import { parseSource, readText } from './read-text.js';

/** An operation, or a fragment that no operation uses. */
export interface Operation {
  readonly definition: ExecutableDefinitionNode;
  /** The definition with every fragment that it needs, from whichever file. */
  readonly document: DocumentNode;
}

const GRAPHQL_FILE = /\.(graphqls?|gql)$/;
const COMPONENT_FILE = /\.(vue|svelte|astro)$/;
const SCRIPT_FILE = /\.([cm]?[jt]s|[jt]sx)$/;

/** The operations in the `.graphql` files and the `gql` templates that the patterns match. */
export async function readOperations(patterns: readonly string[]): Promise<Operation[]> {
  // `**` does not match `..`, so a pattern that leaves this folder needs an exception of its own.
  const ignore = patterns.map((pattern) => {
    const steps = relative('.', pattern)
      .split(sep)
      .filter((step) => step === '..');
    return [...steps, '**/node_modules/**'].join('/');
  });
  const files = await glob(patterns, { ignore });
  const definitions: ExecutableDefinitionNode[] = [];
  for (const file of files.sort()) {
    for (const document of await documentsIn(file)) {
      definitions.push(...withoutLocalFields(document).filter(isExecutableDefinitionNode));
    }
  }
  if (definitions.length === 0) {
    throw new CommandError(
      `--operations ${patterns.join(' ')} matches ${files.length > 0 ? 'no file that holds an operation' : 'no file'}.`,
    );
  }

  const fragments = new Map<string, FragmentDefinitionNode[]>();
  for (const definition of definitions) {
    if (definition.kind !== Kind.FRAGMENT_DEFINITION) continue;
    const name = definition.name.value;
    fragments.set(name, [...(fragments.get(name) ?? []), definition]);
  }
  const all = definitions.map((definition) => withFragments(definition, fragments));
  const used = new Set(
    all
      .filter(({ definition }) => definition.kind === Kind.OPERATION_DEFINITION)
      .flatMap(({ document }) => document.definitions.slice(1)),
  );
  return all.filter(({ definition }) => !used.has(definition));
}

function withFragments(
  definition: ExecutableDefinitionNode,
  fragments: ReadonlyMap<string, readonly FragmentDefinitionNode[]>,
): Operation {
  const isFragment = definition.kind === Kind.FRAGMENT_DEFINITION;
  const needed = new Map([[isFragment ? definition.name.value : '', definition]]);
  for (const user of needed.values()) {
    visit(user, {
      FragmentSpread({ name }) {
        const named = fragments.get(name.value) ?? [];
        const beside = named.find(({ loc }) => loc?.source.name === user.loc?.source.name);
        const fragment = beside ?? named[0];
        if (fragment && !needed.has(name.value)) needed.set(name.value, fragment);
      },
    });
  }
  return { definition, document: { kind: Kind.DOCUMENT, definitions: [...needed.values()] } };
}

/** Apollo Client answers a field marked `@client` itself. */
function withoutLocalFields(document: DocumentNode): DocumentNode['definitions'] {
  return visit(document, {
    Field: (field) =>
      field.directives?.some(({ name }) => name.value === 'client') ? null : undefined,
  }).definitions;
}

async function documentsIn(file: string): Promise<DocumentNode[]> {
  if (![GRAPHQL_FILE, COMPONENT_FILE, SCRIPT_FILE].some((kind) => kind.test(file))) return [];
  const text = await readText(file);
  if (GRAPHQL_FILE.test(file)) {
    return [new Source(text, file)].filter(hasTokens).map((source) => parseSource(source));
  }
  const hint = `\n\nA template that is put together at run time cannot be checked. Leave its file out with --operations '!${file}'.`;
  const templates = await templatesIn(file, text);
  return templates
    .filter(hasTokens)
    .map((source) => parseSource(source, text.includes('${') ? hint : ''));
}

function hasTokens(source: Source): boolean {
  try {
    return new Lexer(source).advance().kind !== TokenKind.EOF;
  } catch {
    return true;
  }
}

async function templatesIn(file: string, text: string): Promise<Source[]> {
  if (!/gql|graphql/i.test(text)) return [];
  const { parseCode } = await import('@graphql-tools/graphql-tag-pluck');
  const isComponent = COMPONENT_FILE.test(file);
  try {
    return parseCode({
      code: isComponent ? scriptsOf(text) : text,
      filePath: isComponent ? `${file}.${/lang=["'][jt]sx/.test(text) ? 'tsx' : 'ts'}` : file,
      options: {
        // The default trims the template and drops lines with `${...}`, which shifts line numbers.
        pluckStringFromFile(code, { start, end, expressions }) {
          let template = '';
          let from = start! + 1;
          for (const expression of expressions) {
            const open = code.lastIndexOf('${', expression.start! - 2);
            const close = code.indexOf('}', expression.end!) + 1;
            template += code.slice(from, open) + blank(code.slice(open, close));
            from = close;
          }
          return (template + code.slice(from, end! - 1)).replace(/\\([\\`$])/g, '$1');
        },
      },
    }).map(({ content, loc: { start } }) => {
      return new Source(content, file, { line: start.line, column: start.column + 2 });
    });
  } catch (error) {
    const { loc } = error as { loc?: { line: number } };
    throw new CommandError(`${file}${loc ? `:${loc.line}` : ''}: ${messageOf(error)}`);
  }
}

/** A component with all but its scripts blanked, which spares its framework's compiler. */
function scriptsOf(text: string): string {
  const script = /(<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>)(.*?)<\/script>|^(\s*---\n)(.*?\n)---/gs;
  let code = '';
  for (const match of text.matchAll(script)) {
    const [open, body] = [match[1] ?? match[3]!, match[2] ?? match[4]!];
    if (/\btype=["'][^"']*json/.test(open)) continue;
    code += blank(text.slice(code.length, match.index + open.length)) + body;
  }
  return code;
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}
