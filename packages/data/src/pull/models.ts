import { firstFree } from './first-free.js';
import { fieldName, modelName } from './names.js';
import { type Link, linksOf } from './references.js';
import type { MappedColumn, MappedTable } from './table.js';
import type { PulledField, PulledModel, PullOptions } from './types.js';

/** A model refuses these: filters and plain objects have them already. */
const RESERVED_FIELD_NAMES = ['and', 'or', 'not', ...Object.getOwnPropertyNames(Object.prototype)];

/** Gives tables and columns the names of models and fields, and turns foreign keys into references. */
export function nameModels(
  tables: readonly MappedTable[],
  { isTaken }: PullOptions,
  notes: string[],
): PulledModel[] {
  const names = new Map<MappedTable, string>();
  // Shorter names choose first: `OrderFilter` yields to the filter of `Order`.
  const wish = (table: MappedTable): string => modelName(table.source.name);
  for (const table of tables.toSorted((a, b) => wish(a).length - wish(b).length)) {
    const earlier = [...names.values()];
    const taken = (name: string): boolean =>
      earlier.some((other) => other.toLowerCase() === name.toLowerCase()) ||
      isTaken?.(name, earlier) === true;
    names.set(table, firstFree([wish(table), `${wish(table)}Row`], taken));
    if (names.get(table) === wish(table)) continue;
    notes.push(
      `${table.source.name}: the name ${wish(table)} is in use, so its model is ${names.get(table)}.`,
    );
  }

  const links = linksOf(tables, notes);
  return tables.map((table) => {
    const { source, readOnly, creatable } = table;
    const fields = nameFields(table.columns, links, names);
    const named = (columns: readonly string[]): string[] =>
      columns.map((name) => fields.find(({ column }) => column === name)!.name);
    return {
      name: names.get(table)!,
      table: source.name,
      description: source.comment,
      readOnly,
      creatable,
      fields,
      key: named(table.key),
      unique: table.unique.map(named),
      indexes: table.indexes.map(named),
    };
  });
}

function nameFields(
  columns: readonly MappedColumn[],
  links: ReadonlyMap<MappedColumn, Link>,
  modelNames: ReadonlyMap<MappedTable, string>,
): PulledField[] {
  const taken = new Set(RESERVED_FIELD_NAMES);
  const claim = (...wishes: string[]): string => {
    const name = firstFree(wishes, (wish) => taken.has(wish));
    taken.add(name);
    return name;
  };
  const plain = columns.map(({ column }) => fieldName(column));
  const fields = columns.map((column, index) => {
    const name = plain[index]!;
    // The relation takes the name of a column such as `reports_to`, and the field ends in `Id`.
    const bare = links.has(column) && !/^id$|.(Id|Code|Key|No|Number|Name|Uuid)$/.test(name);
    if (bare && !plain.includes(`${name}Id`)) return { ...column, name: claim(`${name}Id`) };
    return {
      ...column,
      name: RESERVED_FIELD_NAMES.includes(name) ? claim(`${name}Value`) : claim(name),
    };
  });
  return fields.map((field, index) => {
    const link = links.get(columns[index]!);
    if (!link) return field;
    const model = modelNames.get(link.target)!;
    const stem =
      /^(.+)(Id|Code|Key|No|Number|Name|Uuid)$/.exec(field.name)?.[1] ?? fieldName(model);
    return {
      ...field,
      ref: { model, relation: claim(stem, `${stem}Row`), onDelete: link.onDelete },
    };
  });
}
