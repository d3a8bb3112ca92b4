import type { CatalogForeignKey, CatalogIndex, CatalogTable } from '../catalog/types.js';
import type { Table } from '../snapshot.js';
import type { Names } from '../steps.js';

/** One table across a step: as the migrations know it, and as the database has it now. */
export interface Change {
  readonly name: string;
  readonly before: Table;
  readonly after: Table;
  readonly live: CatalogTable;
}

/** The changes that engines make in different ways. On MySQL each is one statement. */
export interface Editor {
  columnType(table: Table, column: string): string;
  createTable(name: string, table: Table): Promise<void>;
  /** Adds a column that counts up, and makes it the key. */
  addCounter(change: Change, column: string): Promise<void>;
  /** The column's values are known to fit. */
  alterColumn(change: Change, column: string): Promise<void>;
  changeKey(change: Change): Promise<void>;
  addIndex(change: Change, columns: Names, unique: boolean): Promise<void>;
  dropIndex(change: Change, index: CatalogIndex): Promise<void>;
  renameIndex(table: string, index: CatalogIndex, to: string): Promise<void>;
  addReference(change: Change, column: string): Promise<void>;
  dropReference(change: Change, key: CatalogForeignKey): Promise<void>;
  addOneOf(change: Change, name: string): Promise<void>;
  dropCheck(change: Change, name: string): Promise<void>;
}
