import { badInput } from '../errors.js';
import type { AnyRow, ModelInfo } from '../model/info.js';
import { identity, keyOf } from '../model/keys.js';
import { groupBy } from '../query/group.js';
import type { Condition } from '../query/query.js';
import { reachOf } from '../query/reach.js';
import type { Actor } from '../store/actor.js';
import { add } from '../values/arithmetic.js';
import { lockTarget, type Target } from './target.js';
import { Increment } from './validate.js';
import { checkMayEver, validated, Write } from './write.js';

/** Updates rows, and gives each as the actor may then see it. One named by id must stay readable. */
export async function updateRows(
  actor: Actor,
  model: ModelInfo,
  target: Target,
  data: unknown,
): Promise<(AnyRow | undefined)[]> {
  const { policy } = actor;
  const mustRead = 'id' in target;
  checkMayEver(actor, model, 'update');
  const patch = validated(model, (at) => at().patch(data));
  const fields = model.fields.filter(({ name }) => name in patch);
  const fieldRules = fields.map((field): [Condition, string] => [
    policy.settable(field),
    `set ${model.name}.${field.name}`,
  ]);
  const rules = [...fieldRules];
  rules.push([policy.writable(model, 'update'), `give a ${model.name} these values`]);

  return Write.run(actor, model, async (write) => {
    const before = await lockTarget(write, model, target, 'update');
    for (const [rule, what] of fieldRules) await write.require(rule, before, what);
    for (const field of fields.filter(({ name }) => patch[name] instanceof Increment)) {
      // Whether the sum is valid would tell something about a hidden value.
      await write.require(policy.visible(field), before, `increment ${model.name}.${field.name}`);
    }
    await write.checkReferences(model, [patch], () => true);
    if (fields.length === 0) return write.reveal(model, before, mustRead);

    const changes: AnyRow[] = [];
    for (const row of before) changes.push(await valuesFor(write, model, row, patch));
    let after = before.map((row, index) => ({ ...row, ...changes[index] }));
    validated(model, (at) => after.forEach((row) => at().whole(row)));
    for (const [rule, what] of rules) await write.require(rule, after, what);

    after = await storeChanges(write, model, before, changes);
    // A rule that leads back to this model has so far seen the rows as they were.
    for (const [rule, what] of rules) {
      if ([...reachOf(rule)].includes(model)) await write.require(rule, after, what);
    }
    if (!model.hooks.afterUpdate) return write.reveal(model, after, mustRead);
    for (const [index, previous] of before.entries()) {
      await model.hooks.afterUpdate({ ...write.hookContext(), row: { ...after[index] }, previous });
    }
    return write.reveal(model, await write.reload(model, after), mustRead);
  });
}

/** Writes each row's values, with one statement for rows that get the same. Gives the new rows. */
export async function storeChanges(
  write: Write,
  model: ModelInfo,
  rows: readonly AnyRow[],
  changes: readonly AnyRow[],
): Promise<AnyRow[]> {
  const writer = await write.writer(model, rows.length);
  const alike = groupBy(rows.keys(), (index) => identity(['', Object.entries(changes[index]!)]));
  for (const indexes of alike.values()) {
    const keys = indexes.map((index) => keyOf(model, rows[index]!));
    await writer.update(model, keys, changes[indexes[0]!]!);
  }
  let stored = rows.map((row, index) => ({ ...row, ...changes[index] }));
  // A table or service that is not ours may have changed more, as a trigger does.
  if (model.adopted || !write.actor.scope.surroundings.sources.of(model).atomic) {
    stored = await write.reload(model, stored);
  }
  stored.forEach((row, index) => {
    write.record({ model, kind: 'UPDATED', row, fields: Object.keys(changes[index]!) });
  });
  return stored;
}

/** One row's new values. The row is locked, so adding to its value here is atomic. */
async function valuesFor(
  write: Write,
  model: ModelInfo,
  row: AnyRow,
  patch: AnyRow,
): Promise<AnyRow> {
  const data = { ...patch };
  for (const field of model.fields) {
    const change = patch[field.name];
    if (!(change instanceof Increment)) continue;
    if (row[field.name] === null) {
      throw badInput([{ path: [field.name], message: 'Null cannot be incremented. Set a value' }]);
    }
    const sum = add(field.type, row[field.name], change.amount);
    data[field.name] = validated(model, (at) => at().value(field, sum));
  }
  if (!model.hooks.beforeUpdate) return data;
  const context = { ...write.hookContext(), row: { ...row }, data: { ...data } };
  const returned = (await model.hooks.beforeUpdate(context)) ?? {};
  const values = validated(model, (at) => ({ ...at().patch(returned), ...at().values(returned) }));
  await write.checkReferences(model, [values], () => false);
  return { ...data, ...values };
}
