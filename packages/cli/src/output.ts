/** Writes a command's result to standard output, ending in a newline. */
export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

/** Writes anything else, such as progress or a warning, to standard error. */
export function tell(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** The "Examples" part of a command's help, for `addHelpText('after', ...)`. */
export function examples(...commands: readonly string[]): string {
  return `\nExamples:\n${commands.map((command) => `  $ mosspole ${command}`).join('\n')}`;
}
