import { DefinitionError } from '../errors.js';
import { infoOf } from '../model/describe.js';
import type { RefField } from '../model/info.js';
import type { Model, RefName } from '../model/types.js';
import type { ChildFilter, Filter } from './types.js';

export type Quantifier = 'some' | 'every' | 'none';

/** How rows hang under a parent: by a reference of their own, or through a link model's two. */
export interface Link {
  /** The reference that points to the parent. */
  readonly toParent: RefField;
  /** For a link model, its reference to the rows that are meant. */
  readonly onward?: RefField | undefined;
}

/** A class, so that no filter parsed from a client's JSON can pass for one. */
export class ChildTest {
  constructor(
    readonly quantifier: Quantifier,
    readonly link: Link,
    readonly where: unknown,
  ) {}
}

export function childFilter(quantifier: Quantifier, link: Link, where: unknown): ChildFilter {
  return { '~children': new ChildTest(quantifier, link, where) };
}

function quantified(quantifier: Quantifier) {
  return <M extends Model>(child: M, field: RefName<M>, where: NoInfer<Filter<M>>): ChildFilter => {
    const toParent = infoOf(child).fieldsByName.get(field);
    if (!toParent?.ref) {
      throw new DefinitionError(`${quantifier}(): ${child.name}.${field} is not a reference.`);
    }
    return childFilter(quantifier, { toParent: toParent as RefField }, where);
  };
}

/** Matches a row if at least one of the `child` rows that refer to it by `field` matches. */
export const some = quantified('some');
/** Matches a row if all of the `child` rows that refer to it by `field` match. */
export const every = quantified('every');
/** Matches a row if none of the `child` rows that refer to it by `field` matches. */
export const none = quantified('none');
