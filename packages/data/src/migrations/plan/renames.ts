import { SetupError } from '../../errors.js';
import { snakeCase } from '../../model/describe.js';
import type { ModelInfo } from '../../model/info.js';
import { didYouMean } from '../../suggestion.js';
import type { Snapshot } from '../snapshot.js';
import type { MigrationStep } from '../steps.js';

/**
 * The step for `OLD=NEW` or `TABLE.OLD=NEW`. Models and fields may stand for tables and columns.
 * `tables` is the snapshot so far, in which a table that was renamed has its new name.
 */
export function renameStep(
  rename: string,
  tables: Snapshot,
  models: readonly ModelInfo[],
): MigrationStep {
  const fail = (reason: string): never => {
    throw new SetupError(`--rename ${rename}: ${reason}`);
  };
  const find = (given: string, names: string[], what: string, alias?: string): string =>
    [given, alias, snakeCase(given)].find((name) => name !== undefined && names.includes(name)) ??
    fail(`${what} "${given}".${didYouMean(given, names)}`);
  const tableOf = (given: string): string | undefined =>
    models.find(({ name }) => name === given)?.table;

  const [, owner, old, wanted] = /^(?:([^.=]+)\.)?([^=]+)=([^=]+)$/.exec(rename) ?? [];
  if (!old || !wanted) return fail('expected OLD=NEW for a table, or TABLE.OLD=NEW for a column.');
  const known = [...tables.keys()];
  const current = models.map(({ table }) => table);
  if (!owner) {
    const holder = known.find((name) => Object.hasOwn(tables.get(name)!.columns, snakeCase(old)));
    if (holder && ![old, snakeCase(old)].some((name) => known.includes(name))) {
      fail(`"${old}" is a column. Name its table too, as in ${holder}.${rename}.`);
    }
    const renameTable = find(old, known, 'the migrations have no table');
    const to = find(wanted, current, 'no model has the table', tableOf(wanted));
    return known.includes(to) ? fail(`the table "${to}" exists already.`) : { renameTable, to };
  }

  const both = current.filter((name) => known.includes(name));
  const table = find(owner, both, 'the models and the migrations share no table', tableOf(owner));
  const { fields, fieldsByName } = models.find((model) => model.table === table)!;
  const columns = Object.keys(tables.get(table)!.columns);
  const field = wanted.startsWith(`${owner}.`) ? wanted.slice(owner.length + 1) : wanted;
  const renameColumn = find(old, columns, `${table} had no column`);
  const to = find(
    field,
    fields.map(({ column }) => column),
    `the model of ${table} has no column`,
    fieldsByName.get(field)?.column,
  );
  if (columns.includes(to)) fail(`the column "${to}" exists already.`);
  return { renameColumn, table, to };
}

/** Whether a rename is of a table. Those come first, so that columns go by the new table names. */
export function renamesTable(rename: string): boolean {
  return !/^[^=]*\./.test(rename);
}
