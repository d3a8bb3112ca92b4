import type { RequestError } from '../errors.js';
import type { Link } from '../filter/children.js';
import { NEVER, plain } from '../query/conditions.js';
import { groupBy } from '../query/group.js';
import type { RowQuery, Tuple } from '../query/query.js';
import type { Actor } from '../store/actor.js';
import type { Scope } from '../store/scope.js';
import { tooManyObjects } from './window.js';

/** The parents whose children are read together. */
export interface Parents {
  readonly link: Link;
  /** The parents' keys, each once. */
  readonly keys: readonly unknown[];
  /** They have just been read under this viewer's rules. */
  readonly readable?: boolean;
}

/** Runs a query for each parent in one statement, or once if there are no parents. */
export async function readForEach(
  { scope, limits }: Actor,
  query: RowQuery,
  parents: Parents | undefined,
): Promise<Tuple[][]> {
  const empty = query.where === NEVER || query.limit === 0;
  if (!parents) return [empty ? [] : await scope.read(query)];
  const values = parents.keys;
  if (empty || values.length === 0) return parents.keys.map(() => []);

  const field = parents.link.toParent;
  // Each parent's rows may include one that only shows that there are more.
  const most = limits.objects + values.length;
  const total = most < (query.limit ?? Infinity) * values.length ? most + 1 : undefined;
  const { select } = query;
  let index = select.findIndex((term) => term.field === field && !term.join);
  const tuples = await scope.read({
    ...query,
    select: index < 0 ? [...select, plain(field)] : select,
    per: { field, values, total },
  });
  if (tuples.length > most) throw giveUp(scope, limits.objects);
  if (index < 0) index = select.length;
  const groups = groupBy(tuples, (tuple) => tuple[index]);
  return parents.keys.map((key) => groups.get(key) ?? []);
}

/** One statement has brought more rows than a whole response may hold. */
export function giveUp({ surroundings }: Scope, objects: number): RequestError {
  const reason = tooManyObjects(objects);
  return surroundings.pacer?.stop(reason) ?? reason;
}
