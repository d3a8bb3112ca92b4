import type { AnyRow, ModelInfo } from '../model/info.js';
import { keyOf } from '../model/keys.js';
import type { Actor } from '../store/actor.js';
import { type Batch, planCascade } from './cascade.js';
import { lockTarget, type Target } from './target.js';
import { storeChanges } from './update.js';
import { checkMayEver, Write } from './write.js';

/** Deletes rows and what cascades from them, and gives each as the actor last saw it. */
export async function deleteRows(
  actor: Actor,
  model: ModelInfo,
  target: Target,
): Promise<(AnyRow | undefined)[]> {
  checkMayEver(actor, model, 'delete');
  return await Write.run(actor, model, async (write) => {
    const rows = await lockTarget(write, model, target, 'delete');
    await write.writer(model, rows.length);
    const shown = await write.reveal(model, rows, 'id' in target);
    // These hooks run first, so that they can remove what would block the deletion.
    await runHooks(write, 'beforeDelete', [{ model, rows }]);
    const { deleted, cascaded, cleared } = await planCascade(write, { model, rows });
    await runHooks(write, 'beforeDelete', cascaded);

    for (const { field, rows: holders } of cleared) {
      const current = await write.reload(field.model, holders);
      await storeChanges(
        write,
        field.model,
        current,
        current.map(() => ({ [field.name]: null })),
      );
    }
    for (const batch of deleted) {
      const writer = await write.writer(batch.model, batch.rows.length);
      await writer.delete(
        batch.model,
        batch.rows.map((row) => keyOf(batch.model, row)),
      );
      for (const row of batch.rows) write.record({ model: batch.model, kind: 'DELETED', row });
    }
    await runHooks(write, 'afterDelete', deleted);
    return shown;
  });
}

async function runHooks(
  write: Write,
  hook: 'beforeDelete' | 'afterDelete',
  batches: readonly Batch[],
): Promise<void> {
  for (const { model, rows } of batches) {
    if (!model.hooks[hook]) continue;
    for (const row of rows) await model.hooks[hook]({ ...write.hookContext(), row: { ...row } });
  }
}
