import type { RequestError } from '../errors.js';
import { parseOrder } from '../filter/order.js';
import type { ModelInfo } from '../model/info.js';
import { assumingParent } from '../query/assume.js';
import type { Tuple } from '../query/query.js';
import type { Actor } from '../store/actor.js';
import { type Column, termsOf } from './columns.js';
import { type Parents, readForEach } from './for-each.js';
import { subjectOf } from './subject.js';
import { checkCounts, oneMore, overPageSize } from './window.js';

export interface ListArgs {
  readonly where?: unknown;
  readonly orderBy?: unknown;
  readonly first?: number | null | undefined;
  readonly offset?: number | null | undefined;
}

/**
 * A list for each parent, or one list if there are no parents. A list is never cut silently: an
 * error stands in for one that is longer than a page.
 */
export async function readLists(
  actor: Actor,
  model: ModelInfo,
  columns: readonly Column[],
  { where, orderBy, first, offset }: ListArgs,
  parents?: Parents,
): Promise<(Tuple[] | RequestError)[]> {
  const { policy } = actor;
  const { pageSize } = actor.limits;
  checkCounts({ first, offset }, pageSize);
  const subject = subjectOf(policy, model, where, parents?.link);
  const query = {
    model: subject.start,
    select: termsOf(policy, columns, subject.join),
    where: parents?.readable
      ? assumingParent(
          subject.where,
          parents.link.toParent,
          policy.readable(parents.link.toParent.ref.target),
        )
      : subject.where,
    orderBy: parseOrder(model, orderBy, policy, subject.join),
    limit: first ?? oneMore(pageSize),
    offset: offset ?? undefined,
  };
  return (await readForEach(actor, query, parents)).map((tuples) =>
    tuples.length > pageSize
      ? overPageSize(`${model.name} rows`, pageSize, 'Pass "first", and read them in pages.')
      : tuples,
  );
}
