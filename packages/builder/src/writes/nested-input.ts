import { DefinitionError, type Link, type ModelInfo, type RefField } from '@mosspole/data';
import { type Catalog, notAMember } from '../catalog/catalog.js';
import { type Face, targetOf } from '../catalog/face.js';
import type { InputValue, InputValues, TypeRef } from '../catalog/pothos.js';
import { capitalized } from '../types/names.js';
import { namedType } from '../types/values.js';
import { RowInput } from './row-input.js';

/** The entry of an input that writes one relation: `create`, `connect` and `disconnect`. */
export class NestedInput {
  /** The row's own reference, for a to-one relation. */
  readonly ref: RefField | undefined;
  /** How the related rows hang under it, for any other. */
  readonly link: Link | undefined;
  readonly target: ModelInfo;
  readonly isList: boolean;
  /** The input of a related row that is created. */
  readonly created: RowInput;

  constructor(
    private readonly catalog: Catalog,
    private readonly face: Face,
    readonly name: string,
    private readonly patch: boolean,
  ) {
    const member = face.members.get(name);
    if (!member) throw new DefinitionError(`nested: ${notAMember(face, name)}`);
    if (member.kind === 'column' || member.kind === 'union') {
      throw new DefinitionError(
        `nested: "${name}" is not a relation to one model. Name it in \`fields\`.`,
      );
    }
    this.ref = member.kind === 'one' ? member.ref : undefined;
    this.link = member.kind === 'one' ? undefined : member.link;
    this.target = member.kind === 'one' ? member.ref.ref.target : targetOf(member.link);
    this.isList = member.kind === 'many';
    const without = this.link?.onward ? undefined : this.link?.toParent;
    this.created = new RowInput(catalog, this.target, { patch: false, without });
  }

  inputValue(): InputValue {
    const { catalog, face, name, patch } = this;
    const type = catalog.input(
      `${face.name}${capitalized(name)}${patch ? 'Patch' : 'Input'}`,
      `Writes the ${name} of a ${face.name}, in the same transaction.`,
      () => this.operations(),
    );
    return { type, description: `Creates or attaches its ${name}.` };
  }

  private operations(): InputValues {
    const { catalog, created, link, ref, target, isList } = this;
    const many = (type: TypeRef): TypeRef | [TypeRef] => (isList ? [type] : type);
    const operations: InputValues = {};
    if (created.names.length > 0 && created.lacking().length === 0) {
      const without = created.options.without?.ref?.name;
      const name = `${created.face.name}${without ? `Without${capitalized(without)}` : 'Nested'}Input`;
      operations.create = { type: many(created.type(name)), description: 'Creates and attaches.' };
    }
    const holder = ref ?? link!.toParent;
    const canMove =
      link?.onward !== undefined || ref !== undefined || !holder.model.key.includes(holder);
    if (target.key.length === 1 && canMove) {
      const id = many(namedType(catalog, target.key[0]!));
      operations.connect = { type: id, description: 'Attaches by id.' };
      if (this.patch && (holder.nullable || link?.onward)) {
        operations.disconnect = ref
          ? { type: 'Boolean', description: 'Detaches, and deletes nothing.' }
          : { type: id, description: 'Detaches by id, and deletes no row but a link.' };
      }
    }
    if (Object.keys(operations).length > 0) return operations;
    throw new DefinitionError(
      `a ${target.name} can be neither created nor attached here. Expose its required fields.`,
    );
  }
}
