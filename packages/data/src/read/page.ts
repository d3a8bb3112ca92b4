import { badInput } from '../errors.js';
import type { Link } from '../filter/children.js';
import { parseOrder } from '../filter/order.js';
import type { ModelInfo } from '../model/info.js';
import { ALWAYS, and, not, or, plain } from '../query/conditions.js';
import type { Condition, RowQuery, Sort, Tuple } from '../query/query.js';
import type { Actor } from '../store/actor.js';
import { type Column, termsOf } from './columns.js';
import { Cursors } from './cursor.js';
import { type Parents, readForEach } from './for-each.js';
import { type Subject, subjectOf } from './subject.js';
import { checkCounts, oneMore } from './window.js';

export interface PageArgs {
  readonly where?: unknown;
  readonly orderBy?: unknown;
  readonly first?: number | null | undefined;
  readonly after?: string | null | undefined;
  readonly last?: number | null | undefined;
  readonly before?: string | null | undefined;
}

export interface TuplePage {
  readonly tuples: readonly Tuple[];
  cursorOf(tuple: Tuple): string;
  /** Whether more rows lie in the direction of travel. */
  readonly hasMore: boolean;
}

/** One request for a page. Making it checks the arguments; its parts are read only when asked for. */
export class Paging {
  readonly backwards: boolean;
  private readonly subject: Subject;
  private readonly sorts: readonly Sort[];
  private readonly cursors: Cursors;
  private readonly size: number;
  private readonly bounds: Record<'after' | 'before', Condition[]>;

  constructor(
    private readonly actor: Actor,
    model: ModelInfo,
    args: PageArgs,
    private readonly link?: Link,
  ) {
    const { policy, limits } = actor;
    const { first = null, last = null, after = null, before = null } = args;
    checkCounts({ first, last }, limits.pageSize);
    if (first !== null && last !== null) {
      throw badInput([{ path: ['last'], message: 'Pass "first" or "last", not both' }]);
    }
    this.backwards = last !== null || (first === null && before !== null && after === null);
    this.size = first ?? last ?? limits.pageSize;
    this.subject = subjectOf(policy, model, args.where, link);
    this.sorts = parseOrder(model, args.orderBy, policy, this.subject.join);
    this.cursors = new Cursors(this.sorts);
    this.bounds = {
      after: after === null ? [ALWAYS] : this.cursors.beyond('after', after),
      before: before === null ? [ALWAYS] : this.cursors.beyond('before', before),
    };
  }

  /** The page of each parent, or the one page if there is no link. */
  async read(columns: readonly Column[], keys: readonly unknown[] = []): Promise<TuplePage[]> {
    const { subject, sorts, size, backwards, bounds } = this;
    const select = termsOf(this.actor.policy, columns, subject.join);
    const indexes = sorts.map(({ term }) => {
      const index = select.findIndex(
        ({ field, join }) => field === term.field && join === term.join,
      );
      return index < 0 ? select.push(term) - 1 : index;
    });
    const query = {
      model: subject.start,
      select,
      where: and([subject.where, or(backwards ? bounds.after : bounds.before)]),
      orderBy: sorts.map(({ term, descending }) => ({
        term,
        descending: descending !== backwards,
      })),
      limit: oneMore(size),
    };
    const cursorOf = (tuple: Tuple): string => this.cursors.encode(indexes.map((at) => tuple[at]));
    const stretches = backwards ? bounds.before : bounds.after;
    return (await this.readStretches(query, stretches, keys)).map((found) => {
      const tuples = found.slice(0, size);
      if (backwards) tuples.reverse();
      return { tuples, cursorOf, hasMore: found.length > size };
    });
  }

  /** For each parent, whether rows lie outside the range that a cursor bounds. */
  async hasOutside(bound: 'after' | 'before', keys: readonly unknown[] = []): Promise<boolean[]> {
    const { start, where } = this.subject;
    const query = {
      model: start,
      select: [plain(start.key[0]!)],
      where: and([where, not(or(this.bounds[bound]))]),
      orderBy: [],
      limit: 1,
    };
    return (await readForEach(this.actor, query, this.parents(keys))).map(
      ({ length }) => length > 0,
    );
  }

  /** A list of its own goes on to the next stretch only if the page is not full. */
  private async readStretches(
    query: RowQuery,
    stretches: readonly Condition[],
    keys: readonly unknown[],
  ): Promise<Tuple[][]> {
    const read = (stretch: Condition): Promise<Tuple[][]> =>
      readForEach(this.actor, { ...query, where: and([query.where, stretch]) }, this.parents(keys));
    if (this.link || stretches.length < 2) return read(or(stretches));
    const found: Tuple[] = [];
    for (const stretch of stretches) {
      if (found.length <= this.size) found.push(...(await read(stretch))[0]!);
    }
    return [found];
  }

  private parents(keys: readonly unknown[]): Parents | undefined {
    return this.link && { link: this.link, keys };
  }
}
