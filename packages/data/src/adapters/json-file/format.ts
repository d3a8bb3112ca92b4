import type { AnyRow, Field, ModelInfo } from '../../model/info.js';
import { rowIdentity } from '../../model/keys.js';
import { decodeText } from '../../transfer/decode.js';
import { fieldFinder } from '../../transfer/entries.js';
import { Malformed, quoted } from '../../transfer/faults.js';
import { JsonItems } from '../../transfer/json-items.js';
import { BadValue, coerce, isPlainObject, toJsonValue } from '../../values/coerce.js';

/** The rows in a file's bytes. Keys that the model does not know stay in them, and so survive. */
export function parseRows(model: ModelInfo, bytes: Buffer): AnyRow[] {
  const findField = fieldFinder(model);
  const items: [unknown, number][] = [];
  const parser = new JsonItems(
    (key) => model.fieldsByName.get(key),
    (item, line) => items.push([item, line]),
  );
  parser.write(decodeText(bytes));
  parser.end();
  const lines = new Map<unknown, number>();
  return items.map(([item, line]) => {
    if (!isPlainObject(item)) throw new Malformed(line, 'expected an object');
    const row = { ...item };
    for (const field of model.fields) {
      // Otherwise "Price" would be passed over, and the price read as null or its default.
      const misspelt =
        item[field.name] === undefined && Object.keys(item).find((key) => findField(key) === field);
      if (misspelt) throw new Malformed(line, `${quoted(misspelt)} must be spelt "${field.name}"`);
      row[field.name] = valueOf(field, item[field.name], line);
    }
    const key = rowIdentity(model, row);
    if (lines.has(key)) {
      throw new Malformed(line, `the object on line ${lines.get(key)} has the same id`);
    }
    lines.set(key, line);
    return row;
  });
}

function valueOf(
  { name, type, nullable, defaultValue }: Field,
  written: unknown,
  line: number,
): unknown {
  const given = (written === undefined ? defaultValue?.() : written) ?? null;
  const value = given === null ? null : coerce(type, given);
  if (value instanceof BadValue) throw new Malformed(line, `"${name}": ${value.message}`);
  if (value === null && !nullable) throw new Malformed(line, `the object lacks "${name}"`);
  return value;
}

export function printRows(model: ModelInfo, rows: Iterable<AnyRow>): string {
  const order = Object.fromEntries(model.fields.map(({ name }) => [name, null]));
  const items = Array.from(rows, (row) => ({ ...order, ...row }));
  return `${JSON.stringify(items, (_key, value: unknown) => toJsonValue(value), 2)}\n`;
}
