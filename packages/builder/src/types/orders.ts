import { isPlainObject, isSortable, type ModelInfo } from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import type { Face, Member } from '../catalog/face.js';
import type { InputValues, TypeRef } from '../catalog/pothos.js';
import { fixedEnum } from './enums.js';

function isSortColumn(member: Member): boolean {
  return member.kind === 'column' && isSortable(member.field.type);
}

function canSort(face: Face): boolean {
  return face.allowed('sortable').some(([, member]) => isSortColumn(member));
}

/** `CatOrder`, unless the model's type has nothing to sort by. */
export function orderType(catalog: Catalog, model: ModelInfo): TypeRef | undefined {
  const face = catalog.declaredFace(model);
  if (!canSort(face)) return undefined;
  const description = `One sort column of ${face.name} rows. Set exactly one entry.`;
  return catalog.input(`${face.name}Order`, description, () => {
    const direction = fixedEnum(catalog, 'SortDirection', 'The direction of a sort column.', {
      ASC: { value: 'asc', description: 'Smallest first, and nulls last.' },
      DESC: { value: 'desc', description: 'Nulls first, then the greatest.' },
    });
    const fields: InputValues = {};
    for (const [name, member] of face.allowed('sortable')) {
      const related = member.kind === 'one' ? orderType(catalog, member.ref.ref.target) : undefined;
      const type = isSortColumn(member) ? direction : related;
      const { deprecationReason } = member;
      if (type) fields[name] = { type, description: `Sorts by \`${name}\`.`, deprecationReason };
    }
    return fields;
  });
}

/** One item of a client's order in the repository's terms. What is malformed is refused there. */
export function toOrder(catalog: Catalog, model: ModelInfo, item: unknown): unknown {
  const [entry, ...more] = isPlainObject(item) ? Object.entries(item) : [];
  if (!entry || more.length > 0) return item;
  const [name, value] = entry;
  const member = catalog.face(model).members.get(name);
  if (member?.kind === 'column') return { [member.field.name]: value };
  if (member?.kind !== 'one') return item;
  return { [member.ref.ref.name]: toOrder(catalog, member.ref.ref.target, value) };
}
