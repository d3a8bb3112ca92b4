import { badInput, RequestError } from '../errors.js';
import type { AnyRow, Field, ModelInfo } from '../model/info.js';
import { toRow } from '../query/rows.js';
import { ownColumns } from '../read/columns.js';
import { readLists } from '../read/list.js';
import type { Actor } from '../store/actor.js';
import { ImpossibleId } from './validate.js';
import { validated } from './write.js';

/** The two ways that an upsert can go. Each runs in the upsert's transaction. */
export interface Branches<T> {
  /** Gets the values of `where` that the new row is to have. */
  create(actor: Actor, values: AnyRow): Promise<T>;
  update(actor: Actor, id: AnyRow): Promise<T>;
}

/** Updates the readable row that has the key or unique values in `where`, or else creates one. */
export async function upsertRow<T>(
  actor: Actor,
  model: ModelInfo,
  where: unknown,
  branches: Branches<T>,
): Promise<T> {
  const values = validated(model, (at) => at(['where']).values(where));
  const fields = uniqueFields(model, values);
  // A caller who names a missing row does not get to choose the next id.
  const forCreate = Object.fromEntries(
    fields
      .filter((field) => field !== model.counter)
      .map(({ name }) => [name, (where as AnyRow)[name]]),
  );
  const filter = Object.fromEntries(
    fields.map(({ name }) => [
      name,
      values[name] instanceof ImpossibleId ? undefined : { eq: values[name] },
    ]),
  );
  const find = async (inner: Actor): Promise<AnyRow | undefined> => {
    const [found] = await readLists(inner, model, ownColumns(model.key), {
      where: filter,
      first: 1,
    });
    return Array.isArray(found) && found[0] ? toRow(model.key, found[0]) : undefined;
  };

  return await actor.transaction(async (inner) => {
    let id = await find(inner);
    if (id) return branches.update(inner, id);
    try {
      return await branches.create(inner, forCreate);
    } catch (error) {
      // Another writer may have made the row in between.
      if (error instanceof RequestError && error.code === 'CONFLICT') id = await find(inner);
      if (!id) throw error;
      return branches.update(inner, id);
    }
  });
}

function uniqueFields(model: ModelInfo, values: AnyRow): readonly Field[] {
  const choices = [model.key, ...model.unique];
  const { length } = Object.keys(values);
  const fields = choices.find(
    (choice) =>
      choice.length === length && choice.every(({ name }) => (values[name] ?? null) !== null),
  );
  if (fields) return fields;
  const listed = choices.map((choice) => choice.map(({ name }) => name).join(' with ')).join('; ');
  throw badInput([{ path: ['where'], message: `Expected exactly one of: ${listed}` }]);
}
