import { messageOf, SetupError } from '../../errors.js';
import type { ModelInfo } from '../../model/info.js';
import { conversionOf, describeType } from '../conversion.js';
import { afterStep, replay, type Snapshot } from '../snapshot.js';
import type { Migrations, MigrationStep } from '../steps.js';
import { diff, isReplaced, tableStep } from './diff.js';
import { snapshotOf } from './from-models.js';
import { renamesTable, renameStep } from './renames.js';

export interface PlanOptions {
  /** The models that the database holds. */
  readonly models: readonly ModelInfo[];
  /** Models in other sources. A table that the migrations have for one is kept in step with it. */
  readonly elsewhere?: readonly ModelInfo[];
  readonly migrations?: Migrations;
  /** Each is `OLD=NEW` for a table, or `TABLE.OLD=NEW` for a column. */
  readonly renames?: readonly string[];
  /** The changes to adopted tables have been made by something else: only record them. */
  readonly adopt?: boolean;
  /** Leaves tables that have no model, instead of dropping them. */
  readonly keepTables?: boolean;
}

export interface Plan {
  readonly steps: readonly MigrationStep[];
  /** What each step that loses data loses. */
  readonly losses: ReadonlyMap<MigrationStep, string>;
  /** What each step that fails on a table with rows needs. */
  readonly needs: ReadonlyMap<MigrationStep, string>;
  /** The adopted tables that the steps change. */
  readonly adoptedTables: ReadonlySet<string>;
  /** The renames that may have been meant, where something goes and its like comes. */
  readonly likelyRenames: readonly string[];
}

/** The steps that bring the migrations up to the models. */
export function planMigration(options: PlanOptions): Plan {
  const known = replay(options.migrations ?? {});
  let snapshot = known;
  const kept = (options.elsewhere ?? []).filter(({ table }) => snapshot.has(table));
  const models = [...options.models, ...kept];
  const wanted = new Map([...snapshotOf(options.models), ...snapshotOf(kept, models)]);
  const plan = { steps: [] as MigrationStep[], losses: new Map(), needs: new Map() };
  const adoptedTables = new Set<string>();
  const take = (step: MigrationStep): void => {
    const [loss, need] = [lossOf(step, snapshot), needOf(step, snapshot)];
    if (loss) plan.losses.set(step, loss);
    if (need) plan.needs.set(step, need);
    if ('table' in step && known.get(step.table)?.adopted) adoptedTables.add(step.table);
    plan.steps.push(step);
    snapshot = afterStep(snapshot, step);
  };

  const renames = options.renames ?? [];
  for (const rename of [
    ...renames.filter(renamesTable),
    ...renames.filter((r) => !renamesTable(r)),
  ]) {
    take(renameStep(rename, snapshot, models));
  }
  const views = new Set(models.filter(({ view }) => view).map(({ table }) => table));
  for (const [name, table] of snapshot) {
    // Mosspole did not make an adopted table, so the loss of its model is no reason to drop it.
    const stays = options.keepTables || table.adopted || views.has(name);
    if (stays && !wanted.has(name)) wanted.set(name, table);
  }
  if (options.adopt) adoptChanges(snapshot, wanted).forEach(take);
  refuseReplacements(snapshot, wanted);

  const likelyRenames = guessRenames(snapshot, wanted);
  const fillOf = (table: string, column: string): unknown =>
    models
      .find((model) => model.table === table)
      ?.fields.find((field) => field.column === column)
      ?.defaultValue?.();
  try {
    diff(snapshot, wanted, fillOf).forEach(take);
  } catch (error) {
    throw new SetupError(`The models cannot be stored: ${messageOf(error)}`);
  }
  return { ...plan, adoptedTables, likelyRenames };
}

function adoptChanges(from: Snapshot, to: Snapshot): MigrationStep[] {
  const changed = new Set(diff(from, to).flatMap((step) => ('table' in step ? [step.table] : [])));
  const tables = [...to].filter(
    ([name, { adopted }]) => adopted && from.has(name) && changed.has(name),
  );
  // A new table that one of these refers to is adopted first.
  const fresh = new Map([
    ...from,
    ...[...to].filter(([name, { adopted }]) => adopted && !from.has(name)),
  ]);
  return [...diff(from, fresh), ...tables.map(([name, table]) => tableStep(name, table))];
}

/** Dropping a column and adding it again suits neither a key nor a table that others use. */
function refuseReplacements(from: Snapshot, to: Snapshot): void {
  for (const [name, table] of to) {
    const old = from.get(name);
    const replaced = Object.keys(table.columns).filter(
      (column) => old && isReplaced(column, old, table),
    );
    for (const column of replaced) {
      const change = `${name}.${column} cannot change from ${describeType(old!.columns[column]!)} to ${describeType(table.columns[column]!)}`;
      if (old!.adopted) {
        throw new SetupError(
          `${change} in an adopted table. Change it with SQL, and record that with "mosspole migrate new NAME --adopt".`,
        );
      }
      if (old!.key.includes(column)) {
        throw new SetupError(
          `${change}, or refer to another table, while it is in the key. Give the model a new \`table\`, and copy the rows in a run step.`,
        );
      }
    }
  }
}

function lossOf(step: MigrationStep, before: Snapshot): string | undefined {
  if ('dropTable' in step) return `the rows of ${step.dropTable}`;
  if ('dropColumn' in step) return `the values of ${step.table}.${step.dropColumn}`;
  if (!('alterColumn' in step)) return undefined;
  const { columns, adopted } = before.get(step.table)!;
  const rounds = conversionOf(columns[step.alterColumn]!, step.as, adopted) === 'rounds';
  return rounds
    ? `the digits of ${step.table}.${step.alterColumn} that ${describeType(step.as)} cannot hold`
    : undefined;
}

function needOf(step: MigrationStep, before: Snapshot): string | undefined {
  if (!('as' in step) || step.as.nullable || step.as.counter || step.fill !== undefined) return;
  const column = 'addColumn' in step ? step.addColumn : step.alterColumn;
  if ('alterColumn' in step && !before.get(step.table)!.columns[column]!.nullable) return;
  return `${step.table}.${column} is required and has no default. If rows lack a value, give this step a \`fill\`.`;
}

function guessRenames(from: Snapshot, to: Snapshot): string[] {
  const pairs = (
    old: string[],
    wanted: string[],
    alike: (a: string, b: string) => boolean,
  ): string[] =>
    old
      .filter((name) => !wanted.includes(name))
      .flatMap((name) => {
        const match = wanted.find((other) => !old.includes(other) && alike(name, other));
        return match === undefined ? [] : [`${name}=${match}`];
      });
  const columnsOf = (tables: Snapshot, name: string): string[] =>
    Object.keys(tables.get(name)?.columns ?? {});
  return [
    ...pairs([...from.keys()], [...to.keys()], (a, b) => {
      const shared = columnsOf(from, a).filter((column) => columnsOf(to, b).includes(column));
      return shared.length * 2 > columnsOf(from, a).length;
    }),
    ...[...from].flatMap(([name, { columns }]) =>
      pairs(
        Object.keys(columns),
        columnsOf(to, name),
        (a, b) => columns[a]!.type === to.get(name)!.columns[b]!.type,
      ).map((pair) => `${name}.${pair}`),
    ),
  ];
}
