import type { Policy } from '../access/policy.js';
import type { Link } from '../filter/children.js';
import { parseFilter } from '../filter/parse.js';
import type { ModelInfo } from '../model/info.js';
import { ALWAYS, and, isNull, NEVER, not } from '../query/conditions.js';
import type { Condition, Join } from '../query/query.js';

/** The rows that a read is about, as a query reaches them. */
export interface Subject {
  /** Where the query starts: the rows' model, or a link model. */
  readonly start: ModelInfo;
  /** The step from the link model to the rows. */
  readonly join: Join | undefined;
  readonly where: Condition;
}

/** The rows of a model that match a caller's filter and that the caller may read. */
export function subjectOf(policy: Policy, model: ModelInfo, filter: unknown, link?: Link): Subject {
  const matching = and([policy.readable(model), parseFilter(model, filter, policy)]);
  const attached = link ? policy.visible(link.toParent) : ALWAYS;
  if (!link?.onward) return { start: model, join: undefined, where: and([matching, attached]) };

  const { onward } = link;
  const join = { from: undefined, ref: onward, when: policy.visible(onward), where: matching };
  const reached = matching === NEVER ? NEVER : not(isNull(policy.term(model.key[0]!, join)));
  const where = and([policy.readable(onward.model), attached, reached]);
  return { start: onward.model, join, where };
}
