import type { Issue } from '../errors.js';
import type { AnyRow, ModelInfo } from '../model/info.js';
import { BadValue, coerce } from '../values/coerce.js';
import { ImpossibleId, Validator } from '../write/validate.js';
import type { Entry } from './entries.js';
import { type Fault, quoted } from './faults.js';

/** zod's own messages do not show the form that they expect. */
const EXAMPLES: Partial<Record<string, string>> = {
  'Invalid ISO date': '. Write it as 2026-02-28',
  'Invalid ISO datetime': '. Write it as 2026-02-28T09:30:00Z, with its zone',
};

/** An entry as a new row, and every fault in it. With a fault, the row is incomplete. */
export function checkEntry(
  model: ModelInfo,
  { line, data, faults }: Entry,
): { row: AnyRow; faults: Fault[] } {
  if (faults.some(({ field }) => field === undefined)) return { row: {}, faults };
  for (const { name, type, readOnly, filledBy, nullable } of model.fields) {
    const value = data[name];
    // An export holds computed columns, and the database computes them again.
    if (readOnly || (value === null && filledBy === 'database' && !nullable))
      data[name] = undefined;
    else if (type.kind === 'int64' || type.kind === 'decimal') {
      // The validator would get there too, by way of a costly failure.
      const usual = coerce(type, value);
      if (!(usual instanceof BadValue) && (type.kind === 'int64' || typeof value !== 'string'))
        data[name] = usual;
    }
  }
  const issues: Issue[] = [];
  const validator = new Validator(model, issues);
  const row = validator.newRow(data, undefined);
  for (const { name, ref } of model.refs.values()) {
    if (!(row[name] instanceof ImpossibleId)) continue;
    issues.push({ path: [name], message: `Expected the id of a ${ref.target.name}` });
  }
  if (issues.length + faults.length === 0) validator.whole(row);
  const known = new Set(faults.map(({ field }) => field));
  for (const { path, message } of issues) {
    if (known.has(String(path[0]))) continue;
    const given = path.length === 1 ? data[path[0]!] : undefined;
    const example = EXAMPLES[message] ?? '';
    const found =
      given === undefined || typeof given === 'object' ? '' : ` (found ${quoted(given)})`;
    faults.push({ line, field: path.join('.'), message: message + example + found });
  }
  return { row, faults };
}
