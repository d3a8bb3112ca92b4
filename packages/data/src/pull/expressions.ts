import type { Engine } from '../adapters/sql/database.js';
import { isBracket, mysqlText, tokenize, unquote, word } from '../migrations/catalog/tokens.js';
import type { ValueType } from '../model/info.js';
import { BadValue, coerce } from '../values/coerce.js';

/** An expression's tokens, without brackets or PostgreSQL's casts. */
function bare(engine: Engine, expression: string): string[] {
  const flat = (text: string): string[] =>
    tokenize(text, engine === 'mysql' ? 'mysql' : 'sqlite').flatMap((token) =>
      isBracket(token) ? flat(token.trim().slice(1, -1)) : [token.trim()],
    );
  if (engine !== 'postgres') return flat(expression);
  const noise =
    /('(?:[^']|'')*'|"(?:[^"]|"")*")|::(?:"(?:[^"]|"")*"|[a-z_][\w.]*(?: varying| precision)?)|ARRAY\[|[[\]]/g;
  return flat(expression.replace(noise, (_, quoted?: string) => quoted ?? ' '));
}

function textOf(engine: Engine, token: string | undefined): string | undefined {
  if (!token?.startsWith("'")) return undefined;
  return engine === 'mysql' ? mysqlText(token) : unquote(token);
}

const TRUTH: Record<string, boolean> = { true: true, false: false, 1: true, 0: false };

/** The value of a default that is a plain constant. */
export function constantOf(engine: Engine, expression: string, type: ValueType): unknown {
  const tokens = bare(engine, expression);
  const quoted = tokens.length === 1 ? textOf(engine, tokens[0]) : undefined;
  const spelled = quoted ?? tokens.join('').toLowerCase();
  let value: unknown;
  if (type.kind === 'text' || type.kind === 'enum') value = quoted;
  else if (type.kind === 'boolean') value = TRUTH[spelled];
  else if (!/^-?\d+(\.\d+)?$/.test(spelled)) return undefined;
  else if (type.kind === 'int32' || type.kind === 'float') value = Number(spelled);
  else if (type.kind === 'int64' || type.kind === 'decimal') value = spelled;
  const checked = value === undefined ? undefined : coerce(type, value);
  return checked instanceof BadValue ? undefined : checked;
}

export function isNull(engine: Engine, expression: string): boolean {
  return word(bare(engine, expression)[0]) === 'null';
}

/** The column and values of a check that only says `column in ('a', 'b')`. */
export function enumOf(
  engine: Engine,
  check: string,
): { column: string; values: string[] } | undefined {
  const [column, ...rest] = bare(engine, check);
  const start =
    word(rest[0]) === 'in' ? 1 : word(rest[0]) === '=' && word(rest[1]) === 'any' ? 2 : 0;
  const list = rest.slice(start);
  const values = list.flatMap((token) => textOf(engine, token) ?? []);
  const onlyText = list.every((token) => token === ',' || token.startsWith("'"));
  return column && start > 0 && onlyText && values.length > 0
    ? { column: unquote(column), values: [...new Set(values)] }
    : undefined;
}

/** The column of a check that only says `json_valid(column)`. MariaDB's JSON type is just that. */
export function jsonColumnOf(engine: Engine, check: string): string | undefined {
  const [name, column, ...rest] = bare(engine, check);
  return word(name) === 'json_valid' && column && rest.length === 0 ? unquote(column) : undefined;
}
