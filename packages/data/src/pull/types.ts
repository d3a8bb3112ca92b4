import type { ValueType } from '../model/info.js';
import type { OnDelete } from '../model/markers.js';

export interface PullOptions {
  /** Only these tables and views. The default is all but `skip`. */
  readonly tables?: readonly string[] | undefined;
  /** Tables that have a model already. */
  readonly skip?: readonly string[] | undefined;
  /** The columns that tell rows apart, for views and tables without a primary key. */
  readonly keys?: ReadonlyMap<string, readonly string[]> | undefined;
  /** Whether a model may not have this name, given the names of the models before it. */
  readonly isTaken?: ((name: string, earlier: readonly string[]) => boolean) | undefined;
}

export interface PulledField {
  readonly name: string;
  readonly column: string;
  readonly type: ValueType;
  /** The bounds of an integer that is narrower than its type. */
  readonly range?: readonly [min: number, max?: number] | undefined;
  readonly nullable: boolean;
  /** A default that is a constant. */
  readonly default?: unknown;
  /** The database has a value for it: when none is given, or always. */
  readonly generated?: 'byDefault' | 'always' | undefined;
  readonly description: string | undefined;
  readonly ref?: { readonly model: string; readonly relation: string; readonly onDelete: OnDelete };
}

/** A table or a view in the terms of `model()`. Keys and indexes are lists of field names. */
export interface PulledModel {
  readonly name: string;
  readonly table: string;
  readonly description: string | undefined;
  /** A view, or a table whose key is only a guess. */
  readonly readOnly: boolean;
  /** False if a column that was left out needs a value. */
  readonly creatable: boolean;
  readonly fields: readonly PulledField[];
  readonly key: readonly string[];
  readonly unique: readonly (readonly string[])[];
  readonly indexes: readonly (readonly string[])[];
}

export interface Pulled {
  readonly models: readonly PulledModel[];
  /** Those of `skip` that the database has. */
  readonly skipped: readonly string[];
  /** What was left out, or mapped by a guess: a line each, starting with its place. */
  readonly notes: readonly string[];
}
