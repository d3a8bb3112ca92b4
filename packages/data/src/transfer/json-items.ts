import { messageOf } from '../errors.js';
import type { Field } from '../model/info.js';
import { isPlainObject } from '../values/coerce.js';
import { type EntryParser, MAX_ROW_CHARACTERS } from './entries.js';
import { Malformed, quoted } from './faults.js';

type FindField = (key: string) => Field | undefined;

/**
 * Cuts a JSON array into its items as it arrives, and leaves their parsing to `JSON.parse`. The
 * streaming parser `@streamparser/json` counts no lines, and drops U+FEFF from strings.
 */
export class JsonItems implements EntryParser {
  private expecting: 'array' | 'first' | 'item' | 'rest of item' | 'comma' | 'nothing' = 'array';
  private line = 1;
  private item = { line: 1, text: '', depth: 0 };
  private inString = false;
  private escaped = false;

  constructor(
    private readonly findField: FindField,
    private readonly onItem: (item: unknown, line: number) => void,
  ) {}

  write(text: string): void {
    for (let at = 0; at < text.length;) {
      if (this.expecting === 'rest of item') at = this.scanItem(text, at);
      else if (this.takeBetweenItems(text[at]!)) at++;
    }
  }

  end(): void {
    if (this.expecting === 'nothing') return;
    throw this.expecting === 'array'
      ? new Malformed(1, 'expected an array of objects, but the file is empty')
      : new Malformed(this.line, 'the file ends before its JSON does. Was it cut off?');
  }

  /** Leaves the sign where it is if it starts an item. */
  private takeBetweenItems(sign: string): boolean {
    const { expecting, line } = this;
    if (sign === '\n') this.line++;
    if (' \t\r\n'.includes(sign)) return true;
    if (expecting === 'nothing')
      throw new Malformed(line, 'there is more after the end of the array');
    if (expecting === 'array' && sign !== '[')
      throw new Malformed(line, `expected an array of objects, but found ${quoted(sign)}`);
    if (expecting === 'array') this.expecting = 'first';
    else if (sign === ']' && expecting !== 'item') this.expecting = 'nothing';
    else if (sign === ',' && expecting === 'comma') this.expecting = 'item';
    else if (expecting === 'comma' || ',]}'.includes(sign)) {
      throw new Malformed(line, `this is not valid JSON: unexpected ${quoted(sign)}`);
    } else {
      this.expecting = 'rest of item';
      this.item = { line, text: '', depth: 0 };
      return false;
    }
    return true;
  }

  /** Gives the place where the item, or else the text, ends. */
  private scanItem(text: string, start: number): number {
    const { item } = this;
    for (let at = start; at < text.length; at++) {
      const sign = text[at];
      if (this.inString) {
        if (sign === '\n') throw new Malformed(this.line, 'a quote opens and is never closed');
        this.inString = this.escaped || sign !== '"';
        this.escaped = !this.escaped && sign === '\\';
      } else if (sign === '"') this.inString = true;
      else if (sign === '\n') this.line++;
      else if (sign === '{' || sign === '[') item.depth++;
      else if (item.depth === 0 && (sign === ',' || sign === ']'))
        return this.finish(text, start, at);
      else if ((sign === '}' || sign === ']') && --item.depth <= 0)
        return this.finish(text, start, at + 1);
    }
    item.text += text.slice(start);
    if (item.text.length > MAX_ROW_CHARACTERS)
      throw new Malformed(item.line, 'a row is longer than 64 MB');
    return text.length;
  }

  private finish(text: string, start: number, end: number): number {
    const whole = this.item.text + text.slice(start, end);
    let value: unknown;
    try {
      value = parseExactly(whole, this.findField);
    } catch (error) {
      const position = Number(/ in JSON at position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
      const line = this.item.line + whole.slice(0, position).split('\n').length - 1;
      throw new Malformed(line, `this is not valid JSON${syntaxFault(error)}`);
    }
    this.expecting = 'comma';
    this.onItem(value, this.item.line);
    return end;
  }
}

/** What `JSON.parse` objects to, without the stretch of the file that it quotes. */
export function syntaxFault(error: unknown): string {
  const reason = /^(Unexpected token '[ -~]'|[ -~]*(?= in JSON at position))/.exec(
    messageOf(error),
  );
  return reason ? ` (${reason[0]})` : '';
}

/** A float holds every number of fewer digits exactly. */
const LONG_NUMBER = /[:,[]\s*-?[\d.]{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;

/** Like `JSON.parse` for one row, but a long number for a 64-bit or decimal field comes as text. */
export function parseExactly(text: string, findField: FindField): unknown {
  const item: unknown = JSON.parse(text);
  if (!isPlainObject(item) || !LONG_NUMBER.test(text)) return item;
  const spelt = JSON.parse(
    text.replace(STRING_OR_NUMBER, (token, number = '') =>
      (number as string).length > 15 ? `"${token}"` : token,
    ),
  ) as typeof item;
  for (const key of Object.keys(item)) {
    const type = findField(key)?.type;
    const kind = type?.kind === 'list' ? type.item.kind : type?.kind;
    if (kind === 'int64' || kind === 'decimal') item[key] = spelt[key];
  }
  return item;
}
