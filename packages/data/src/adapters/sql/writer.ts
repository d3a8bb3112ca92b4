import { sql } from 'kysely';
import type { AnyRow, Field, Key, ModelInfo } from '../../model/info.js';
import { identity, keyOf, rowIdentity } from '../../model/keys.js';
import { byKeys, plain } from '../../query/conditions.js';
import type { Condition, Tuple, ValueCondition } from '../../query/query.js';
import { toRow } from '../../query/rows.js';
import { compareValues } from '../../values/compare.js';
import type { Dialect, Sql } from './dialect.js';
import { FromClause } from './from-clause.js';
import type { Run, Statements } from './statements.js';
import { hasBigIntegers, tupleDecoder } from './select.js';

/** Bounds on one insert, below SQLite's limit on parameters and MySQL's on a packet. */
const INSERT_VALUES = 10_000;
const INSERT_CHARACTERS = 2_000_000;

/** The statements that change one model's table. */
export class SqlWriter {
  constructor(
    private readonly model: ModelInfo,
    private readonly dialect: Dialect,
    private readonly statements: Statements,
    private readonly run: Run,
  ) {}

  async insert(rows: readonly AnyRow[]): Promise<AnyRow[]> {
    const stored: AnyRow[][] = [];
    for (const batch of this.batches(rows)) stored.push(await this.insertBatch(batch));
    return stored.flat();
  }

  async update(keys: readonly Key[], values: AnyRow): Promise<void> {
    const set = this.fieldsIn(values).map(
      (field) => sql`${sql.id(field.column)} = ${this.encode(field, values)}`,
    );
    for (const rows of byKeys(this.model, keys)) {
      await this.execute(sql`update ${this.table} set ${sql.join(set)} where ${this.where(rows)}`);
    }
  }

  async delete(keys: readonly Key[]): Promise<void> {
    for (const rows of byKeys(this.model, keys)) {
      await this.execute(sql`delete from ${this.table} where ${this.where(rows)}`);
    }
  }

  private get table(): Sql {
    return sql.id(this.model.table);
  }

  /** Runs of rows that set the same fields and fit in one statement. */
  private *batches(rows: readonly AnyRow[]): Generator<Batch> {
    let batch: Batch | undefined;
    let characters = 0;
    for (const row of rows) {
      const fields = this.fieldsIn(row);
      const values = fields.map((field) => this.encode(field, row));
      const size = values.reduce<number>((sum, value) => sum + String(value).length, 0);
      const fits =
        batch?.fields.length === fields.length &&
        batch.fields.every((field, index) => field === fields[index]) &&
        fields.length > 0 &&
        batch.rows.length * fields.length < INSERT_VALUES &&
        characters + size < INSERT_CHARACTERS;
      if (!batch || !fits) {
        if (batch) yield batch;
        batch = { fields, rows: [], values: [] };
        characters = 0;
      }
      batch.rows.push(row);
      batch.values.push(...values);
      characters += size;
    }
    if (batch) yield batch;
  }

  private async insertBatch({ fields, rows, values }: Batch): Promise<AnyRow[]> {
    const { model, dialect } = this;
    const { counter } = model;
    const counted = counter !== undefined && !fields.includes(counter);
    const types = model.fields.map(({ type }) => type);
    const text = this.insertText(fields, rows.length);
    const returned = await this.run({
      text,
      parameters: values,
      bigIntegers: hasBigIntegers(types),
    });
    const tuples = dialect.insertedIds
      ? await this.readInserted(rows, counted ? dialect.insertedIds : undefined)
      : tupleDecoder(types, dialect)(returned);
    const stored = tuples.map((tuple) => toRow(model.fields, tuple));

    // No engine promises the order of these rows.
    if (counter) {
      stored.sort((a, b) => compareValues(counter.type, a[counter.name], b[counter.name]));
      if (counted) return stored;
      const advance = dialect.advanceCounter?.(model, counter, stored.at(-1)?.[counter.name]);
      if (advance) await this.execute(advance);
    }
    const byKey = new Map(stored.map((row) => [rowIdentity(model, row), row]));
    return rows.map((row, index) => byKey.get(identity(keyOf(model, row))) ?? stored[index]!);
  }

  private insertText(fields: readonly Field[], count: number): string {
    const { model, dialect } = this;
    return this.statements.text(
      `${count} ${model.name} ${fields.map(({ name }) => name).join()}`,
      () => {
        const row = sql`(${sql.join(fields.map(() => null))})`;
        const values = sql`(${columns(fields)}) values ${sql.join(Array<Sql>(count).fill(row))}`;
        const returning = dialect.insertedIds ? sql`` : sql` returning ${columns(model.fields)}`;
        return sql`insert into ${this.table} ${fields.length > 0 ? values : dialect.emptyInsert}${returning}`;
      },
    );
  }

  private async readInserted(rows: AnyRow[], ids?: Sql): Promise<Tuple[]> {
    const { model } = this;
    let keys = rows.map((row) => keyOf(model, row));
    if (ids) {
      const [first, step] = (await this.execute(ids))[0]!.map((raw) => BigInt(raw as string));
      const asId = model.counter?.type.kind === 'int32' ? Number : BigInt;
      keys = rows.map((_, index) => [asId(first! + BigInt(index) * step!)]);
    }
    const select = model.fields.map(plain);
    const tuples: Tuple[][] = [];
    for (const where of byKeys(model, keys)) {
      tuples.push(await this.statements.read({ model, select, where, orderBy: [] }, this.run));
    }
    return tuples.flat();
  }

  private fieldsIn(row: AnyRow): Field[] {
    return this.model.fields.filter(({ name }) => row[name] !== undefined);
  }

  private encode({ name, type }: Field, row: AnyRow): unknown {
    return row[name] === null ? null : this.dialect.encode(type, row[name]);
  }

  private where(condition: Condition): Sql {
    const from = new FromClause(
      this.model,
      this.dialect,
      (source) => (encode) => sql.val(encode((source as ValueCondition).value as never)),
      false,
    );
    return from.where(condition);
  }

  private execute(statement: Sql): Promise<Tuple[]> {
    const { sql: text, parameters } = statement.compile(this.dialect.compiler);
    return this.run({ text, parameters });
  }
}

interface Batch {
  readonly fields: readonly Field[];
  readonly rows: AnyRow[];
  /** Of all its rows, one row after another. */
  readonly values: unknown[];
}

function columns(fields: readonly Field[]): Sql {
  return sql.join(fields.map(({ column }) => sql.id(column)));
}
