import { limitExceeded } from '@mosspole/data';
import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import type { Limits } from '../limits.js';
import { invalid } from '../refusals.js';
import { tooDeep } from './scan.js';

/** Introspection reads no rows, so no other limit sees an alias repeat the whole schema. */
const INTROSPECTION_ALIAS = 50;
const INTROSPECTION_DEPTH = 30;
/** Aliases can repeat the costliest field of a type, such as one that waits or fails, at will. */
const REPEATED_FIELD = 25;
/** Validation compares two arguments by printing both, which is that much slower than two names. */
const ARGUMENT_COMPARISONS = 5;

/** The fields that make up one entry of a response object. */
interface Entry {
  readonly nodes: FieldNode[];
  /** The work of comparing each of them once. */
  weight: number;
}

/** What is selected on one object. */
interface Selection {
  readonly entries: Map<string, Entry>;
  readonly introspecting: boolean;
  /** Whether it is the top of a subscription. */
  readonly subscribing: boolean;
  fragments: number;
}

/**
 * Walks a document's operations as execution would, with fragments expanded and repeated fields
 * merged. It stops at the first limit that is passed, so its own work is bounded by the limits.
 * The fragments must all be known and free of cycles.
 */
export class Measure {
  /** The fields and fragments seen so far. */
  size = 0;
  private introspectionSize = 0;
  private comparisons = 0;
  private readonly fragments = new Map<string, FragmentDefinitionNode>();

  constructor(
    document: DocumentNode,
    private readonly limits: Limits,
  ) {
    for (const node of document.definitions) {
      if (node.kind === Kind.FRAGMENT_DEFINITION) this.fragments.set(node.name.value, node);
    }
  }

  /** Gives the width of the operation's widest selection below the top. */
  operation({ operation, selectionSet }: OperationDefinitionNode): number {
    const subscribing = operation === OperationTypeNode.SUBSCRIPTION;
    const root = this.select([selectionSet], false, subscribing);
    const { mutationFields } = this.limits;
    if (operation === OperationTypeNode.MUTATION && root.entries.size > mutationFields) {
      const message = `The mutation has more than ${mutationFields} top-level fields.`;
      throw limitExceeded('mutationFields', message);
    }
    return this.widestBelow(root, 1);
  }

  private widestBelow({ entries, introspecting }: Selection, depth: number): number {
    let widest = 1;
    for (const { nodes } of entries.values()) {
      const sets = nodes.flatMap((node) => node.selectionSet ?? []);
      if (sets.length === 0) continue;
      const inside = introspecting || nodes.every(isIntrospection);
      if (depth >= (inside ? INTROSPECTION_DEPTH : this.limits.depth)) throw tooDeep(this.limits);
      const selection = this.select(sets, inside);
      const below = this.widestBelow(selection, depth + 1);
      if (!inside) widest = Math.max(widest, widthOf(selection), below);
    }
    return widest;
  }

  private select(
    sets: readonly SelectionSetNode[],
    introspecting: boolean,
    subscribing = false,
  ): Selection {
    const selection: Selection = { entries: new Map(), introspecting, subscribing, fragments: 0 };
    for (const set of sets) this.collect(set, selection, 1);
    return selection;
  }

  /** Validation compares a field anew for each inline fragment around it: that is `passes`. */
  private collect(set: SelectionSetNode, into: Selection, passes: number): void {
    for (const node of set.selections) {
      if (into.subscribing) refuseConditions(node);
      this.count(into.introspecting, node.kind === Kind.FIELD && node.alias !== undefined);
      if (node.kind === Kind.INLINE_FRAGMENT) {
        this.collect(node.selectionSet, into, passes + 1);
      } else if (node.kind === Kind.FRAGMENT_SPREAD) {
        this.compare(into.fragments++ * passes);
        this.collect(this.fragments.get(node.name.value)!.selectionSet, into, passes);
      } else {
        const key = (node.alias ?? node.name).value;
        const entry = into.entries.get(key) ?? { nodes: [], weight: 0 };
        const weight = weightOf(node);
        this.compare(((entry.weight + weight * entry.nodes.length) / 2) * passes);
        entry.nodes.push(node);
        entry.weight += weight;
        into.entries.set(key, entry);
      }
    }
  }

  private count(introspecting: boolean, aliased: boolean): void {
    const { fields, introspectionFields } = this.limits;
    if (!introspecting && ++this.size > fields) {
      const message = `The document has more than ${fields} fields once its fragments are expanded.`;
      throw limitExceeded('fields', message);
    }
    if (introspecting) this.introspectionSize += aliased ? INTROSPECTION_ALIAS : 1;
    if (this.introspectionSize > introspectionFields) {
      const message = `The introspection has more than ${introspectionFields} fields, each alias counted as ${INTROSPECTION_ALIAS}.`;
      throw limitExceeded('introspectionFields', message);
    }
  }

  private compare(work: number): void {
    const { comparisons } = this.limits;
    if ((this.comparisons += work) <= comparisons) return;
    const message = `The document repeats fields or fragments so often that checking it takes more than ${comparisons} comparisons.`;
    throw limitExceeded('comparisons', message);
  }
}

/** The specification forbids them here. graphql-js 16 throws on them, where it should report. */
function refuseConditions({ directives }: SelectionNode): void {
  const found = directives?.find(({ name }) => name.value === 'skip' || name.value === 'include');
  if (found) throw invalid(`The field of a subscription cannot have @${found.name.value}.`, found);
}

function widthOf({ entries }: Selection): number {
  const names = new Set(Array.from(entries.values(), ({ nodes }) => nodes[0]!.name.value));
  return names.size + (entries.size - names.size) * REPEATED_FIELD;
}

function isIntrospection({ name }: FieldNode): boolean {
  return name.value === '__schema' || name.value === '__type';
}

function weightOf(field: FieldNode): number {
  let weight = 1;
  for (const { loc } of field.arguments ?? []) {
    weight += ARGUMENT_COMPARISONS + (loc ? loc.end - loc.start : 0);
  }
  return weight;
}
