import { sql } from 'kysely';
import type { Field, ModelInfo } from '../../model/info.js';
import { ALWAYS, canBeNull } from '../../query/conditions.js';
import type { Condition, Join, Sort, Term, ValueCondition } from '../../query/query.js';
import type { ValueSource } from '../../query/shape.js';
import type { Bind, Dialect, Sql } from './dialect.js';

const COMPARISONS = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' };

type Exists = Extract<Condition, { op: 'exists' }>;

/**
 * The tables of one statement, and SQL for the terms and conditions over them. Joins are added as
 * terms need them, so `tables()` is called last.
 */
export class FromClause {
  readonly root: Sql;
  private readonly aliases = new Map<Join, Sql>();
  private readonly joins: Sql[] = [];
  private aliasCount = 0;

  constructor(
    private readonly model: ModelInfo,
    private readonly dialect: Dialect,
    private readonly bind: (source: ValueSource) => Bind,
    /** `update` and `delete` name the table, since not every engine lets them have an alias. */
    private readonly aliased = true,
  ) {
    this.root = aliased ? this.newAlias() : sql.id(model.table);
  }

  tables(): Sql {
    const first = this.aliased ? sql`${sql.id(this.model.table)} as ${this.root}` : this.root;
    return sql.join([first, ...this.joins], sql` `);
  }

  where(condition: Condition): Sql {
    return this.condition(condition, this.root, false);
  }

  term(term: Term, row: Sql = this.root): Sql {
    const holder = term.join ? this.aliasOf(term.join) : row;
    const value = sql`${holder}.${sql.id(term.field.column)}`;
    if (term.when === ALWAYS) return value;
    return sql`case when ${this.condition(term.when, holder, false)} then ${value} end`;
  }

  /** `held` stands for the term's value outside the subquery that read it. */
  sort({ term, descending }: Sort, held: Sql = this.term(term)): Sql {
    const value = this.dialect.comparable(term.field, held);
    if (canBeNull(term)) return this.dialect.sortNullable(value, descending);
    return descending ? sql`${value} desc` : value;
  }

  private newAlias(): Sql {
    return sql.raw(`t${this.aliasCount++}`);
  }

  private aliasOf(join: Join): Sql {
    let alias = this.aliases.get(join);
    if (!alias) {
      const { target } = join.ref.ref;
      const reference = this.term({ join: join.from, field: join.ref, when: join.when });
      alias = this.newAlias();
      const on = this.linked(reference, target.key[0]!, alias, join.where, false);
      this.joins.push(sql`left join ${sql.id(target.table)} as ${alias} on ${on}`);
      this.aliases.set(join, alias);
    }
    return alias;
  }

  private linked(value: Sql, other: Field, row: Sql, where: Condition, nested: boolean): Sql {
    const link = sql`${row}.${sql.id(other.column)} = ${value}`;
    return where === ALWAYS ? link : sql`${link} and ${this.condition(where, row, nested)}`;
  }

  // SQL's null acts as false everywhere but under `not`, so only `not` has to allow for it.
  private condition(condition: Condition, row: Sql, nested: boolean): Sql {
    switch (condition.op) {
      case 'and':
      case 'or': {
        if (condition.of.length === 0) return condition.op === 'and' ? sql`1 = 1` : sql`1 = 0`;
        const parts = condition.of.map((part) => this.condition(part, row, nested));
        return sql`(${sql.join(parts, sql.raw(` ${condition.op} `))})`;
      }
      case 'not': {
        const { of } = condition;
        if (of.op === 'isNull') return sql`${this.term(of.term, row)} is not null`;
        const inner = this.condition(of, row, nested);
        return of.op === 'exists' && !nested ? sql`not ${inner}` : sql`(${inner}) is not true`;
      }
      case 'isNull':
        return sql`${this.term(condition.term, row)} is null`;
      case 'isEmpty':
        return sql`${this.dialect.listLength(this.term(condition.term, row))} = 0`;
      case 'exists':
        return this.exists(condition, row, nested);
      default:
        return this.comparison(condition, this.term(condition.term, row));
    }
  }

  /**
   * A to-many subquery inside another is written so that it does not depend on the outer row. It
   * then runs once, where a filter that goes back and forth would otherwise take exponential time.
   */
  private exists({ term, other, where }: Exists, row: Sql, nested: boolean): Sql {
    const value = this.term(term, row);
    const alias = this.newAlias();
    const table = sql`${sql.id(other.model.table)} as ${alias}`;
    const toOne = other.model.key.length === 1 && other.model.key[0] === other;
    if (toOne || !nested) {
      return sql`exists (select 1 from ${table} where ${this.linked(value, other, alias, where, true)})`;
    }
    const values = sql`select ${alias}.${sql.id(other.column)} from ${table}`;
    return sql`${value} in (${values} where ${this.condition(where, alias, true)})`;
  }

  private comparison(condition: ValueCondition, stored: Sql): Sql {
    const { dialect } = this;
    const { op, term, fold } = condition;
    const { field } = term;
    const operand = this.bind(condition);
    const value = fold ? dialect.fold(stored) : dialect.comparable(field, stored);
    switch (op) {
      case 'in':
        return dialect.isIn(field, value, operand);
      case 'has':
        return dialect.has(stored, operand);
      case 'contains':
      case 'startsWith':
      case 'endsWith':
        return dialect.search(op, value, operand, field);
      default: {
        const parameter = operand((given) => dialect.encode(field.type, given));
        return sql`${value} ${sql.raw(COMPARISONS[op])} ${dialect.comparable(field, parameter)}`;
      }
    }
  }
}
