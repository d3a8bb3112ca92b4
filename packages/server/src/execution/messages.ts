import type { Config } from '../options.js';

const LONGEST_MESSAGE = 1000;

/** Shortens a message that quotes a long input. With introspection off, it suggests no names. */
export function tidyMessage(message: string, { introspection }: Config): string {
  const short =
    message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}...` : message;
  return introspection ? short : short.replace(/ Did you mean .*/s, '');
}
