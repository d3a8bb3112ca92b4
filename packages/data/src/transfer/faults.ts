/** Something wrong at one place in a file. */
export interface Fault {
  readonly line: number;
  readonly field?: string | undefined;
  readonly message: string;
}

/** A fault after which the rest of the file cannot be read. */
export class Malformed extends Error {
  override readonly name = 'Malformed';

  constructor(
    readonly line: number,
    readonly reason: string,
  ) {
    super(`line ${line}: ${reason}`);
  }
}

/** A value as a message quotes it: short, and with nothing in it that a terminal would obey. */
export function quoted(value: unknown): string {
  const text = String(value);
  const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
  return shown.replace(/[\x7f-\x9f]/g, '?');
}
