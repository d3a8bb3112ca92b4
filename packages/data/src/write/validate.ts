import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Issue, Path } from '../errors.js';
import { notAField } from '../model/not-a-field.js';
import type { AnyRow, Field, ModelInfo } from '../model/info.js';
import { unwrap } from '../model/read-zod.js';
import { BadValue, coerce, coerceId, isPlainObject } from '../values/coerce.js';
import { isNumeric } from '../values/compare.js';

/** An id that no row can have. It is reported as not found, once the rest has been validated. */
export class ImpossibleId {
  constructor(readonly given: unknown) {}
}

/** An amount to add to a field's present value. */
export class Increment {
  constructor(readonly amount: unknown) {}
}

/** Collects the faults of the values at one place in the input. */
export class Validator {
  constructor(
    private readonly model: ModelInfo,
    private readonly issues: Issue[],
    private readonly path: Path = [],
  ) {}

  /** A new row: the given values, with defaults and nulls for the rest. */
  newRow(data: unknown, viewerId: unknown): AnyRow {
    const given = this.entries(data);
    const row: AnyRow = {};
    for (const field of this.model.fields) {
      const value = given.has(field)
        ? this.value(field, given.get(field))
        : this.fill(field, viewerId);
      if (value !== undefined) row[field.name] = value;
    }
    return row;
  }

  /** The given values alone. No default applies. */
  values(data: unknown): AnyRow {
    const row: AnyRow = {};
    for (const [field, value] of this.entries(data)) row[field.name] = this.value(field, value);
    return row;
  }

  /** Like `values`, for a row that exists: increments are allowed, and a new key is not. */
  patch(data: unknown): AnyRow {
    const patch: AnyRow = {};
    for (const [field, value] of this.entries(data)) {
      if (this.model.key.includes(field)) this.report(field, 'A key cannot be changed');
      else if (isNumeric(field.type) && !field.ref && isPlainObject(value)) {
        patch[field.name] = new Increment(this.stored(field, coerce(field.type, value.increment)));
      } else patch[field.name] = this.value(field, value);
    }
    // Pointing a union at one member clears the others.
    for (const members of this.model.oneOf.values()) {
      if (members.every(({ name }) => (patch[name] ?? null) === null)) continue;
      for (const { name } of members) patch[name] ??= null;
    }
    return patch;
  }

  /** Checks what concerns several fields of a whole row. */
  whole(row: AnyRow): void {
    for (const [name, members] of this.model.oneOf) {
      if (members.filter((member) => row[member.name] !== null).length === 1) continue;
      const message = `Expected exactly one of ${members.map((member) => member.name).join(', ')}`;
      this.issues.push({ path: [...this.path, name], message });
    }
  }

  value(field: Field, given: unknown): unknown {
    const { type } = field;
    if (given === null) return field.nullable ? null : this.report(field, 'Null is not allowed');
    if (field.ref) {
      const id = coerceId(type, given);
      return id instanceof BadValue ? new ImpossibleId(given) : id;
    }
    // The schema sees the value as it came and, failing that, as rows hold it: a UTC instant, say.
    let parsed = z.safeParse(field.schema, given);
    if (!parsed.success) {
      const usual = this.model.key.includes(field) ? coerceId(type, given) : coerce(type, given);
      if (!(usual instanceof BadValue)) parsed = z.safeParse(field.schema, usual);
    }
    if (!parsed.success) {
      for (const { path, message } of parsed.error.issues)
        this.report(field, message, path as Path);
      return undefined;
    }
    if (type.kind === 'json' && hasProtoKey(given)) return this.withProtoKey(field, given);
    if (parsed.data === null || parsed.data === undefined) return this.value(field, null);
    return this.stored(field, coerce(type, parsed.data));
  }

  private entries(data: unknown): Map<Field, unknown> {
    const given = new Map<Field, unknown>();
    if (!isPlainObject(data)) {
      this.issues.push({ path: this.path, message: `Expected the values of a ${this.model.name}` });
      return given;
    }
    for (const name of Object.keys(data)) {
      if (data[name] === undefined) continue;
      const field = this.model.fieldsByName.get(name);
      if (!field) {
        this.issues.push({
          path: [...this.path, name],
          message: notAField(this.model.model, name),
        });
      } else if (field.readOnly) this.report(field, 'The database computes this field');
      else given.set(field, data[name]);
    }
    return given;
  }

  private fill(field: Field, viewerId: unknown): unknown {
    if (field.filledBy === 'database') {
      const isUuidKey = field.type.kind === 'uuid' && this.model.key.includes(field);
      return isUuidKey ? randomUUID() : undefined;
    }
    if (field.filledBy === 'viewer' && viewerId !== undefined) return this.value(field, viewerId);
    if (field.defaultValue) return this.value(field, field.ref ? field.defaultValue() : undefined);
    return field.nullable ? null : this.report(field, 'Required');
  }

  private stored(field: Field, value: unknown): unknown {
    if (value instanceof BadValue) return this.report(field, value.message);
    const { maxLength = Infinity } = field.type.kind === 'text' ? field.type : {};
    const tooLong =
      typeof value === 'string' && value.length > maxLength && [...value].length > maxLength;
    return tooLong ? this.report(field, `Expected at most ${maxLength} characters`) : value;
  }

  /** zod drops a key named `__proto__`. Free-form JSON keeps it, and nothing else loses it silently. */
  private withProtoKey(field: Field, given: unknown): unknown {
    const freeForm = ['lazy', 'unknown', 'any'].includes(unwrap(field.schema).core._zod.def.type);
    return freeForm
      ? this.stored(field, coerce(field.type, given))
      : this.report(field, 'This value cannot have a key named __proto__');
  }

  private report(field: Field, message: string, within: Path = []): undefined {
    this.issues.push({ path: [...this.path, field.name, ...within], message });
    return undefined;
  }
}

function hasProtoKey(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.hasOwn(value, '__proto__') || Object.values(value).some(hasProtoKey);
}
