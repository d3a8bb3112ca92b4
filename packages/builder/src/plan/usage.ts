import type { Field, Link, ListArgs, ModelInfo, PageArgs, RefField } from '@mosspole/data';
import { type GraphQLObjectType, type GraphQLSchema, isObjectType } from 'graphql';
import type { Args } from '../catalog/pothos.js';
import type { Convert } from '../types/values.js';

/** Turns a field's arguments into the repository's. */
export type ArgsOf<T> = (args: Args, context: object) => T;

export interface ListUsage {
  readonly kind: 'list';
  readonly model: ModelInfo;
  /** Absent at the root. */
  readonly link: Link | undefined;
  /** The field gives the list's one row, or null. */
  readonly single: boolean;
  readonly argsOf: ArgsOf<ListArgs>;
}

/** A field that reads rows without a parent. */
export type RootUsage =
  | ListUsage
  | { readonly kind: 'byId'; readonly model: ModelInfo; readonly argsOf: ArgsOf<unknown> }
  | { readonly kind: 'connection'; readonly model: ModelInfo; readonly argsOf: ArgsOf<PageArgs> };

/** What a generated field needs from the data. It travels in the field's `extensions`. */
export type Usage = {
  /** The model of the rows that the field is on. */
  readonly owner?: ModelInfo | undefined;
} & (
  | RootUsage
  | { readonly kind: 'column'; readonly field: Field; readonly convert: Convert | undefined }
  /** With several references, the field is a union. */
  | { readonly kind: 'one'; readonly refs: readonly RefField[] }
  /** It needs its parent's key alone, and loads the rest itself. */
  | { readonly kind: 'byParentKey' }
  /** A mutation that is one call of a repository, and so a transaction already. */
  | { readonly kind: 'oneWrite' }
  | { readonly kind: 'changes' }
);

export function usageOf({ extensions }: { extensions?: object | null }): Usage | undefined {
  return (extensions as { mosspole?: Usage } | undefined)?.mosspole;
}

/** The model whose rows an object type shows. */
export function modelOf({ extensions }: GraphQLObjectType): ModelInfo | undefined {
  return extensions.mosspoleModel as ModelInfo | undefined;
}

/** The models that have a type in a schema. */
export function modelsIn(schema: GraphQLSchema): ModelInfo[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) => modelOf(type) ?? []);
}
