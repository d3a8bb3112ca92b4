import { isBracket, partsOf, type Token, tokenize, unquote, word } from './tokens.js';

/** A constraint or an option, of a column or of the table. */
export interface Clause {
  /** Its first keyword, such as `primary`, `not`, `check` or `references`. */
  readonly kind: string;
  readonly name: string | undefined;
  /** The columns that it is about. */
  readonly columns: readonly string[];
  readonly tokens: readonly Token[];
}

export interface ColumnDefinition {
  readonly name: string;
  type: string;
  clauses: Clause[];
}

/**
 * A `create table` statement in parts. SQLite keeps checks, collations and the like only in that
 * text, so a table is rebuilt from it, and whatever a step does not touch stays as it was written.
 */
export interface Definition {
  columns: ColumnDefinition[];
  constraints: Clause[];
  /** Such as `without rowid`. */
  readonly options: string;
}

const OF_TABLE = ['constraint', 'primary', 'unique', 'check', 'foreign'];
const OF_COLUMN = [
  ...OF_TABLE,
  'not',
  'null',
  'default',
  'collate',
  'references',
  'generated',
  'as',
];

export function parseDefinition(sql: string): Definition {
  const tokens = tokenize(sql);
  const body = tokens.findIndex(isBracket);
  const definition: Definition = {
    columns: [],
    constraints: [],
    options: tokens.slice(body + 1).join(''),
  };
  for (const part of partsOf(tokens[body]!)) {
    if (OF_TABLE.includes(word(part[0])))
      definition.constraints.push(...split(part, OF_TABLE).clauses);
    else definition.columns.push(parseColumn(part.join('')));
  }
  return definition;
}

export function parseColumn(sql: string): ColumnDefinition {
  const [first, ...rest] = tokenize(sql);
  const name = unquote(first!);
  const { head, clauses } = split(rest, OF_COLUMN, name);
  return { name, type: head.join('').trim(), clauses };
}

export function parseConstraint(sql: string): Clause {
  return split(tokenize(sql), OF_TABLE).clauses[0]!;
}

function split(
  tokens: readonly Token[],
  keywords: readonly string[],
  column?: string,
): { head: Token[]; clauses: Clause[] } {
  const groups: Token[][] = [[]];
  for (const [index, token] of tokens.entries()) {
    const group = groups.at(-1)!;
    const continues =
      ['not', 'set', 'default', 'always'].includes(word(tokens[index - 1])) &&
      !(word(tokens[index - 1]) === 'default' && word(tokens[index - 2]) === 'set');
    const named = word(group[0]) === 'constraint' && group.length <= 2;
    const defers = word(tokens[index + 1]) === 'deferrable' && word(token) === 'not';
    if (keywords.includes(word(token)) && !continues && !named && !defers) groups.push([token]);
    else group.push(token);
  }
  const clauses = groups.slice(1).map((group): Clause => {
    const named = word(group[0]) === 'constraint';
    const list = column === undefined ? group.find(isBracket) : undefined;
    return {
      kind: word(group[named ? 2 : 0]),
      name: named ? unquote(group[1]!) : undefined,
      columns: list ? partsOf(list).map(([first]) => unquote(first ?? '')) : [column ?? ''],
      tokens: group,
    };
  });
  return { head: groups[0]!, clauses };
}

export function allClauses({ columns, constraints }: Definition): Clause[] {
  return [...columns.flatMap(({ clauses }) => clauses), ...constraints];
}
