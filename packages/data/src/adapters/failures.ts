import { RequestError } from '../errors.js';
import type { Field, ModelInfo } from '../model/info.js';

/** The `CONFLICT` for a key or unique value that another row has. It never quotes the value. */
export function duplicate(model: ModelInfo, fields: readonly Field[]): RequestError {
  const names = fields.map(({ name }) => name);
  const what = names.length > 0 ? names.join(' and ') : 'unique value';
  return new RequestError('CONFLICT', `Another ${model.name} has this ${what}.`, {
    extensions: { fields: names },
  });
}

export function unavailable(cause: unknown): RequestError {
  return new RequestError('UNAVAILABLE', 'The data cannot be reached now. Try again.', { cause });
}

export function outOfIds(model: ModelInfo): RequestError {
  return new RequestError('CONFLICT', `${model.name} has used the largest id that its key holds.`);
}

/** The database undid a transaction to let another go on. Running it again may work. */
export class Deadlock extends RequestError {
  constructor(cause: unknown) {
    super('UNAVAILABLE', 'This write collided with another and was undone. Try again.', { cause });
  }
}

/** The cause of an `UNAVAILABLE` for which nothing was sent to the database. */
export class NoConnection extends Error {
  override readonly name = 'NoConnection';
}

/** Whether a commit that failed so may have taken effect all the same. */
export function leavesDoubt(error: unknown): boolean {
  if (!(error instanceof RequestError) || error.code !== 'UNAVAILABLE') return false;
  return !(error instanceof Deadlock || error.cause instanceof NoConnection);
}
