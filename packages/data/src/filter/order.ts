import type { Policy } from '../access/policy.js';
import { badInput, limitExceeded, type Path } from '../errors.js';
import { notAField } from '../model/not-a-field.js';
import type { ModelInfo } from '../model/info.js';
import type { Join, Sort } from '../query/query.js';
import { isPlainObject } from '../values/coerce.js';
import { isSortable } from '../values/compare.js';

const MAX_STEPS = 16;

/** A caller's order, ended by the key so that it is total. `from` leads to the model's rows. */
export function parseOrder(
  model: ModelInfo,
  orderBy: unknown,
  policy: Policy,
  from: Join | undefined,
): Sort[] {
  let steps = 0;
  const parse = (owner: ModelInfo, item: unknown, join: Join | undefined, path: Path): Sort => {
    if (++steps > MAX_STEPS) {
      throw limitExceeded(
        'orderSize',
        `An order may name ${MAX_STEPS} fields and relations at most.`,
      );
    }
    const refusal = (message: string): Error => badInput([{ path, message }]);
    const [entry, ...more] = isPlainObject(item) ? Object.entries(item) : [];
    if (!entry || more.length > 0) throw refusal('Expected exactly one field in each item');
    const [name, value] = entry;
    const relation = owner.refs.get(name);
    if (relation) {
      return parse(relation.ref.target, value, policy.join(relation, join), [...path, name]);
    }
    const field = owner.fieldsByName.get(name);
    if (!field) throw refusal(notAField(owner.model, name));
    if (!isSortable(field.type)) throw refusal(`Rows cannot be sorted by ${name}`);
    if (value !== 'asc' && value !== 'desc') throw refusal(`Expected a direction for ${name}`);
    return { term: policy.term(field, join), descending: value === 'desc' };
  };

  const items: unknown[] = Array.isArray(orderBy) ? orderBy : orderBy ? [orderBy] : [];
  const sorts = items.map((item, index) => parse(model, item, from, ['orderBy', index]));
  for (const field of model.key) {
    if (sorts.some(({ term }) => term.field === field && term.join === from)) continue;
    sorts.push({ term: policy.term(field, from), descending: false });
  }
  return sorts;
}
