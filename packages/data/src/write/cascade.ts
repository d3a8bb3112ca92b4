import { RequestError } from '../errors.js';
import type { AnyRow, ModelInfo, RefField } from '../model/info.js';
import { rowIdentity } from '../model/keys.js';
import { isIn, plain } from '../query/conditions.js';
import { groupBy } from '../query/group.js';
import type { Write } from './write.js';

/** Rows of one model. */
export interface Batch {
  readonly model: ModelInfo;
  readonly rows: readonly AnyRow[];
}

/** All that a deletion does. */
export interface Cascade {
  /** In an order in which they can be deleted: a row comes before the one that it refers to. */
  readonly deleted: readonly Batch[];
  /** Those of them that were not asked for. */
  readonly cascaded: readonly Batch[];
  /** Rows that stay, and lose a reference. */
  readonly cleared: readonly { field: RefField; rows: readonly AnyRow[] }[];
}

/**
 * Follows the references to some rows, whatever the rules say of the rows that hold them. The
 * database would cascade by itself, but then there would be no hooks and no events.
 */
export async function planCascade(write: Write, first: Batch): Promise<Cascade> {
  const { models } = write.actor.scope.surroundings.sources;
  const doomed = new Map<ModelInfo, Set<unknown>>();
  const isDoomed = (model: ModelInfo, row: AnyRow): boolean =>
    doomed.get(model)?.has(rowIdentity(model, row)) ?? false;
  const batches: Batch[] = [];
  const doom = ({ model, rows: found }: Batch): void => {
    const rows = found.filter((row) => !isDoomed(model, row));
    const known = doomed.get(model) ?? new Set();
    for (const row of rows) known.add(rowIdentity(model, row));
    doomed.set(model, known);
    if (rows.length > 0) batches.push({ model, rows });
  };

  doom(first);
  const holders: { field: RefField; rows: AnyRow[] }[] = [];
  for (const { model, rows } of batches) {
    const keys = rows.map((row) => row[model.key[0]!.name]);
    for (const field of models.flatMap((other) => [...other.refs.values()])) {
      if (field.ref.target !== model || field.model.view) continue;
      const referring = await write.lock(field.model, isIn(plain(field), keys));
      if (field.ref.onDelete === 'cascade') doom({ model: field.model, rows: referring });
      else holders.push({ field, rows: referring });
    }
  }

  const cleared = holders
    .map(({ field, rows }) => ({ field, rows: rows.filter((row) => !isDoomed(field.model, row)) }))
    .filter(({ rows }) => rows.length > 0);
  const blocker = cleared.find(({ field }) => field.ref.onDelete === 'restrict')?.field;
  if (blocker) {
    throw new RequestError(
      'CONFLICT',
      `A ${blocker.ref.target.name} cannot be deleted while a ${blocker.model.name} refers to it.`,
    );
  }
  return { deleted: referrersFirst(batches), cascaded: batches.slice(1), cleared };
}

function referrersFirst(batches: readonly Batch[]): Batch[] {
  const byModel = groupBy(batches, ({ model }) => model);
  const visited = new Set<ModelInfo>();
  const targetsFirst: ModelInfo[] = [];
  const visit = (model: ModelInfo): void => {
    if (visited.has(model)) return;
    visited.add(model);
    for (const field of model.refs.values()) visit(field.ref.target);
    targetsFirst.push(model);
  };
  for (const { model } of batches.toReversed()) visit(model);
  return targetsFirst.reverse().flatMap((model) => {
    const rows = byModel.get(model)?.flatMap((batch) => batch.rows) ?? [];
    return leavesFirst(model, rows).map((layer) => ({ model, rows: layer }));
  });
}

/**
 * Layers of rows, each referred to by none in its own layer or a later one. MySQL checks
 * references row by row, and cascades only 15 deep.
 */
function leavesFirst(model: ModelInfo, rows: readonly AnyRow[]): AnyRow[][] {
  const own = [...model.refs.values()].filter(({ ref }) => ref.target === model);
  const byKey = new Map(rows.map((row) => [rowIdentity(model, row), row]));
  const targetsOf = (row: AnyRow): AnyRow[] =>
    own.map(({ name }) => byKey.get(row[name])).filter((target) => target !== undefined);
  const referrers = new Map(rows.map((row) => [row, 0]));
  const count = (row: AnyRow, change: number): number => {
    referrers.set(row, referrers.get(row)! + change);
    return referrers.get(row)!;
  };
  for (const target of rows.flatMap(targetsOf)) count(target, 1);

  const layers: AnyRow[][] = [];
  let layer = rows.filter((row) => referrers.get(row) === 0);
  while (layer.length > 0) {
    layers.push(layer);
    layer = layer.flatMap(targetsOf).filter((target) => count(target, -1) === 0);
  }
  const inCycles = rows.filter((row) => referrers.get(row)! > 0);
  return inCycles.length > 0 ? [...layers, inCycles] : layers;
}
