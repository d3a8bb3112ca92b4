import { DefinitionError } from '../../errors.js';
import type { Field, ModelInfo, ValueType } from '../../model/info.js';
import { sameNames, type Snapshot, type Table } from '../snapshot.js';
import type { Column, ForeignKey, Names } from '../steps.js';

/**
 * The tables that models need. A reference gets a foreign key only if its target is one of
 * `targets`: any other lives in another source.
 */
export function snapshotOf(
  models: readonly ModelInfo[],
  targets: readonly ModelInfo[] = models,
): Snapshot {
  const stored = new Set(targets.filter(({ view }) => !view).map(({ name }) => name));
  const tables = new Map<string, Table>();
  for (const model of models.filter(({ view }) => !view)) {
    if (tables.has(model.table)) {
      throw new DefinitionError(
        `${model.name}: another model has the table "${model.table}". Set one with \`table\`.`,
      );
    }
    const refs = [...model.refs.values()].filter(({ ref }) => stored.has(ref.target.name));
    tables.set(model.table, {
      columns: Object.fromEntries(model.fields.map((field) => [field.column, columnOf(field)])),
      key: columnsOf(model.key),
      references: Object.fromEntries(
        refs.map(({ column, ref: { target, onDelete } }): [string, ForeignKey] => [
          column,
          {
            table: target.table,
            column: target.key[0]!.column,
            ...(onDelete !== 'restrict' && { onDelete }),
          },
        ]),
      ),
      unique: distinct(model.unique),
      indexes: distinct(model.indexes),
      oneOf: Object.fromEntries([...model.oneOf].map(([name, refs]) => [name, columnsOf(refs)])),
      adopted: model.adopted,
    });
  }
  return tables;
}

function columnsOf(fields: readonly Field[]): Names {
  return fields.map(({ column }) => column);
}

function distinct(lists: readonly (readonly Field[])[]): Names[] {
  return lists
    .map(columnsOf)
    .filter((names, index, all) => all.findIndex((other) => sameNames(names, other)) === index);
}

function columnOf(field: Field): Column {
  const counter = field === field.model.counter;
  return {
    ...typeOf(field.type),
    ...(field.nullable && { nullable: true }),
    ...(counter && { counter }),
    ...(field.model.adopted && field.filledBy === 'database' && !counter && { generated: true }),
  };
}

function typeOf(type: ValueType): Column {
  switch (type.kind) {
    case 'text':
      return { type: 'text', ...(type.maxLength !== undefined && { maxLength: type.maxLength }) };
    case 'decimal':
      return { type: 'decimal', precision: type.precision, scale: type.scale };
    case 'enum':
      return { type: 'enum', values: type.values };
    case 'list':
      return { ...typeOf(type.item), type: 'list', of: type.item.kind };
    default:
      return { type: type.kind };
  }
}
