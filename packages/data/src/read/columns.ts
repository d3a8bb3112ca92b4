import type { Policy } from '../access/policy.js';
import type { Field, RefField } from '../model/info.js';
import type { Join, Term } from '../query/query.js';

/** A value to read: a field of the row, or of one that is reached by following references. */
export interface Column {
  readonly path: readonly RefField[];
  readonly field: Field;
}

export function ownColumns(fields: readonly Field[]): Column[] {
  return fields.map((field) => ({ path: [], field }));
}

/** The columns as one viewer sees them. `from` leads to the row that they start at. */
export function termsOf(policy: Policy, columns: readonly Column[], from?: Join): Term[] {
  return columns.map(({ path, field }) => {
    let join = from;
    for (const ref of path) join = policy.join(ref, join);
    return policy.term(field, join);
  });
}
