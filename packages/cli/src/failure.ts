import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DefinitionError, messageOf, RequestError, SetupError } from '@mosspole/data';

/** The command did its work and the answer is no: a stale file, a breaking change. */
export const EXIT_FOUND = 1;
/** The command could not do its work: bad arguments, unreadable input, a fault in the project. */
export const EXIT_FAILED = 2;

/** A user's mistake: printed without a stack trace. */
export class CommandError extends Error {
  override readonly name = 'CommandError';

  constructor(
    message: string,
    readonly exitCode: number = EXIT_FAILED,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Whether the message alone tells the user what to mend. Anything else is a fault of ours. */
export function isExpected(error: unknown): boolean {
  return (
    [CommandError, DefinitionError, RequestError, SetupError].some(
      (kind) => error instanceof kind,
    ) ||
    (error instanceof Error && 'syscall' in error)
  );
}

/** The message of what the project's own code threw, with the place in that code. */
export function describeProjectError(error: unknown): string {
  const message = messageOf(error).replaceAll(`${process.cwd()}/`, '');
  if (!(error instanceof Error)) return message;
  if (error.name === 'TransformError') return message.replace(/^Transform failed.*\n/, '');
  const place = isExpected(error) ? undefined : placeInProject(error.stack ?? '');
  return place ? `${place}: ${message}` : message;
}

function placeInProject(stack: string): string | undefined {
  for (const [, where, line] of stack.matchAll(/^(?: +at (?:.*? \()?)?((?:file:)?\/.+?):(\d+)/gm)) {
    const file = where!.startsWith('file:') ? fileURLToPath(where!) : where!;
    const ours = /[\\/](node_modules|(packages|dist)[\\/](builder|cli|data|server)[\\/]src)[\\/]/;
    if (!ours.test(file)) return `${relative('.', file)}:${line}`;
  }
  return undefined;
}
