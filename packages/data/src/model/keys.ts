import { RequestError } from '../errors.js';
import { BadValue, coerceId, isPlainObject, toJsonValue } from '../values/coerce.js';
import type { AnyRow, Key, ModelInfo } from './info.js';

export function keyOf(model: ModelInfo, row: AnyRow): Key {
  return model.key.map((field) => row[field.name]);
}

/** A value that is the same, for a `Map`, exactly when two lists of values are. */
export function identity(values: readonly unknown[]): unknown {
  return values.length === 1 ? values[0] : JSON.stringify(toJsonValue(values));
}

export function rowIdentity(model: ModelInfo, row: AnyRow): unknown {
  return identity(keyOf(model, row));
}

/** The key that an id stands for, unless no row can have it. */
export function parseId(model: ModelInfo, id: unknown): Key | undefined {
  const key = model.key.map(({ name, type }) => coerceId(type, isPlainObject(id) ? id[name] : id));
  const complete = model.key.length === 1 || isPlainObject(id);
  return complete && !key.some((value) => value instanceof BadValue) ? key : undefined;
}

/** A row's key as one piece of text. A composite key is a JSON array. */
export function idText(model: ModelInfo, row: AnyRow): string {
  return String(rowIdentity(model, row));
}

/** The same for a row that is not there as for one that is hidden. */
export function notFound(model: ModelInfo, id: unknown): RequestError {
  const text = isPlainObject(id) ? Object.values(id).join(', ') : String(id);
  const shown = JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
  return new RequestError('NOT_FOUND', `No ${model.name} has the id ${shown}.`);
}
