import type { Filter } from '../filter/types.js';
import type { FieldName, KeepLiterals, Model } from '../model/types.js';

/** Who is asking. Someone who has not signed in has no `id`. Add claims by declaration merging. */
export interface Viewer {
  readonly id?: string;
  readonly roles?: readonly string[];
}

/** Gives the rows that a viewer may touch: all, none, or those that match a filter. */
export type Rule<M extends Model = Model> = (viewer: Viewer) => boolean | Filter<M> | KeepLiterals;

/** A list allows what any of its rules allows, so an empty list allows nothing. */
export type Rules<M extends Model = Model> = Rule<M> | readonly Rule<M>[];

/** Who may do what with a model's rows. A missing rule denies. */
export interface Access<M extends Model = Model, Guarded extends string = string> {
  readonly read?: Rules<M>;
  /** Stands in for `create`, `update` and `delete` where they are missing. */
  readonly write?: Rules<M>;
  readonly create?: Rules<M>;
  /** Must hold both before and after the change. */
  readonly update?: Rules<M>;
  readonly delete?: Rules<M>;
  /** Further rules for single fields. A value that one hides is null everywhere. */
  readonly readFields?: { readonly [K in Guarded]: Rules<M> };
  /** Further rules for setting single fields. */
  readonly writeFields?: { readonly [K in FieldName<M>]?: Rules<M> };
}

/** Allows everyone, signed in or not. */
export function anyone(): boolean {
  return true;
}

/** Allows every viewer who has an id. */
export function signedIn(viewer: Viewer): boolean {
  return viewer.id !== undefined && viewer.id !== null;
}

/** Allows viewers who have the role. */
export function hasRole(role: string): (viewer: Viewer) => boolean {
  return (viewer) => Array.isArray(viewer.roles) && viewer.roles.includes(role);
}

const ownerFields = new WeakMap<object, string>();

/** Allows the rows in which the field holds the viewer's id. */
export function owner<const K extends string>(
  field: K,
): (viewer: Viewer) => NoInfer<Record<K, { eq: string | undefined }>> {
  const rule = (viewer: Viewer) =>
    ({ [field]: { eq: viewer.id } }) as Record<K, { eq: string | undefined }>;
  ownerFields.set(rule, field);
  return rule;
}

/** The field that a rule names, if `owner` made it. Other rules can only be checked as they run. */
export function ownerFieldOf(rule: object): string | undefined {
  return ownerFields.get(rule);
}
