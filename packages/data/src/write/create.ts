import { judge, reveal } from '../access/judge.js';
import { signedIn } from '../access/rules.js';
import { outOfIds } from '../adapters/failures.js';
import type { AnyRow, Field, ModelInfo } from '../model/info.js';
import type { Actor } from '../store/actor.js';
import { BadValue, coerce } from '../values/coerce.js';
import { checkMayEver, validated, Write } from './write.js';

export interface CreateOptions {
  /** The path of each issue starts with its row's index. */
  readonly indexed?: boolean;
  /** A row that its writer could not read is refused. */
  readonly mustRead?: boolean;
}

/** Creates rows, and gives each as the actor may see it: undefined if not at all. */
export async function createRows(
  actor: Actor,
  model: ModelInfo,
  inputs: readonly unknown[],
  { indexed = false, mustRead = false }: CreateOptions = {},
): Promise<(AnyRow | undefined)[]> {
  const given = newRows(actor, model, inputs, indexed);
  if (given.length === 0) return [];
  const mayGoAlone = canGoAlone(actor, model, given);

  const outcome = await Write.runLazily(actor, async (write) => {
    if (!mayGoAlone) await write.writer(model, given.length);
    await write.checkReferences(model, given, (field) => inputs.some((one) => sets(one, field)));
    const rows = model.hooks.beforeCreate ? await beforeCreate(write, model, given) : given;
    // The rules come before the insert, or a conflict would tell a stranger what exists. One that
    // looks at a value which the store generates is asked again afterwards.
    const settled = await checkRules(write, model, inputs, rows, false);
    if (mayGoAlone && settled && !write.transaction.hasBegun && canGoAlone(actor, model, rows)) {
      const [readable] = await judge(actor.policy.readable(model), rows, write);
      if (readable) return { alone: rows[0]! };
    }

    let stored = await (await write.writer(model, rows.length)).insert(model, rows);
    checkCounter(model, stored);
    if (!settled) await checkRules(write, model, inputs, stored, true);
    for (const row of stored) write.record({ model, kind: 'CREATED', row });
    if (model.hooks.afterCreate) {
      for (const row of stored)
        await model.hooks.afterCreate({ ...write.hookContext(), row: { ...row } });
      stored = await write.reload(model, stored);
    }
    return write.reveal(model, stored, mustRead);
  });
  if (Array.isArray(outcome)) return outcome;

  const row = await actor.scope.insertAlone(model, outcome.alone);
  return reveal(actor.policy, model, [row], actor.scope, true);
}

function sets(input: unknown, { name }: Field): boolean {
  return (Object(input) as AnyRow)[name] !== undefined;
}

function newRows(
  actor: Actor,
  model: ModelInfo,
  inputs: readonly unknown[],
  indexed: boolean,
): AnyRow[] {
  const { policy, viewer } = actor;
  checkMayEver(actor, model, 'create');
  const needsViewer = (field: Field): boolean =>
    field.filledBy === 'viewer' && !field.nullable && !inputs.every((input) => sets(input, field));
  if (!signedIn(viewer) && model.fields.some(needsViewer))
    throw policy.denial(`create a ${model.name}`);
  return validated(model, (at) =>
    inputs.map((input, index) => {
      const validator = at(indexed ? [index] : []);
      const row = validator.newRow(input, viewer.id ?? undefined);
      validator.whole(row);
      return row;
    }),
  );
}

/** Whether the insert could be the only statement that writes, and so need no transaction. */
function canGoAlone({ scope }: Actor, model: ModelInfo, rows: readonly AnyRow[]): boolean {
  const { counter, hooks, adopted } = model;
  if (scope.transaction || rows.length > 1 || hooks.afterCreate || adopted) return false;
  if (counter && rows[0]![counter.name] !== undefined) return false;
  return scope.surroundings.sources.of(model).insertAlone !== undefined;
}

/** The create rule, and the rule of each field that a caller set. False if one was left in doubt. */
async function checkRules(
  write: Write,
  model: ModelInfo,
  inputs: readonly unknown[],
  rows: readonly AnyRow[],
  sure: boolean,
): Promise<boolean> {
  const { policy } = write.actor;
  let settled = await write.require(
    policy.writable(model, 'create'),
    rows,
    `create this ${model.name}`,
    sure,
  );
  for (const name of Object.keys(model.access.writeFields ?? {})) {
    const field = model.fieldsByName.get(name)!;
    const setting = rows.filter((_, index) => sets(inputs[index], field));
    if (setting.length === 0) continue;
    settled =
      (await write.require(policy.settable(field), setting, `set ${model.name}.${name}`, sure)) &&
      settled;
  }
  return settled;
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
