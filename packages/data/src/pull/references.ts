import type { CatalogForeignKey } from '../migrations/catalog/types.js';
import { sameNames } from '../migrations/snapshot.js';
import type { ValueType } from '../model/info.js';
import type { OnDelete } from '../model/markers.js';
import type { MappedColumn, MappedTable } from './table.js';

export interface Link {
  readonly target: MappedTable;
  readonly onDelete: OnDelete;
}

/** The columns that become references. Any other foreign key stays plain fields, with a note. */
export function linksOf(tables: readonly MappedTable[], notes: string[]): Map<MappedColumn, Link> {
  const links = new Map<MappedColumn, Link>();
  const keyOf = (table: MappedTable): MappedColumn =>
    table.columns.find(({ column }) => column === table.key[0])!;
  const leadsTo = (from: MappedColumn | undefined, to: MappedColumn): boolean =>
    from !== undefined &&
    (from === to || (links.has(from) && leadsTo(keyOf(links.get(from)!.target), to)));

  const link = (table: MappedTable, key: CatalogForeignKey): string | undefined => {
    const target = tables.find(({ source }) => source.name === key.table);
    const column = table.columns.find((other) => other.column === key.columns[0]);
    if (key.columns.length > 1) return 'it has several columns';
    if (!target || !column) return 'one of its ends is not among these models';
    if (!sameNames(target.key, key.targetColumns)) return 'it does not lead to the key';
    if (links.has(column))
      return links.get(column)!.target === target ? undefined : 'its column has another';
    if (family(column.type) !== family(keyOf(target).type)) return 'its ends differ in type';
    if (leadsTo(keyOf(target), column)) return 'the key would refer to itself';
    const setNull = key.onDelete === 'set null' && column.nullable;
    links.set(column, {
      target,
      onDelete: key.onDelete === 'cascade' ? 'cascade' : setNull ? 'setNull' : 'restrict',
    });
    if (key.onDelete === 'set default') {
      notes.push(
        `${table.source.name}.${column.column}: "on delete set default" is mapped as "restrict".`,
      );
    }
    return undefined;
  };
  for (const table of tables) {
    for (const key of table.source.foreignKeys) {
      const reason = link(table, key);
      if (!reason) continue;
      notes.push(
        `${table.source.name}(${key.columns.join(', ')}): the foreign key to ${key.table} is no relation, because ${reason}.`,
      );
    }
  }
  return links;
}

function family({ kind }: ValueType): string {
  return kind === 'int64' ? 'int32' : kind === 'enum' ? 'text' : kind;
}
