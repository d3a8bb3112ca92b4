const PIECES = {
  sqlite:
    /\s+|--.*|\/\*[^]*?(?:\*\/|$)|'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|[\w$\P{ASCII}]+|[^]/gu,
  mysql:
    /\s+|\/\*[^]*?\*\/|'(?:[^'\\]|''|\\[^])*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|[\w$\P{ASCII}]+|[^]/gu,
};

/** A word, a quoted text, a sign or a whole bracket, with the space before it. */
export type Token = string;

/** Splits the SQL of a definition at its top level. Joined again, the tokens mean the same. */
export function tokenize(text: string, engine: keyof typeof PIECES = 'sqlite'): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  let current = '';
  for (const [piece] of text.matchAll(PIECES[engine])) {
    // MySQL runs what is inside some comments, so those stay.
    const blank = /^\s/.test(piece) || (engine === 'sqlite' && /^(--|\/\*)/.test(piece));
    current += blank ? ' ' : piece;
    depth += piece === '(' ? 1 : piece === ')' ? -1 : 0;
    if (blank || depth > 0) continue;
    tokens.push(current.replace(/^ +/, ' '));
    current = '';
  }
  return tokens;
}

/** A token as a keyword, for comparing. */
export function word(token: Token | undefined): string {
  return token?.trim().toLowerCase() ?? '';
}

/** The name or the text that a token spells. */
export function unquote(token: Token): string {
  const text = token.trim();
  const mark = text[0]!;
  if (mark === '[') return text.slice(1, -1);
  return `'"\``.includes(mark) ? text.slice(1, -1).replaceAll(mark + mark, mark) : text;
}

/** The comma-separated parts inside a bracket token. */
export function partsOf(bracket: Token, engine?: keyof typeof PIECES): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokenize(bracket.trim().slice(1, -1), engine)) {
    if (word(token) === ',') parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}

export function isBracket(token: Token): boolean {
  return word(token).startsWith('(');
}

const MYSQL_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0', Z: '\x1a' };

/** The text of a MySQL string literal. */
export function mysqlText(token: Token): string {
  return token
    .trim()
    .slice(1, -1)
    .replace(/''|\\([^])/g, (_, escaped?: string) =>
      escaped ? (MYSQL_ESCAPES[escaped] ?? escaped) : "'",
    );
}
