import type { Field, Link, ModelInfo, RefField } from '@mosspole/data';
import type { AnyObject, TypeRef } from './pothos.js';

/** A GraphQL field that shows something of a model. Filters, orders and inputs derive from these. */
export type Member = Shown & { readonly deprecationReason?: string | undefined };

export type Shown =
  | { readonly kind: 'column'; readonly field: Field }
  | { readonly kind: 'one'; readonly ref: RefField }
  | { readonly kind: 'union'; readonly name: string; readonly type: TypeRef }
  | { readonly kind: 'many' | 'reverse'; readonly link: Link };

export interface FaceOptions {
  readonly name?: string;
  readonly scalars?: Readonly<Record<string, TypeRef>>;
  readonly filterable?: readonly string[];
  readonly sortable?: readonly string[];
  readonly node?: boolean;
}

/** How one model appears in one schema. */
export class Face {
  /** Set by `modelObject`. */
  options: FaceOptions | undefined;
  /** By GraphQL name. It is complete once the deferred work runs. */
  readonly members = new Map<string, Member>();

  constructor(
    readonly model: ModelInfo,
    readonly ref: AnyObject,
  ) {}

  get name(): string {
    return this.options?.name ?? this.model.name;
  }

  /** The members that clients may filter or sort by. */
  allowed(use: 'filterable' | 'sortable'): [string, Member][] {
    const names = this.options?.[use];
    return [...this.members].filter(([name]) => !names || names.includes(name));
  }
}

/** The model of the rows at the end of a link. */
export function targetOf({ toParent, onward }: Link): ModelInfo {
  return onward?.ref.target ?? toParent.model;
}
