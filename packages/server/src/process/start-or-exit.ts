import { inspect } from 'node:util';
import { DefinitionError, RequestError, SetupError } from '@mosspole/data';

/**
 * Runs a program's start. A bad setting, a taken port or a fault in the models ends the process
 * with its message and exit code 1. Only an unforeseen error is shown with its stack.
 */
export async function startOrExit(start: () => Promise<unknown>): Promise<void> {
  try {
    await start();
  } catch (error) {
    const foreseen =
      error instanceof SetupError ||
      error instanceof DefinitionError ||
      error instanceof RequestError;
    const text = `Cannot start: ${foreseen ? error.message : inspect(error)}\n`;
    await new Promise((resolve) => process.stderr.write(text, resolve));
    process.exit(1);
  }
}
