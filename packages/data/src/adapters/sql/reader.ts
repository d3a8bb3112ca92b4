import { LRUCache } from 'lru-cache';
import type { AggregateQuery, RowQuery, Tuple } from '../../query/query.js';
import { Shape } from '../../query/shape.js';
import type { Dialect } from './dialect.js';
import type { Statement } from './driver.js';
import { type CompiledSelect, compileSelect } from './select.js';

export type Run = (statement: Statement) => Promise<Tuple[]>;

/** Runs queries, and compiles each shape of query once. */
export class SqlReader {
  private readonly compiled = new LRUCache<string, CompiledSelect>({
    max: 1000,
    maxSize: 4_000_000,
    sizeCalculation: ({ text }, key) => text.length + key.length,
  });

  constructor(private readonly dialect: Dialect) {}

  async read(query: RowQuery | AggregateQuery, run: Run): Promise<Tuple[]> {
    const shape = new Shape(query);
    let select = this.compiled.get(shape.key);
    if (!select) this.compiled.set(shape.key, (select = compileSelect(query, shape, this.dialect)));
    return select.decode(await run(select.statement(shape.values)));
  }
}
