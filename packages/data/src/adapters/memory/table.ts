import type { AnyRow, Key, ModelInfo } from '../../model/info.js';
import { identity, rowIdentity } from '../../model/keys.js';
import { detach } from '../../query/evaluate.js';
import { duplicate } from '../failures.js';

/** One model's rows. A write gives a new table, so an old one serves as a snapshot. */
export class Table {
  constructor(
    readonly model: ModelInfo,
    readonly rows: ReadonlyMap<unknown, AnyRow> = new Map(),
    /** The highest value that the counter has had. */
    readonly counted = 0n,
  ) {}

  insert(added: readonly AnyRow[]): { table: Table; stored: AnyRow[] } {
    const { model } = this;
    const { counter } = model;
    const rows = new Map(this.rows);
    let { counted } = this;
    const stored = added.map((given) => {
      const row = { ...given };
      if (counter) {
        row[counter.name] ??= counter.type.kind === 'int32' ? Number(counted + 1n) : counted + 1n;
        const value = BigInt(row[counter.name] as number | bigint);
        if (value > counted) counted = value;
      }
      for (const field of model.fields) row[field.name] = detach(field, row[field.name] ?? null);
      const key = rowIdentity(model, row);
      if (rows.has(key)) throw duplicate(model, model.key);
      rows.set(key, row);
      return row;
    });
    return { table: new Table(model, rows, counted).checkUnique(), stored };
  }

  update(keys: readonly Key[], values: AnyRow): Table {
    const rows = new Map(this.rows);
    for (const key of keys.map(identity)) {
      if (rows.has(key)) rows.set(key, { ...rows.get(key), ...values });
    }
    return new Table(this.model, rows, this.counted).checkUnique();
  }

  delete(keys: readonly Key[]): Table {
    const rows = new Map(this.rows);
    for (const key of keys) rows.delete(identity(key));
    return new Table(this.model, rows, this.counted);
  }

  private checkUnique(): this {
    for (const fields of this.model.unique) {
      const seen = new Set<unknown>();
      for (const row of this.rows.values()) {
        const values = fields.map(({ name }) => row[name]);
        if (values.includes(null)) continue;
        if (seen.has(identity(values))) throw duplicate(this.model, fields);
        seen.add(identity(values));
      }
    }
    return this;
  }
}
