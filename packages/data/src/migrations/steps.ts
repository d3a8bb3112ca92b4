import type { Kysely } from 'kysely';
import type { AnyTables, Engine } from '../adapters/sql/database.js';
import type { Kind } from '../model/info.js';
import type { OnDelete } from '../model/markers.js';

/** A column in the terms of models. Each engine chooses its own SQL type for it. */
export interface Column {
  readonly type: Kind;
  /** For a list, the type of its items, which the bounds below then describe. */
  readonly of?: Kind;
  readonly maxLength?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly values?: readonly string[];
  readonly nullable?: boolean;
  /** The column is the table's key, and counts up. */
  readonly counter?: boolean;
  /** The column of an adopted table that the database fills in. */
  readonly generated?: boolean;
}

export interface ForeignKey {
  readonly table: string;
  readonly column: string;
  /** The default is `restrict`. */
  readonly onDelete?: OnDelete;
}

export type Names = readonly string[];

export interface TableDefinition {
  readonly columns: Readonly<Record<string, Column>>;
  readonly key: Names;
  readonly references?: Readonly<Record<string, ForeignKey>>;
  readonly unique?: readonly Names[];
  readonly indexes?: readonly Names[];
  readonly oneOf?: Readonly<Record<string, Names>>;
}

interface InTable {
  readonly table: string;
}

interface NewShape extends InTable {
  readonly as: Column;
  /** The value for rows that have none. */
  readonly fill?: unknown;
}

/** Each kind of step, under the property that names it. */
export interface Steps {
  createTable: { readonly createTable: string } & TableDefinition;
  adoptTable: { readonly adoptTable: string } & TableDefinition;
  renameTable: { readonly renameTable: string; readonly to: string };
  dropTable: { readonly dropTable: string };
  addColumn: { readonly addColumn: string } & NewShape;
  alterColumn: { readonly alterColumn: string } & NewShape;
  renameColumn: { readonly renameColumn: string; readonly to: string } & InTable;
  dropColumn: { readonly dropColumn: string } & InTable;
  changeKey: { readonly changeKey: Names } & InTable;
  addIndex: { readonly addIndex: Names } & InTable;
  dropIndex: { readonly dropIndex: Names } & InTable;
  addUnique: { readonly addUnique: Names } & InTable;
  dropUnique: { readonly dropUnique: Names } & InTable;
  addReference: { readonly addReference: string; readonly to: ForeignKey } & InTable;
  dropReference: { readonly dropReference: string } & InTable;
  addOneOf: { readonly addOneOf: string; readonly columns: Names } & InTable;
  dropOneOf: { readonly dropOneOf: string } & InTable;
  run: { readonly run: (db: Kysely<AnyTables>, engine: Engine) => unknown };
}

/** One change to a database. It means the same on every engine. */
export type MigrationStep = Steps[keyof Steps];

/** Steps that run in order. Made by `migration()`. */
export interface Migration {
  readonly steps: readonly MigrationStep[];
}

/** Migrations by name. They run in the order of their names. */
export type Migrations = Readonly<Record<string, Migration>>;

/** Declares a migration. */
export function migration(steps: readonly MigrationStep[]): Migration {
  return { steps };
}

/** A step in a few words, such as `addColumn cat.age`. */
export function describeStep(step: MigrationStep): string {
  if ('run' in step) return 'run';
  const [kind, subject] =
    Object.entries(step).find(([key]) => /[A-Z]/.test(key) && key !== 'oneOf') ?? [];
  const to = 'to' in step && typeof step.to === 'string' ? ` to ${step.to}` : '';
  if (!('table' in step)) return `${kind} ${subject}${to}`;
  const part = Array.isArray(subject) ? `(${subject.join(', ')})` : `.${subject}`;
  return `${kind} ${step.table}${part}${to}`;
}
