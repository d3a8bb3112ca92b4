import { signedIn } from '../access/rules.js';
import { outOfIds } from '../adapters/failures.js';
import type { AnyRow, Field, ModelInfo } from '../model/info.js';
import type { Condition } from '../query/query.js';
import type { Actor } from '../store/actor.js';
import { BadValue, coerce } from '../values/coerce.js';
import { checkMayEver, validated, Write } from './write.js';

/**
 * Creates rows, and gives each as the actor may see it: undefined if not at all. With `indexed`,
 * the path of each issue starts with its row's index.
 */
export async function createRows(
  actor: Actor,
  model: ModelInfo,
  inputs: readonly unknown[],
  indexed: boolean,
): Promise<(AnyRow | undefined)[]> {
  const { policy, viewer } = actor;
  checkMayEver(actor, model, 'create');
  const sets = (input: unknown, { name }: Field): boolean =>
    (Object(input) as AnyRow)[name] !== undefined;
  const needsViewer = (field: Field): boolean =>
    field.filledBy === 'viewer' && !field.nullable && !inputs.every((input) => sets(input, field));
  if (!signedIn(viewer) && model.fields.some(needsViewer)) {
    throw policy.denial(`create a ${model.name}`);
  }
  const given = validated(model, (at) =>
    inputs.map((input, index) => {
      const validator = at(indexed ? [index] : []);
      const row = validator.newRow(input, viewer.id ?? undefined);
      validator.whole(row);
      return row;
    }),
  );
  if (given.length === 0) return [];

  return Write.run(actor, model, async (write) => {
    const writer = await write.writer(model, given.length);
    await write.checkReferences(model, given, (field) => inputs.some((one) => sets(one, field)));
    const rows = model.hooks.beforeCreate ? await beforeCreate(write, model, given) : given;

    const rules: [Condition, string, (index: number) => boolean][] = [
      [policy.writable(model, 'create'), `create this ${model.name}`, () => true],
    ];
    for (const name of Object.keys(model.access.writeFields ?? {})) {
      const field = model.fieldsByName.get(name)!;
      const isSet = (index: number): boolean => sets(inputs[index], field);
      rules.push([policy.settable(field), `set ${model.name}.${name}`, isSet]);
    }
    const checkRules = async (candidates: readonly AnyRow[], sure: boolean): Promise<boolean> => {
      let settled = true;
      for (const [rule, what, applies] of rules) {
        const judged = candidates.filter((_, index) => applies(index));
        settled = (await write.require(rule, judged, what, sure)) && settled;
      }
      return settled;
    };

    // The rules come before the insert, or a conflict would tell a stranger what exists. One that
    // looks at a value which the store generates is asked again afterwards.
    const settled = await checkRules(rows, false);
    const stored = await writer.insert(model, rows);
    checkCounter(model, stored);
    if (!settled) await checkRules(stored, true);

    for (const row of stored) write.record({ model, kind: 'CREATED', row });
    if (!model.hooks.afterCreate) return write.reveal(model, stored);
    for (const row of stored) {
      await model.hooks.afterCreate({ ...write.hookContext(), row: { ...row } });
    }
    return write.reveal(model, await write.reload(model, stored));
  });
}

async function beforeCreate(write: Write, model: ModelInfo, given: AnyRow[]): Promise<AnyRow[]> {
  const rows: AnyRow[] = [];
  for (const data of given) {
    const returned = await model.hooks.beforeCreate?.({
      ...write.hookContext(),
      data: { ...data },
    });
    const values = validated(model, (at) => at().values(returned ?? {}));
    const row = { ...data, ...values };
    validated(model, (at) => at().whole(row));
    await write.checkReferences(model, [values], () => false);
    rows.push(row);
  }
  return rows;
}

/** SQLite and memory count on past 32 bits. */
function checkCounter(model: ModelInfo, stored: readonly AnyRow[]): void {
  const { counter } = model;
  if (
    counter &&
    stored.some((row) => coerce(counter.type, row[counter.name]) instanceof BadValue)
  ) {
    throw outOfIds(model);
  }
}
