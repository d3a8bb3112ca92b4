import type { AnyRow, Field, ModelInfo } from '../model/info.js';
import { identity } from '../model/keys.js';
import { add } from '../values/arithmetic.js';
import { compareValues } from '../values/compare.js';
import { groupBy } from './group.js';
import type { AggregateQuery, Condition, Join, Measure, RowQuery, Term, Tuple } from './query.js';
import { testValue } from './test-value.js';

/** Gives a model's rows: all of them, or at least all that the query can match. */
export type RowsOf = (model: ModelInfo) => Iterable<AnyRow>;

/** Answers a query from rows in memory, for an adapter whose source cannot filter or sort. */
export function evaluateQuery(query: RowQuery | AggregateQuery, rowsOf: RowsOf): Tuple[] {
  const evaluator = new Evaluator(rowsOf);
  return 'select' in query ? evaluator.read(query) : evaluator.aggregate(query);
}

class Evaluator {
  private readonly indexes = new Map<Field, Map<unknown, AnyRow[]>>();
  /** Without these answers, relation filters that go back and forth would take exponential time. */
  private readonly answers = new Map<Condition, Map<unknown, boolean>>();

  constructor(private readonly rowsOf: RowsOf) {}

  read(query: RowQuery): Tuple[] {
    const { per, offset = 0, limit = Infinity } = query;
    const groups = per
      ? per.values.map((value) => this.having(per.field, value))
      : [[...this.rowsOf(query.model)]];
    return groups
      .flatMap((rows) => this.matchingInOrder(rows, query).slice(offset, offset + limit))
      .slice(0, per?.total)
      .map((row) => query.select.map((term) => detach(term.field, this.value(term, row))));
  }

  aggregate({ model, where, groupBy: terms, measures, limit }: AggregateQuery): Tuple[] {
    const rows = [...this.rowsOf(model)].filter((row) => this.matches(where, row));
    const keyOf = (row: AnyRow): unknown[] => terms.map((term) => this.value(term, row));
    const groups = terms.length ? groupBy(rows, (row) => identity(keyOf(row))).values() : [rows];
    return [...groups]
      .slice(0, limit)
      .map((group) => [...keyOf(group[0]!), ...measures.map((one) => this.measure(one, group))]);
  }

  private matchingInOrder(rows: readonly AnyRow[], { where, orderBy }: RowQuery): AnyRow[] {
    return rows
      .filter((row) => this.matches(where, row))
      .map((row) => ({ row, values: orderBy.map(({ term }) => this.value(term, row)) }))
      .sort((a, b) => {
        for (const [index, { term, descending }] of orderBy.entries()) {
          const order = compareValues(term.field.type, a.values[index], b.values[index]);
          if (order !== 0) return descending ? -order : order;
        }
        return 0;
      })
      .map(({ row }) => row);
  }

  private measure({ fn, term }: Measure, rows: readonly AnyRow[]): unknown {
    if (!term) return rows.length;
    const { type } = term.field;
    const values = rows.map((row) => this.value(term, row)).filter((value) => value !== null);
    if (fn === 'count') return values.length;
    if (values.length === 0) return null;
    if (fn === 'sum') {
      const addends = type.kind === 'int32' ? (values as number[]).map(BigInt) : values;
      return addends.reduce<unknown>((a, b) => (a === null ? b : add(type, a, b)), null);
    }
    return values.reduce((a, b) => (compareValues(type, a, b) < 0 === (fn === 'min') ? a : b));
  }

  private matches(condition: Condition, row: AnyRow): boolean {
    switch (condition.op) {
      case 'and':
        return condition.of.every((part) => this.matches(part, row));
      case 'or':
        return condition.of.some((part) => this.matches(part, row));
      case 'not':
        return !this.matches(condition.of, row);
      case 'exists': {
        const value = this.value(condition.term, row);
        const answers = this.answers.get(condition) ?? new Map<unknown, boolean>();
        this.answers.set(condition, answers);
        const found =
          answers.get(value) ??
          this.having(condition.other, value).some((other) => this.matches(condition.where, other));
        answers.set(value, found);
        return found;
      }
      default:
        return testValue(condition, this.value(condition.term, row));
    }
  }

  private value({ join, field, when }: Term, row: AnyRow): unknown {
    const holder = this.follow(join, row);
    return holder && this.matches(when, holder) ? (holder[field.name] ?? null) : null;
  }

  private follow(join: Join | undefined, row: AnyRow): AnyRow | undefined {
    if (!join) return row;
    const key = this.value({ join: join.from, field: join.ref, when: join.when }, row);
    const [target] = this.having(join.ref.ref.target.key[0]!, key);
    return target && this.matches(join.where, target) ? target : undefined;
  }

  private having(field: Field, value: unknown): readonly AnyRow[] {
    if (value === null) return [];
    let index = this.indexes.get(field);
    if (!index) {
      index = groupBy(this.rowsOf(field.model), (row) => row[field.name]);
      this.indexes.set(field, index);
    }
    return index.get(value) ?? [];
  }
}

/** A copy of a list or JSON value, so that a caller who changes it leaves the stored row alone. */
export function detach({ type }: Field, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  return type.kind === 'list' ? [...(value as unknown[])] : JSON.parse(JSON.stringify(value));
}
