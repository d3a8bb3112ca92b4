import { dirname, relative, sep } from 'node:path';
import { snakeCase } from '@mosspole/data';
import type { GraphQLSchema } from 'graphql';
import { CommandError } from '../failure.js';
import type { Exported, Inventory } from './inventory.js';

/** Names that GraphQL, Mosspole's scalars or JavaScript need for themselves. */
const RESERVED = [
  ...['Query', 'Mutation', 'Subscription', 'PageInfo', 'Node'],
  ...['String', 'Int', 'Float', 'Boolean', 'ID'],
  ...['Date', 'DateTime', 'BigInt', 'Decimal', 'UUID', 'JSON'],
  ...['Object', 'Promise', 'Infinity', 'NaN'],
];

/** Refuses a name that a new type cannot have. */
export function checkTypeName(name: string, schema: GraphQLSchema, inventory: Inventory): void {
  if (!/^[A-Z][A-Za-z\d]*$/.test(name)) {
    const likely = capitalized(camelCase(name));
    const hint = /^[A-Z][A-Za-z\d]*$/.test(likely) ? `Did you mean "${likely}"?` : '';
    throw new CommandError(
      `${JSON.stringify(name)} is not a type's name, which has letters and digits and starts with a capital. ${hint}`.trimEnd(),
    );
  }
  if (schema.getType(name) || inventory.has(name)) {
    throw new CommandError(`The project already has a type named ${name}. Choose another name.`);
  }
  if (RESERVED.includes(name)) throw new CommandError(`${name} is reserved. Choose another name.`);
}

export function camelCase(name: string): string {
  return snakeCase(name).replace(/[-_ ]+(.?)/g, (_, next: string) => next.toUpperCase());
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `GiftCard` is in the folder `gift-card`. */
export function folderOf(name: string): string {
  return snakeCase(name).replaceAll('_', '-');
}

/** `GiftCard` is a `gift card` in a description. */
export function wordsOf(name: string): string {
  return snakeCase(name).replace(/_+/g, ' ').trim();
}

/** `a shop`, `an order`. */
export function withArticle(words: string): string {
  return `${/^(?!u[^aeioun][aeiou]|uni|url|eu|one)[aeiou]/.test(words) ? 'an' : 'a'} ${words}`;
}

/** The lines with which the file at `from` imports these, one for each file. */
export function importLines(from: string, wanted: readonly Exported[]): string {
  const names = new Map<string, Set<string>>();
  for (const { name, file } of wanted) {
    const path = relative(dirname(from), file).replaceAll(sep, '/').replace(/\.ts$/, '.js');
    const source = path.startsWith('../') ? path : `./${path}`;
    names.set(source, (names.get(source) ?? new Set<string>()).add(name));
  }
  return [...names.keys()]
    .sort()
    .map((source) => `import { ${[...names.get(source)!].sort().join(', ')} } from '${source}';`)
    .join('\n');
}
