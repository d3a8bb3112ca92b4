import { createHash } from 'node:crypto';
import { badInput } from '../errors.js';
import { and, isIn, isNull, NEVER, not, or } from '../query/conditions.js';
import type { Condition, Sort } from '../query/query.js';
import { BadValue, coerce, toJsonValue } from '../values/coerce.js';

/**
 * The cursors of one order. A cursor is a row's sort values as its viewer sees them, so it hides
 * what they may not read, and outlives the row.
 */
export class Cursors {
  private mark: string | undefined;

  constructor(private readonly sorts: readonly Sort[]) {}

  encode(values: readonly unknown[]): string {
    return Buffer.from(JSON.stringify([this.orderMark(), toJsonValue(values)])).toString(
      'base64url',
    );
  }

  /**
   * The rows that come after a cursor, or before it, as stretches in the order of travel. An index
   * can seek to each, but not to both at once. `argument` names the cursor in an error.
   */
  beyond(argument: 'after' | 'before', cursor: string): Condition[] {
    const values = this.decode(argument, cursor);
    const stretches = this.sorts.reduceRight((later: Condition[], { term, descending }, index) => {
      const value = values[index];
      const rest = or(later);
      const upwards = descending === (argument === 'before');
      if (value === null) return [and([isNull(term), rest]), upwards ? NEVER : not(isNull(term))];
      const nulls = upwards ? isNull(term) : NEVER;
      const past: Condition = { op: upwards ? 'gt' : 'lt', term, value };
      if (rest === NEVER) return [past, nulls];
      // The first part adds nothing but the range to seek to.
      const reached: Condition = { op: upwards ? 'gte' : 'lte', term, value };
      return [and([reached, or([past, and([isIn(term, [value]), rest])])]), nulls];
    }, []);
    return stretches.filter((stretch) => stretch !== NEVER);
  }

  private decode(argument: string, cursor: string): unknown[] {
    const refusal = (message: string): Error => badInput([{ path: [argument], message }]);
    let mark: unknown, given: unknown;
    try {
      [mark, given] = JSON.parse(Buffer.from(cursor, 'base64url').toString()) as unknown[];
    } catch {
      throw refusal('This is not a cursor');
    }
    if (!Array.isArray(given)) throw refusal('This is not a cursor');
    if (mark !== this.orderMark()) throw refusal('This cursor was made for another list or order');
    const values = this.sorts.map(({ term }, index) =>
      given[index] === null ? null : coerce(term.field.type, given[index]),
    );
    if (values.some((value) => value instanceof BadValue)) throw refusal('This is not a cursor');
    return values;
  }

  private orderMark(): string {
    if (this.mark) return this.mark;
    const hash = createHash('sha256');
    for (const { term, descending } of this.sorts) {
      for (let join = term.join; join; join = join.from) hash.update(`${join.ref.name}<`);
      hash.update(`${term.field.model.name}.${term.field.name}${descending ? '-' : '+'}`);
    }
    return (this.mark = hash.digest('base64url').slice(0, 8));
  }
}
