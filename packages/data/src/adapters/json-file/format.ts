import { messageOf } from '../../errors.js';
import type { AnyRow, ModelInfo } from '../../model/info.js';
import { BadValue, coerce, isPlainObject, toJsonValue } from '../../values/coerce.js';

/** The rows in a file's bytes. Keys that the model does not know stay in them, and so survive. */
export function parseRows(model: ModelInfo, bytes: Buffer): AnyRow[] {
  const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  let items: unknown;
  try {
    items = JSON.parse(text);
  } catch (error) {
    throw new Error(`it is not valid JSON (${messageOf(error).replace(/\s+/g, ' ')})`, {
      cause: error,
    });
  }
  if (!Array.isArray(items)) throw new Error('expected an array of objects');
  return items.map((item: unknown, index) => {
    if (!isPlainObject(item)) throw new Error(`item ${index + 1} is not an object`);
    const row = { ...item };
    for (const { name, type, nullable, defaultValue } of model.fields) {
      const given = (item[name] === undefined ? defaultValue?.() : item[name]) ?? null;
      const value = given === null ? null : coerce(type, given);
      if (value instanceof BadValue)
        throw new Error(`item ${index + 1}, "${name}": ${value.message}`);
      if (value === null && !nullable) throw new Error(`item ${index + 1} lacks "${name}"`);
      row[name] = value;
    }
    return row;
  });
}

export function printRows(model: ModelInfo, rows: Iterable<AnyRow>): string {
  const order = Object.fromEntries(model.fields.map(({ name }) => [name, null]));
  const items = Array.from(rows, (row) => ({ ...order, ...row }));
  return `${JSON.stringify(items, (_key, value: unknown) => toJsonValue(value), 2)}\n`;
}
