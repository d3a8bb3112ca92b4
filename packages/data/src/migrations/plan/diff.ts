import { conversionOf, describeType } from '../conversion.js';
import { sameNames, type Snapshot, type Table } from '../snapshot.js';
import type { Column, ForeignKey, MigrationStep, Names, TableDefinition } from '../steps.js';

/** Steps in an order that every engine accepts: what depends on a column goes before it changes. */
const PHASES = ['unlink', 'unindex', 'columns', 'key', 'tidy', 'index', 'tables', 'link'] as const;

type Phases = Record<(typeof PHASES)[number], MigrationStep[]>;

/** Gives the value for the rows that a column finds when it becomes required. */
export type FillOf = (table: string, column: string) => unknown;

/** The steps that lead from one snapshot to another. Renames must have been applied to `from`. */
export function diff(from: Snapshot, to: Snapshot, fillOf?: FillOf): MigrationStep[] {
  const phases = Object.fromEntries(PHASES.map((phase) => [phase, []])) as unknown as Phases;
  for (const [name, table] of to) {
    if (!from.has(name)) continue;
    diffColumns(name, from.get(name)!, table, phases, fillOf);
    diffConstraints(name, from, to, phases);
  }

  const created = targetsFirst(to, (name) => !from.has(name));
  for (const [name, table, late] of created) {
    phases.tables.push(tableStep(name, table));
    for (const [column, target] of late) {
      phases.link.push({ addReference: column, table: name, to: target });
    }
  }
  const dropped = targetsFirst(from, (name) => !to.has(name)).reverse();
  for (const [name, , late] of dropped) {
    phases.unlink.push(...late.map(([column]) => ({ dropReference: column, table: name })));
    phases.unindex.push({ dropTable: name });
  }
  return PHASES.flatMap((phase) => phases[phase]);
}

/** The step that makes a table, or adopts it. */
export function tableStep(name: string, { adopted, ...table }: Table): MigrationStep {
  const stated = Object.entries(table).filter(([, part]) => Object.keys(part).length > 0);
  const definition = Object.fromEntries(stated) as unknown as TableDefinition;
  return adopted ? { adoptTable: name, ...definition } : { createTable: name, ...definition };
}

type Ordered = [name: string, table: Table, late: [string, ForeignKey][]];

/** Each table after those that it refers to. A reference that closes a cycle is split off. */
function targetsFirst(tables: Snapshot, chosen: (name: string) => boolean): Ordered[] {
  const ordered: Ordered[] = [];
  const open = new Set<string>();
  const seen = new Set<string>();
  const visit = (name: string): void => {
    if (seen.has(name) || !chosen(name)) return;
    seen.add(name);
    const table = tables.get(name)!;
    const all = Object.entries(table.references);
    const late = all.filter(([, target]) => open.has(target.table));
    open.add(name);
    for (const [, target] of all) visit(target.table);
    open.delete(name);
    const references = Object.fromEntries(all.filter((entry) => !late.includes(entry)));
    ordered.push([name, { ...table, references }, late]);
  };
  for (const name of tables.keys()) visit(name);
  return ordered;
}

function columnIn(table: Table | undefined, name: string): Column | undefined {
  return table && Object.hasOwn(table.columns, name) ? table.columns[name] : undefined;
}

/** The column stays by name, but its values mean nothing afterwards. */
export function isReplaced(name: string, from: Table, to: Table): boolean {
  const [old, wanted] = [columnIn(from, name), columnIn(to, name)];
  if (!old || !wanted) return false;
  const [was, is] = [from.references[name], to.references[name]];
  const retargeted = was && is && (was.table !== is.table || was.column !== is.column);
  return retargeted === true || conversionOf(old, wanted, from.adopted) === 'none';
}

function diffColumns(table: string, from: Table, to: Table, phases: Phases, fillOf?: FillOf): void {
  const newKey = !sameNames(from.key, to.key);
  let keyIsSet = !newKey;
  for (const [name, wanted] of Object.entries(to.columns)) {
    const old = columnIn(from, name);
    const fill = (): { fill?: unknown } => {
      const value = wanted.nullable ? undefined : fillOf?.(table, name);
      return value === undefined ? {} : { fill: value };
    };
    if (!old || isReplaced(name, from, to)) {
      if (old) phases.columns.push({ dropColumn: name, table });
      if (wanted.counter) keyIsSet = true;
      phases[wanted.counter ? 'key' : 'columns'].push({
        addColumn: name,
        table,
        as: wanted,
        ...fill(),
      });
      continue;
    }
    // Only the key can count, and it cannot be null: such changes wait for the new key.
    const { counter, nullable, ...plain } = wanted;
    const waits = newKey && (counter || (nullable && from.key.includes(name)));
    const first = waits ? plain : wanted;
    if (!sameColumn(old, first)) {
      phases.columns.push({ alterColumn: name, table, as: first, ...(old.nullable && fill()) });
    }
    if (waits) phases.tidy.push({ alterColumn: name, table, as: wanted });
  }
  for (const [name, { counter, ...plain }] of Object.entries(from.columns)) {
    if (columnIn(to, name)) continue;
    if (counter) phases.columns.push({ alterColumn: name, table, as: plain });
    phases.tidy.push({ dropColumn: name, table });
  }
  if (!keyIsSet) phases.key.push({ changeKey: to.key, table });
}

function sameColumn(a: Column, b: Column): boolean {
  return (
    describeType(a) === describeType(b) && !a.nullable === !b.nullable && !a.counter === !b.counter
  );
}

function diffConstraints(table: string, before: Snapshot, after: Snapshot, phases: Phases): void {
  const [from, to] = [before.get(table)!, after.get(table)!];
  const intact = (names: Names): boolean => !names.some((name) => isReplaced(name, from, to));
  const only = (lists: readonly Names[], others: readonly Names[]): Names[] =>
    lists.filter((names) => !(intact(names) && others.some((other) => sameNames(names, other))));

  phases.unindex.push(
    ...only(from.unique, to.unique).map((dropUnique) => ({ dropUnique, table })),
    ...only(from.indexes, to.indexes).map((dropIndex) => ({ dropIndex, table })),
  );
  phases.index.push(
    ...only(to.unique, from.unique).map((addUnique) => ({ addUnique, table })),
    ...only(to.indexes, from.indexes).map((addIndex) => ({ addIndex, table })),
  );

  const sameCheck = (name: string): boolean => {
    const [was, is] = [from.oneOf[name] ?? [], to.oneOf[name] ?? []];
    return intact(is) && sameNames(was.toSorted(), is.toSorted());
  };
  for (const name of Object.keys(from.oneOf)) {
    if (!sameCheck(name)) phases.unlink.push({ dropOneOf: name, table });
  }
  for (const [name, columns] of Object.entries(to.oneOf)) {
    if (!sameCheck(name)) phases.link.push({ addOneOf: name, table, columns });
  }

  // MySQL changes neither end of a foreign key, so the key is dropped and added around a change.
  const sameReference = (name: string): boolean => {
    const [was, is] = [from.references[name], to.references[name]];
    if (!was || !is || !intact([name])) return false;
    const [old, wanted] = [before, after].map(
      (tables) => tables.get(is.table)!.columns[is.column]!,
    );
    return (
      (was.onDelete ?? 'restrict') === (is.onDelete ?? 'restrict') &&
      describeType(from.columns[name]!) === describeType(to.columns[name]!) &&
      sameColumn(old!, wanted!)
    );
  };
  for (const name of Object.keys(from.references)) {
    if (!sameReference(name)) phases.unlink.push({ dropReference: name, table });
  }
  for (const [name, target] of Object.entries(to.references)) {
    if (!sameReference(name)) phases.link.push({ addReference: name, table, to: target });
  }
}
