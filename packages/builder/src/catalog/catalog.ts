import {
  DefinitionError,
  describeModel,
  didYouMean,
  type Field,
  type Model,
  type ModelInfo,
  notAField,
  type RefField,
} from '@mosspole/data';
import { PothosSchemaError } from '@pothos/core';
import { Face } from './face.js';
import { Faults } from './faults.js';
import {
  type Builder,
  type InputValues,
  inputType,
  objectType,
  type SourceField,
  type TypeRef,
} from './pothos.js';

const catalogs = new WeakMap<object, Catalog>();

export function catalogOf(builder: Builder): Catalog {
  let catalog = catalogs.get(builder);
  if (!catalog) catalogs.set(builder, (catalog = new Catalog(builder)));
  return catalog;
}

/**
 * What one builder knows of its models. Any module may add a field to a model's type, so whatever
 * derives from those fields is deferred until they have all been declared.
 */
export class Catalog {
  private readonly faces = new Map<ModelInfo, Face>();
  private readonly derived = new Map<string, unknown>();
  private readonly deferred: (() => void)[] = [];
  private readonly faults = new Faults();

  constructor(readonly builder: Builder) {}

  info(model: Model): ModelInfo {
    const { info, faults } = describeModel(model);
    this.faults.add(faults);
    return info;
  }

  /** A model's face, whether or not its type has been declared yet. */
  face(model: ModelInfo): Face {
    let face = this.faces.get(model);
    if (!face) this.faces.set(model, (face = new Face(model, this.builder.objectRef(model.name))));
    return face;
  }

  /** For use while fields are built, when every type has been declared. */
  declaredFace(model: ModelInfo): Face {
    const face = this.faces.get(model);
    if (face?.options) return face;
    throw new DefinitionError(undeclared(model));
  }

  isNode(model: ModelInfo): boolean {
    return this.faces.get(model)?.options?.node ?? false;
  }

  scalarFor({ model, name }: Field): TypeRef | undefined {
    return this.faces.get(model)?.options?.scalars?.[name];
  }

  /** Makes something once for each key. */
  once<T>(key: string, make: () => T): T {
    if (!this.derived.has(key)) this.derived.set(key, make());
    return this.derived.get(key) as T;
  }

  input(name: string, description: string, fields: () => InputValues, isOneOf?: boolean): TypeRef {
    return this.once(`input ${name}`, () => {
      const { ref, addFields } = inputType(this.builder, name, { description, isOneOf });
      this.defer(name, () => addFields(fields()));
      return ref;
    });
  }

  object<Source>(
    name: string,
    description: string,
    fields: () => Record<string, SourceField<Source>>,
  ): TypeRef {
    return this.once(`object ${name}`, () =>
      objectType(this.builder, name, description, fields, (work) => this.defer(name, work)),
    );
  }

  defer(place: string, work: () => void): void {
    this.deferred.push(() => {
      try {
        work();
      } catch (error) {
        this.report(place, error);
      }
    });
  }

  /** Notes a developer's mistake, to be thrown with the others. Any other error is thrown now. */
  report(place: string, error: unknown): void {
    if (!(error instanceof DefinitionError || error instanceof PothosSchemaError)) throw error;
    this.faults.add(error instanceof DefinitionError ? error.faults : [error.message], place);
  }

  /** Builds every field, does the deferred work, and throws with all the faults found. */
  finish(): void {
    this.builder.configStore.prepareForBuild();
    for (let work; (work = this.deferred.shift());) work();
    for (const face of this.faces.values()) {
      if (!face.options) this.faults.add([undeclared(face.model)]);
      for (const use of ['filterable', 'sortable'] as const) {
        for (const name of face.options?.[use] ?? []) {
          if (!face.members.has(name))
            this.faults.add([notAMember(face, name)], `${face.name}.${use}`);
        }
      }
    }
    this.faults.throwIfAny();
  }
}

function undeclared({ name }: ModelInfo): string {
  return `${name} has no GraphQL type. Add builder.modelObject(${name}, { expose: [...] }).`;
}

export function notAMember(face: Face, name: string): string {
  return `"${name}" is not an exposed field or relation of ${face.name}.${didYouMean(name, face.members.keys())}`;
}

export function fieldNamed(model: ModelInfo, name: string): Field {
  const field = model.fieldsByName.get(name);
  if (field) return field;
  if (typeof name !== 'string') {
    throw new DefinitionError(`expected the name of a field of ${model.name}, as text.`);
  }
  // A field that is declared and not described has a fault, which is among its model's.
  const faulty = Object.hasOwn(model.model.fields, name);
  throw new DefinitionError(
    faulty ? describeModel(model.model).faults : notAField(model.model, name),
  );
}

export function refNamed(model: ModelInfo, name: string): RefField {
  const field = fieldNamed(model, name);
  if (field.ref) return field as RefField;
  const refs = [...model.refs.values()].map((ref) => ref.name).join(', ') || 'none';
  throw new DefinitionError(`${model.name}.${name} is not a reference. Its references: ${refs}.`);
}
