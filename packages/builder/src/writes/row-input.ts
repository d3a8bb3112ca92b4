import {
  type AnyRow,
  DefinitionError,
  type Field,
  type ModelInfo,
  type Path,
} from '@mosspole/data';
import { type Catalog, fieldNamed } from '../catalog/catalog.js';
import type { Face } from '../catalog/face.js';
import {
  type Args,
  type InputValue,
  type InputValues,
  nameOf,
  type TypeRef,
} from '../catalog/pothos.js';
import { capitalized } from '../types/names.js';
import { fromInput, inputValue } from '../types/values.js';
import { NestedInput } from './nested-input.js';

export interface RowInputOptions {
  /** A patch has no required field and no default. */
  readonly patch: boolean;
  /** Fields and unions of the model. The default is those that its type shows. */
  readonly fields?: readonly string[] | undefined;
  /** Relations of its type, to be written along with it. */
  readonly nested?: readonly string[] | undefined;
  /** A reference that the row gets from the one that it is nested in. */
  readonly without?: Field | undefined;
}

/** What a client sends to write one row. It is worked out once every type has all its fields. */
export class RowInput {
  readonly face: Face;
  private known: { names: readonly string[]; nested: readonly NestedInput[] } | undefined;

  constructor(
    private readonly catalog: Catalog,
    readonly model: ModelInfo,
    readonly options: RowInputOptions,
  ) {
    this.face = catalog.face(model);
  }

  /** The fields and unions that it sets. */
  get names(): readonly string[] {
    return this.resolved().names;
  }

  get nested(): readonly NestedInput[] {
    return this.resolved().nested;
  }

  inputValues(): InputValues {
    const values: InputValues = {};
    for (const name of this.names) {
      values[name] = this.model.oneOf.has(name) ? this.unionValue(name) : this.fieldValue(name);
    }
    for (const relation of this.nested) values[relation.name] = relation.inputValue();
    if (Object.keys(values).length > 0) return values;
    throw new DefinitionError(
      `there is no field of ${this.model.name} to write. Expose one, or name it in \`fields\`.`,
    );
  }

  /** Its input type. Fields that ask for the same entries under one name share it. */
  type(name = this.face.name + (this.options.patch ? 'Patch' : 'Input')): TypeRef {
    const { catalog, face, options } = this;
    const signature = (input: RowInput): string =>
      [input.model.name, input.options.patch, ...input.names, ...(input.options.nested ?? [])]
        .sort()
        .join();
    const first = catalog.once<RowInput>(`row input ${name}`, () => this);
    if (first !== this) {
      catalog.defer(name, () => {
        if (signature(first) === signature(this)) return;
        throw new DefinitionError(
          'two fields want different entries in this input. Give one of them an `inputName`.',
        );
      });
    }
    const description = options.patch
      ? `Changes to a ${face.name}. An entry that is left out keeps its value, and null clears it.`
      : `The values of a new ${face.name}.`;
    return catalog.input(name, description, () => this.inputValues());
  }

  /** The required fields that it gives no way to set. */
  lacking(): Field[] {
    const given = [this.options.without, ...this.nested.map(({ ref }) => ref)];
    return this.model.fields.filter(
      (field) => isRequired(field) && !this.names.includes(field.name) && !given.includes(field),
    );
  }

  /** The row's own values in a client's input. What was not sent stays out. */
  values(input: Args, context: object, path: Path): AnyRow {
    const values: AnyRow = {};
    const take = (field: Field, value: unknown): void => {
      values[field.name] = fromInput(this.catalog, field, value, context, [...path, field.name]);
    };
    for (const name of this.names) {
      if (!Object.hasOwn(input, name)) continue;
      const members = this.model.oneOf.get(name);
      if (!members) take(this.model.fieldsByName.get(name)!, input[name]);
      for (const field of members ?? [])
        take(field, (input[name] as Args | null)?.[field.name] ?? null);
    }
    return values;
  }

  private resolved(): NonNullable<RowInput['known']> {
    const { catalog, face, options } = this;
    return (this.known ??= {
      names: options.fields ?? this.shownNames(),
      nested: (options.nested ?? []).map(
        (name) => new NestedInput(catalog, face, name, options.patch),
      ),
    });
  }

  private shownNames(): string[] {
    const { model, options } = this;
    const names = new Set<string>();
    for (const member of this.face.members.values()) {
      if (member.kind === 'union') {
        if (!model.oneOf.get(member.name)!.some((field) => field === options.without))
          names.add(member.name);
      } else if (member.kind === 'column' || member.kind === 'one') {
        const field = member.kind === 'one' ? member.ref : member.field;
        if (field !== options.without && isWritable(field, options.patch)) names.add(field.name);
      }
    }
    return [...names];
  }

  private fieldValue(name: string): InputValue {
    const { catalog, model, options } = this;
    const field = fieldNamed(model, name);
    if (options.patch) {
      if (model.key.includes(field))
        throw new DefinitionError(`${model.name}.${name} is a key, which cannot change.`);
      return inputValue(catalog, field, false);
    }
    // Who names a generated key in `fields` means the client to choose it.
    const required =
      (isRequired(field) || model.key.includes(field)) &&
      field.filledBy !== 'viewer' &&
      !field.defaultValue;
    const viaNested = this.nested.some(({ ref }) => ref === field);
    return {
      ...inputValue(catalog, field, required && !viaNested),
      defaultValue: shownDefault(field),
    };
  }

  /** `ForumPostRef`, named after the union where a type shows one. */
  private unionValue(name: string): InputValue {
    const { catalog, model, face } = this;
    const shown = [...face.members.values()].find(
      (member) => member.kind === 'union' && member.name === name,
    );
    const union = shown?.kind === 'union' ? nameOf(shown.type) : face.name + capitalized(name);
    const members = model.oneOf.get(name)!;
    const entries = members.map((field) => field.name).join();
    const isFirstShape = catalog.once(`ref entries ${union}`, () => entries) === entries;
    const type = catalog.input(
      `${isFirstShape ? union : face.name + capitalized(name)}Ref`,
      `Names one ${union}. Set exactly one entry.`,
      () =>
        Object.fromEntries(members.map((field) => [field.name, inputValue(catalog, field, false)])),
      true,
    );
    return { type, required: !this.options.patch, description: `Its ${name}.` };
  }
}

function isRequired(field: Field): boolean {
  return !field.nullable && !field.defaultValue && !field.filledBy;
}

/** Whether a field belongs in an input that does not list its fields. */
export function isWritable(field: Field, patch: boolean): boolean {
  const { model, filledBy } = field;
  const rules = model.access.writeFields?.[field.name];
  if (field.readOnly || filledBy === 'viewer' || (Array.isArray(rules) && rules.length === 0))
    return false;
  return !model.key.includes(field) || (!patch && !filledBy);
}

/**
 * zod does not tell a constant default from a computed one, which must not be frozen into the
 * schema. So only those of booleans and enums are shown; the repository applies them all.
 */
function shownDefault({ type, model, name, defaultValue }: Field): unknown {
  const guarded = model.access.writeFields?.[name] !== undefined;
  return (type.kind === 'boolean' || type.kind === 'enum') && !guarded
    ? defaultValue?.()
    : undefined;
}
