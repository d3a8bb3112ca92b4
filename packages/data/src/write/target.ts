import { FULL_SIGHT, type WriteAction } from '../access/policy.js';
import { badInput, limitExceeded } from '../errors.js';
import { parseFilter, statesSomething } from '../filter/parse.js';
import type { AnyRow, ModelInfo } from '../model/info.js';
import { notFound, parseId } from '../model/keys.js';
import { ALWAYS, and, byKeys, NEVER } from '../query/conditions.js';
import type { Write } from './write.js';

/** The rows that an update or delete is aimed at. */
export type Target = { readonly id: unknown } | { readonly where: unknown };

const MAX_BULK_ROWS = 100_000;

/** Locks the target's readable rows, and refuses unless the action is allowed on every one. */
export async function lockTarget(
  write: Write,
  model: ModelInfo,
  target: Target,
  action: WriteAction,
): Promise<AnyRow[]> {
  const { policy } = write.actor;
  const readable = policy.readable(model);
  let rows: AnyRow[];
  if ('id' in target) {
    const key = parseId(model, target.id);
    rows = await write.lock(model, key ? and([...byKeys(model, [key]), readable]) : NEVER);
    if (rows.length === 0) throw notFound(model, target.id);
  } else {
    const { where } = target;
    if (parseFilter(model, where, FULL_SIGHT) === ALWAYS || !statesSomething(where)) {
      const message = `The filter sets no condition, so it would ${action} every ${model.name}`;
      throw badInput([{ path: ['where'], message }]);
    }
    const matching = and([parseFilter(model, where, policy), readable]);
    rows = await write.lock(model, matching, MAX_BULK_ROWS + 1);
    if (rows.length > MAX_BULK_ROWS) {
      throw limitExceeded('bulkRows', `One write may ${action} ${MAX_BULK_ROWS} rows at most.`);
    }
  }
  await write.require(policy.writable(model, action), rows, `${action} this ${model.name}`);
  return rows;
}
