import type { Field, Key, ModelInfo } from '../model/info.js';
import { identity } from '../model/keys.js';
import { and, byKeys, NEVER } from '../query/conditions.js';
import type { Tuple } from '../query/query.js';
import type { Actor } from '../store/actor.js';
import { type Column, termsOf } from './columns.js';

/** For each key, the columns of its row, if that exists and may be read. They include the key. */
export async function readByKeys(
  { policy, scope }: Actor,
  model: ModelInfo,
  columns: readonly Column[],
  keys: readonly Key[],
  lock = false,
): Promise<(Tuple | undefined)[]> {
  const readable = policy.readable(model);
  if (readable === NEVER || keys.length === 0) return keys.map(() => undefined);
  const select = termsOf(policy, columns);
  const indexOf = (key: Field): number =>
    columns.findIndex(({ path, field }) => field === key && path.length === 0);
  const indexes = model.key.map(indexOf);
  const quick = keys.length === 1;
  const found = new Map<unknown, Tuple>();
  for (const rows of byKeys(model, keys)) {
    const where = and([rows, readable]);
    for (const tuple of await scope.read({ model, select, where, orderBy: [], lock, quick })) {
      found.set(identity(indexes.map((index) => tuple[index])), tuple);
    }
  }
  return keys.map((key) => found.get(identity(key)));
}
