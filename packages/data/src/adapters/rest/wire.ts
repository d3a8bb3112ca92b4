import type { Issue } from '../../errors.js';
import type { AnyRow, Field, ModelInfo } from '../../model/info.js';
import { isPlainObject, toJsonValue } from '../../values/coerce.js';
import { ImpossibleId, Validator } from '../../write/validate.js';

/** A URL cannot hold these as a segment, however they are escaped: they mean another path. */
export function fitsInPath(id: unknown): boolean {
  return !['', '.', '..'].includes(String(id));
}

/** The value at a place such as `data.items`. */
export function valueAt(body: unknown, place: string | undefined): unknown {
  const steps = place ? place.split('.') : [];
  return steps.reduce((value, step) => (isPlainObject(value) ? value[step] : undefined), body);
}

/** Turns rows into the resource's objects, and back. */
export class Wire {
  constructor(
    private readonly model: ModelInfo,
    private readonly names: Readonly<Record<string, string>> = {},
  ) {}

  /** Throws unless the model accepts the object. Keys that it does not know are left out. */
  toRow(item: unknown): AnyRow {
    if (!isPlainObject(item)) throw new Error('expected an object for a row');
    const issues: Issue[] = [];
    const validator = new Validator(this.model, issues);
    const row: AnyRow = {};
    for (const field of this.model.fields) {
      const given = item[this.nameOf(field)];
      const value = given === undefined ? (field.defaultValue?.() ?? null) : given;
      const path = [field.name];
      if (given === undefined && value === null && !field.nullable) {
        issues.push({ path, message: `The key "${this.nameOf(field)}" is missing` });
      } else if (mayBeRounded(field, value)) {
        issues.push({ path, message: 'A decimal of more than 15 digits must come as text' });
      } else {
        const checked = (row[field.name] = validator.value(field, value));
        if (
          checked instanceof ImpossibleId ||
          (field === this.model.key[0] && !fitsInPath(checked))
        ) {
          issues.push({ path, message: 'Expected an id' });
        }
      }
    }
    if (issues.length === 0) validator.whole(row);
    if (issues.length === 0) return row;
    throw new Error(issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; '));
  }

  /** The JSON text of the values, laid over `base`. */
  toBody(values: AnyRow, base?: unknown): string {
    const entries = this.model.fields
      .filter(({ name }) => values[name] !== undefined)
      .map((field): [string, unknown] => [this.nameOf(field), toJsonValue(values[field.name])]);
    return JSON.stringify({ ...(base as object), ...Object.fromEntries(entries) });
  }

  private nameOf({ name }: Field): string {
    return Object.hasOwn(this.names, name) ? this.names[name]! : name;
  }
}

function mayBeRounded({ type }: Field, value: unknown): boolean {
  return (
    type.kind === 'decimal' &&
    typeof value === 'number' &&
    Math.abs(value) * 10 ** type.scale >= 1e15
  );
}
