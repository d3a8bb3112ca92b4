import { type Actor, type AnyRow, checkMayEver, createRows, type Path } from '@mosspole/data';
import type { Catalog } from '../catalog/catalog.js';
import type { Args } from '../catalog/pothos.js';
import { NestedWrite } from './nested-write.js';
import { reportedAt, under } from './paths.js';
import type { RowInput } from './row-input.js';

/** One row's input, as a mutation field got it. */
export interface RowWrite {
  readonly input: RowInput;
  readonly given: Args;
  /** Values that do not come from `given`, and win over it. */
  readonly more: AnyRow | undefined;
  readonly context: object;
  /** Where `given` stands in the arguments. */
  readonly path: Path;
}

/** With `mayHide`, a row that its writer cannot read is created all the same, and null is given. */
export function createRow(
  catalog: Catalog,
  actor: Actor,
  write: RowWrite,
  mayHide: boolean,
): Promise<AnyRow | null> {
  const { model } = write.input;
  checkMayEver(actor, model, 'create');
  return withNested(catalog, actor, write, under(write.path), async (values, nested) => {
    if (!mayHide || nested) return actor.rows(model).create(values);
    return (await createRows(actor, model, [values]))[0] ?? null;
  });
}

export function updateRow(
  catalog: Catalog,
  actor: Actor,
  id: unknown,
  write: RowWrite,
  place: (path: Path) => Path,
): Promise<AnyRow | null> {
  const { model } = write.input;
  checkMayEver(actor, model, 'update');
  return withNested(catalog, actor, write, place, (values) => actor.rows(model).update(id, values));
}

async function withNested(
  catalog: Catalog,
  actor: Actor,
  { input, given, more, context, path }: RowWrite,
  place: (path: Path) => Path,
  save: (values: AnyRow, nested: boolean) => Promise<AnyRow | null>,
): Promise<AnyRow | null> {
  const values = { ...input.values(given, context, path), ...more };
  const nested = new NestedWrite(catalog, actor, input, given, context, path);
  if (nested.isEmpty) return reportedAt(place, save(values, false));

  nested.check(values);
  const references = await nested.before();
  const row = (await reportedAt(place, save({ ...references, ...values }, true)))!;
  await nested.after(row);
  // A hook of a related row may have changed this one.
  return actor.rows(input.model).getById(row);
}
