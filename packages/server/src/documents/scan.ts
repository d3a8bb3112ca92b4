import { limitExceeded, type RequestError } from '@mosspole/data';
import { Lexer, type Source, type Token, TokenKind } from 'graphql';
import type { Limits } from '../limits.js';

/** Inline fragments nest without making the response deeper. */
const INLINE_LEVELS = 100;

/**
 * Counts a document's tokens, and refuses one that would be too much for the parser. The parser's
 * own `maxTokens` overlooks comments, which it keeps, and nesting, on which it runs out of stack.
 */
export function scan(source: Source, limits: Limits): number {
  const lexer = new Lexer(source);
  let tokens = 0;
  let nesting = 0;
  let parentheses = 0;
  let outside = 0;
  for (let token = following(lexer.token); token.kind !== TokenKind.EOF; token = following(token)) {
    if (++tokens > limits.tokens) {
      throw limitExceeded('tokens', `The document has more than ${limits.tokens} tokens.`);
    }
    const { kind } = token;
    if (kind === TokenKind.PAREN_L && parentheses++ === 0) outside = nesting;
    else if (kind === TokenKind.PAREN_R) parentheses--;
    else if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) nesting--;
    else if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) {
      nesting++;
      if (parentheses > 0 && nesting - outside > limits.inputDepth) throw inputTooDeep(limits);
      if (parentheses <= 0 && nesting > limits.depth + INLINE_LEVELS) throw tooDeep(limits);
    }
  }
  return tokens;

  // `advance` steps over comments, but links them into the list of tokens.
  function following(token: Token): Token {
    if (!token.next) lexer.advance();
    return token.next!;
  }
}

export function tooDeep({ depth }: Limits): RequestError {
  return limitExceeded('depth', `The operation is nested more than ${depth} levels deep.`);
}

export function inputTooDeep({ inputDepth }: Limits): RequestError {
  return limitExceeded('inputDepth', `An input is nested more than ${inputDepth} levels deep.`);
}

export function listTooLong({ listSize }: Limits): RequestError {
  return limitExceeded('listSize', `A list in the input has more than ${listSize} items.`);
}
