import { z } from 'zod';
import { badInput, type Path } from './errors.js';

/** Checks a hand-written field's arguments with zod. Bad ones are `BAD_USER_INPUT`, each an issue. */
export function parseInput<Schema extends z.core.$ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const { success, data, error } = z.safeParse(schema, input);
  if (success) return data;
  throw badInput(error.issues.map(({ path, message }) => ({ path: path as Path, message })));
}
