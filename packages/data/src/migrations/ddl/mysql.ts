import type { SqlDatabase } from '../../adapters/sql/database.js';
import { isMariaDb } from '../catalog/mysql.js';
import { readCatalog } from '../catalog/read.js';
import { isBracket, partsOf, tokenize, unquote, word } from '../catalog/tokens.js';
import { type CatalogColumn, type CatalogIndex, keyOf } from '../catalog/types.js';
import { allIndexes, indexedLength } from '../check-table.js';
import { describeType } from '../conversion.js';
import type { Table } from '../snapshot.js';
import { quote, rows } from '../statement.js';
import type { Names } from '../steps.js';
import * as clauses from './clauses.js';
import type { Change, Editor } from './editor.js';

const TYPES = {
  int32: 'int',
  int64: 'bigint',
  float: 'double',
  boolean: 'tinyint(1)',
  date: 'date',
  instant: 'datetime(6)',
  uuid: 'char(36)',
  json: 'longtext',
  list: 'longtext',
};

/** Longer text is stored outside the row, whose size is limited. */
const SHORT_TEXT = 255;

/** The words that may follow a column's type and collation. */
const AFTER_TYPE = 'not null default auto_increment generated on comment check invisible'.split(
  ' ',
);

const q = (names: string | Names): string => quote('mysql', names);

function bareType(table: Table, name: string): string {
  const column = table.columns[name]!;
  if (column.type === 'decimal') return `decimal(${column.precision}, ${column.scale})`;
  if (column.type !== 'text' && column.type !== 'enum') return TYPES[column.type];
  const short = column.type === 'enum' || (column.maxLength ?? Infinity) <= SHORT_TEXT;
  const indexed = allIndexes(table).some((index) => index.includes(name));
  return short || indexed ? `varchar(${indexedLength(column)})` : 'longtext';
}

function collated(type: string, collation: string | undefined): string {
  return collation && /char|text|^enum/.test(type) ? `${type} collate ${collation}` : type;
}

export async function mysqlEditor(db: SqlDatabase): Promise<Editor> {
  const maria = await isMariaDb(db);
  // Both compare by code point, and count trailing spaces.
  const collation = maria ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin';
  const columnType = (table: Table, name: string): string =>
    collated(bareType(table, name), collation);
  const alter = async (table: string, actions: readonly string[]): Promise<void> => {
    if (actions.length > 0) await rows(db, `alter table ${q(table)} ${actions.join(', ')}`);
  };
  const definition = (table: Table, name: string, type = columnType(table, name)): string =>
    `${q(name)} ${type}${clauses.nullClause(table, name)}${table.columns[name]!.counter ? ' auto_increment' : ''}`;
  const indexClause = (table: string, columns: Names, unique: boolean): string =>
    `${unique ? 'unique ' : ''}index ${q(clauses.indexName(table, columns, unique))} (${q(columns)})`;
  const liveType = (column: CatalogColumn): string => collated(column.type, column.collation);

  /** Both ends of a foreign key need one type, and an adopted key may be unsigned or Latin-1. */
  const targetType = async (table: Table, name: string): Promise<string | undefined> => {
    const target = table.references[name];
    const [live] = target ? await readCatalog(db, target.table) : [];
    const key = live?.columns.find((column) => column.name === target?.column);
    return key && liveType(key);
  };

  /** `modify` forgets what it does not repeat, so the default, the comment and the rest are copied. */
  const modify = async (
    { name: table, after, live }: Change,
    name: string,
    type?: string,
  ): Promise<string> => {
    const [created] = await rows(db, `show create table ${q(table)}`);
    const parts = partsOf(
      tokenize(String(created!['Create Table']), 'mysql').find(isBracket)!,
      'mysql',
    );
    const tokens = parts.find(([first]) => /^[`"]/.test(word(first)) && unquote(first!) === name)!;
    const start = tokens.findIndex((token, at) => at > 1 && AFTER_TYPE.includes(word(token)));
    const { nullable, counter } = after.columns[name]!;
    const rest = (start < 0 ? [] : tokens.slice(start)).filter((token, at, all) => {
      const statesNull = word(token) === 'null' || word(all[at + 1]) === 'null';
      return !statesNull && word(token) !== 'auto_increment';
    });
    const current = live.columns.find((column) => column.name === name)!;
    const nullness = current.computed ? '' : nullable ? ' null' : ' not null';
    return `modify ${q(name)} ${type ?? liveType(current)}${nullness}${counter ? ' auto_increment' : ''}${rest.join('')}`;
  };

  /** The new type of a column, if it needs one. An adopted one keeps its collation and its sign. */
  const newType = ({ before, after, live }: Change, name: string): string | undefined => {
    const [old, wanted] = [before.columns[name], after.columns[name]];
    const current = live.columns.find((column) => column.name === name);
    if (!old || !wanted || !current) return undefined;
    const type = bareType(after, name);
    if (!before.adopted)
      return bareType(before, name) === type ? undefined : columnType(after, name);
    if (describeType(old) === describeType(wanted)) {
      // An index cannot cover a whole `text` column.
      return type === bareType(before, name) || !current.type.endsWith('text') || !wanted.maxLength
        ? undefined
        : collated(type, current.collation);
    }
    const sized =
      wanted.type === 'text' &&
      current.type.includes('char') &&
      (wanted.maxLength ?? Infinity) < 16384;
    const sign = current.type.includes('unsigned') && wanted.type !== 'text' ? ' unsigned' : '';
    return collated(sized ? `varchar(${wanted.maxLength})` : type + sign, current.collation);
  };

  /** Text is `varchar` while it is indexed, and may be `longtext` otherwise. */
  const retypes = async (change: Change): Promise<string[]> => {
    const actions = [];
    for (const name of Object.keys(change.after.columns)) {
      const type = newType(change, name);
      if (type) actions.push(await modify(change, name, type));
    }
    return actions;
  };

  /** A foreign key needs an index. Made again, it brings one that a later index replaces. */
  const release = ({ live }: Change, index: CatalogIndex): string[] =>
    live.foreignKeys
      .filter(({ columns }) => {
        const serving = live.indexes.filter((other) =>
          columns.every((name, at) => other.columns[at] === name),
        );
        return serving.length === 1 && serving[0] === index;
      })
      .flatMap(({ name, columns, table, targetColumns, onDelete, onUpdate }) => [
        `drop foreign key ${q(name)}`,
        `add foreign key (${q(columns)}) references ${q(table)} (${q(targetColumns)}) on delete ${onDelete} on update ${onUpdate}`,
      ]);

  const newKey = async (change: Change): Promise<string[]> => {
    const key = keyOf(change.live);
    return [
      ...(key ? [...release(change, key), 'drop primary key'] : []),
      ...(await retypes(change)),
      `add ${clauses.keyClause('mysql', change.after)}`,
    ];
  };

  // MySQL, unlike MariaDB, refuses a check on a column whose foreign key cascades.
  const canCheck = maria;

  return {
    columnType,
    async createTable(name, table) {
      const parts = [];
      for (const column of Object.keys(table.columns)) {
        parts.push(definition(table, column, await targetType(table, column)));
      }
      parts.push(
        clauses.keyClause('mysql', table),
        ...clauses.indexesOf(table).map((index) => indexClause(name, ...index)),
        ...clauses.constraintClauses('mysql', canCheck ? table : { ...table, oneOf: {} }),
      );
      const options = `engine = InnoDB row_format = dynamic character set utf8mb4 collate ${collation}`;
      await rows(db, `${clauses.createTable('mysql', name, parts)} ${options}`);
    },
    addCounter: async (change, column) =>
      alter(change.name, [
        `add column ${definition(change.after, column)}`,
        ...(await newKey(change)),
      ]),
    async alterColumn(change, name) {
      const [old, wanted] = [change.before.columns[name]!, change.after.columns[name]!];
      const type = newType(change, name);
      if (!type && !old.nullable === !wanted.nullable && !old.counter === !wanted.counter) return;
      // Otherwise a key of 0 would be numbered anew when its column starts to count.
      const action = await modify(change, name, type);
      await rows(
        db,
        `set @mosspole_mode = @@sql_mode, sql_mode = concat(@@sql_mode, ',NO_AUTO_VALUE_ON_ZERO')`,
      );
      await alter(change.name, [action]).finally(() => rows(db, 'set sql_mode = @mosspole_mode'));
    },
    changeKey: async (change) => alter(change.name, await newKey(change)),
    addIndex: async (change, columns, unique) =>
      alter(change.name, [
        ...(await retypes(change)),
        `add ${indexClause(change.name, columns, unique)}`,
      ]),
    dropIndex: async (change, index) =>
      alter(change.name, [
        ...release(change, index),
        `drop index ${q(index.name)}`,
        ...(await retypes(change)),
      ]),
    renameIndex: (table, { name }, to) => alter(table, [`rename index ${q(name)} to ${q(to)}`]),
    async addReference(change, name) {
      const type = await targetType(change.after, name);
      const current = change.live.columns.find((column) => column.name === name)!;
      await alter(change.name, [
        ...(type === liveType(current) ? [] : [await modify(change, name, type)]),
        `add ${clauses.referenceClause('mysql', change.after, name)}`,
      ]);
    },
    dropReference: ({ name }, key) => alter(name, [`drop foreign key ${q(key.name)}`]),
    addOneOf: ({ name, after }, oneOf) =>
      alter(name, canCheck ? [`add ${clauses.oneOfClause('mysql', after, oneOf)}`] : []),
    dropCheck: ({ name }, check) => alter(name, [`drop constraint ${q(check)}`]),
  };
}
