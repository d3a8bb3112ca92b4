import type { z } from 'zod';
import type { Access } from '../access/rules.js';
import type { Hooks } from './hooks.js';
import type { OnDelete } from './markers.js';
import type { Model } from './types.js';

/**
 * What a field holds. In a row, `int64` is a bigint; `decimal` is text with all its scale; `date`
 * is `2026-02-28`; `instant` is UTC text with three or six digits of fraction; `uuid` is lower case.
 */
export type ValueType =
  | { readonly kind: 'text'; readonly maxLength?: number }
  | { readonly kind: 'int32' | 'int64' | 'float' | 'boolean' }
  | { readonly kind: 'date' | 'instant' | 'uuid' | 'json' }
  | { readonly kind: 'decimal'; readonly precision: number; readonly scale: number }
  | { readonly kind: 'enum'; readonly values: readonly string[] }
  | { readonly kind: 'list'; readonly item: ValueType; readonly nullableItems: boolean };

export type Kind = ValueType['kind'];

export interface Reference {
  /** The relation's name in filters and orders. */
  readonly name: string;
  readonly target: ModelInfo;
  readonly onDelete: OnDelete;
}

/** One field of a model, with everything read out of its zod schema. */
export interface Field {
  readonly model: ModelInfo;
  readonly name: string;
  readonly column: string;
  /** A reference has the type of its target's key. */
  readonly type: ValueType;
  readonly nullable: boolean;
  readonly description: string | undefined;
  readonly schema: z.core.$ZodType;
  /** Gives zod's default, where there is one. */
  readonly defaultValue: (() => unknown) | undefined;
  readonly filledBy: 'database' | 'viewer' | undefined;
  readonly readOnly: boolean;
  readonly ref: Reference | undefined;
}

export type RefField = Field & { readonly ref: Reference };

/** A checked model with its names resolved. Adapters and migrations work from this. */
export interface ModelInfo {
  readonly model: Model;
  readonly name: string;
  readonly table: string;
  readonly description: string | undefined;
  readonly fields: readonly Field[];
  readonly fieldsByName: ReadonlyMap<string, Field>;
  readonly key: readonly Field[];
  /** The key, where the store counts it up. */
  readonly counter: Field | undefined;
  /** The references, by relation name. */
  readonly refs: ReadonlyMap<string, RefField>;
  readonly oneOf: ReadonlyMap<string, readonly RefField[]>;
  readonly unique: readonly (readonly Field[])[];
  /** The declared indexes, and one for each reference that no other index starts with. */
  readonly indexes: readonly (readonly Field[])[];
  readonly access: Access;
  readonly hooks: Hooks;
  readonly adopted: boolean;
  readonly view: boolean;
}

/** A row of a model that is known only at run time. */
export type AnyRow = Record<string, unknown>;

/** The values of a row's key fields, in the key's order. */
export type Key = readonly unknown[];
