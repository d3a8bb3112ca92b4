import { ALWAYS } from './conditions.js';
import type { AggregateQuery, Condition, Join, RowQuery, Term } from './query.js';

/** What supplies one of a query's values: a comparison, or the name of a part of the query. */
export type ValueSource = Condition | 'offset' | 'parents' | 'total';

/**
 * A query taken apart into its structure and its values. Queries with one `key` differ only in
 * `values`, so whatever is compiled from one of them serves them all.
 */
export class Shape {
  key: string;
  readonly values: unknown[] = [];
  /** Where each of the values came from. */
  readonly sources: ValueSource[] = [];
  private readonly joins: Join[] = [];

  constructor(query: RowQuery | AggregateQuery) {
    this.key = query.model.name;
    this.condition(query.where);
    // With its limit as a parameter, PostgreSQL would plan a statement anew each time.
    if (query.limit !== undefined) this.key += ` limit ${query.limit}`;
    if ('select' in query) this.rows(query);
    else this.totals(query);
  }

  private rows({ select, orderBy, offset, per, lock, quick }: RowQuery): void {
    this.key += lock ? ' lock' : quick ? ' quick' : ' rows';
    for (const term of select) this.term(term);
    for (const { term, descending } of orderBy) {
      this.key += descending ? ' desc' : ' asc';
      this.term(term);
    }
    if (offset) this.value('offset', offset);
    if (!per) return;
    this.key += ` per ${per.field.name}`;
    this.value('parents', per.values);
    if (per.total !== undefined) this.value('total', per.total);
  }

  private totals({ groupBy, measures }: AggregateQuery): void {
    this.key += ' totals';
    for (const term of groupBy) this.term(term);
    for (const { fn, term } of measures) {
      this.key += ` ${fn}`;
      if (term) this.term(term);
    }
  }

  private condition(condition: Condition): void {
    this.key += `(${condition.op}`;
    if ('term' in condition) {
      this.term(condition.term);
      if (condition.op === 'exists') {
        this.key += ` ${condition.other.model.name}.${condition.other.name}`;
        this.condition(condition.where);
      } else if ('value' in condition) {
        if (condition.fold) this.key += ' fold';
        this.value(condition, condition.value);
      }
    } else if (condition.op === 'not') {
      this.condition(condition.of);
    } else {
      for (const part of condition.of) this.condition(part);
    }
    this.key += ')';
  }

  private term({ join, field, when }: Term): void {
    this.key += `,${field.name}`;
    if (when !== ALWAYS) this.condition(when);
    if (join) this.join(join);
  }

  private join(join: Join): void {
    const known = this.joins.indexOf(join);
    this.key += `@${known}`;
    if (known >= 0) return;
    this.joins.push(join);
    this.key += `[${join.ref.name}`;
    this.condition(join.when);
    this.condition(join.where);
    if (join.from) this.join(join.from);
    this.key += ']';
  }

  /** A source that stands in several places gives one value, and the key says so. */
  private value(source: ValueSource, value: unknown): void {
    const known = this.sources.indexOf(source);
    this.key += typeof source === 'string' ? ` ${source}` : `$${known}`;
    if (known >= 0) return;
    this.sources.push(source);
    this.values.push(value);
  }
}
