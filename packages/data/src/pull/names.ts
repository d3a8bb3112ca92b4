import pluralize from 'pluralize';
import { snakeCase } from '../model/describe.js';

const LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  þ: 'th',
};

/** The words of a name, in the lower-case ASCII that GraphQL allows. */
function wordsOf(name: string): string[] {
  const unaccented = name.normalize('NFKD').replace(/\p{M}/gu, '');
  const plain = snakeCase(unaccented).replace(/\P{ASCII}/gu, (letter) => LETTERS[letter] ?? ' ');
  return plain.match(/[a-z\d]+/g) ?? [];
}

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `order_items` gives `OrderItem`. */
export function modelName(table: string): string {
  const words = wordsOf(table);
  const last = words.pop() ?? '';
  // In a schema, "data" and "media" are meant as they stand.
  words.push(/(data|media)$/.test(last) ? last : pluralize.singular(last) || last);
  const name = words.map(capitalized).join('');
  return /^[A-Z]/.test(name) ? name : `Table${name}`;
}

/** `Unit Price` gives `unitPrice`. */
export function fieldName(column: string): string {
  const [first = '', ...rest] = wordsOf(column);
  const name = first + rest.map(capitalized).join('');
  return /^[a-z]/.test(name) ? name : `column${name}`;
}
