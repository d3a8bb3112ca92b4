import { Tokenizer, TokenParser, TokenType } from '@streamparser/json';
import { messageOf } from '../errors.js';
import type { Field } from '../model/info.js';
import type { EntryParser } from './entries.js';
import { Malformed } from './faults.js';

/** A float holds every number of this many characters exactly. */
const EXACT_LENGTH = 15;

class SpellingTokenizer extends Tokenizer {
  /** The last number, as it was written. */
  spelling = '';

  protected override parseNumber(text: string): number {
    this.spelling = text;
    return Number(text);
  }
}

/**
 * Parses a JSON array as it arrives, and gives each item with the line that it starts on. A long
 * number for a 64-bit or decimal field comes as text, since `JSON.parse` would round it.
 */
export class JsonItems implements EntryParser {
  private readonly tokenizer = new SpellingTokenizer();
  private readonly parser = new TokenParser({ paths: ['$.*'], keepStack: false });
  private line = 1;
  private itemLine = 1;
  private depth = 0;
  private opened = false;
  private previous: unknown;
  private key = '';

  constructor(
    findField: (key: string) => Field | undefined,
    onItem: (item: unknown, line: number) => void,
  ) {
    this.parser.onValue = ({ value }) => onItem(value, this.itemLine);
    this.tokenizer.onToken = (info) => {
      this.follow(info.token, info.value);
      const { spelling } = this.tokenizer;
      const long = info.token === TokenType.NUMBER && spelling.length > EXACT_LENGTH;
      const exact = long && this.depth > 1 && needsEveryDigit(findField(this.key));
      this.parser.write(exact ? { token: TokenType.STRING, value: spelling } : info);
    };
  }

  write(piece: string): void {
    // The library takes this character for a byte-order mark even inside a string, and drops it.
    const text = piece.replaceAll('\ufeff', '\\ufeff');
    // The library counts bytes, not lines, so it is fed a line at a time.
    for (let start = 0; start < text.length;) {
      const end = text.indexOf('\n', start) + 1 || text.length;
      try {
        this.tokenizer.write(text.slice(start, end));
      } catch (error) {
        if (error instanceof Malformed) throw error;
        const what = /^Unexpected (?:[A-Z_]+ \()?("[ -~]{1,20}?")/.exec(messageOf(error))?.[1];
        throw new Malformed(
          this.line,
          `this is not valid JSON${what ? `: unexpected ${what}` : ''}`,
        );
      }
      if (text[end - 1] === '\n') this.line++;
      start = end;
    }
  }

  end(): void {
    const { line } = this;
    // A number or a word is complete only once something follows it.
    if (this.depth === 0) this.write(' ');
    if (!this.opened) throw new Malformed(1, 'expected an array of objects, but the file is empty');
    if (this.depth > 0)
      throw new Malformed(line, 'the file ends before its JSON does. Was it cut off?');
  }

  private follow(token: TokenType, value: unknown): void {
    if (this.depth === 0) {
      if (this.opened) throw new Malformed(this.line, 'there is more after the end of the array');
      if (token !== TokenType.LEFT_BRACKET)
        throw new Malformed(this.line, 'expected an array of objects');
      this.opened = true;
    }
    if (this.depth === 1) this.itemLine = this.line;
    if (this.depth === 2 && token === TokenType.COLON) this.key = String(this.previous);
    if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) this.depth++;
    if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) this.depth--;
    this.previous = value;
  }
}

function needsEveryDigit(field: Field | undefined): boolean {
  const type = field?.type.kind === 'list' ? field.type.item : field?.type;
  return type?.kind === 'int64' || type?.kind === 'decimal';
}

/** Like `JSON.parse` for the text of one row, with the digits that its fields need kept. */
export function parseExactly(text: string, findField: (key: string) => Field | undefined): unknown {
  let item: unknown = JSON.parse(text);
  if (/[:,[]\s*-?[\d.]{15}/.test(text))
    new JsonItems(findField, (one) => (item = one)).write(`[${text}]`);
  return item;
}
