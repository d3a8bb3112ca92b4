import { type Field, literal, type ValueType } from '@mosspole/data';
import { z } from 'zod';
import type { Inventory, KnownModel } from './inventory.js';
import { camelCase } from './names.js';
import { SCALARS } from './scalars.js';

/** The statements with which a test adds one row of each model that it needs. */
export class SampleRows {
  readonly lines: string[] = [];
  readonly models: KnownModel[] = [];
  /** The first field for which no valid value was found. */
  unknown: string | undefined;
  /** The source of the id of the viewer who owns the rows, and so may refer to them. */
  viewerId = "'1'";
  private readonly started = new Set<KnownModel>();

  constructor(private readonly inventory: Inventory) {}

  /** Adds a row, after those that it refers to, and gives the variable that holds its key. */
  keyOf(model: KnownModel): string {
    const variable = `${camelCase(model.name)}Id`;
    if (this.models.includes(model)) return variable;
    if (this.started.has(model)) {
      this.unknown ??= model.name;
      return variable;
    }
    this.started.add(model);

    const { fields, oneOf, key } = model.info;
    const chosen = [...oneOf.values()].map(
      (members): Field => members.find(({ ref }) => ref.target !== model.info) ?? members[0]!,
    );
    const needed = fields.filter(
      (field) =>
        chosen.includes(field) ||
        (!field.nullable && !field.defaultValue && field.filledBy !== 'database'),
    );
    const values = needed.map((field) => entry(field.name, this.valueOf(field)));
    this.lines.push(
      `const { ${entry(key[0]!.name, variable)} } = await repo(${model.name}).dangerouslySkipRules().create({ ${values.join(', ')} });`,
    );
    this.models.push(model);
    return variable;
  }

  private valueOf(field: Field): string {
    if (field.ref) {
      for (const known of this.inventory.values()) {
        if (known.kind !== 'model' || known.info !== field.ref.target) continue;
        const key = this.keyOf(known);
        if (field.filledBy === 'viewer') this.viewerId = `String(${key})`;
        return key;
      }
    } else if (field.filledBy === 'viewer' && field.type.kind === 'text') {
      return this.viewerId;
    } else {
      const value = candidates(field.type).find((one) => isValid(field, one));
      if (value !== undefined) return literal(value);
    }
    this.unknown ??= `${field.model.name}.${field.name}`;
    return 'undefined';
  }
}

/** An object literal's entry, in shorthand where it can be. */
export function entry(name: string, source: string): string {
  return name === source ? name : `${name}: ${source}`;
}

function isValid({ schema }: Field, value: unknown): boolean {
  try {
    return z.safeParse(schema, value).success;
  } catch {
    // An asynchronous refinement cannot be tried here.
    return false;
  }
}

function candidates(type: ValueType): unknown[] {
  const samples = [...SCALARS.values()].map(({ sample }) => sample);
  switch (type.kind) {
    case 'text':
      return [...samples, 'example', 'x'.repeat(type.maxLength ?? 100)];
    case 'enum':
      return [...type.values];
    case 'list':
      return [[], ...candidates(type.item).map((item) => [item])];
    case 'int64':
      return [1n, 0n, 100n];
    case 'decimal':
      return ['1', '0'];
    default:
      return [1, 0, 100, 2000, {}, [], ...samples];
  }
}
