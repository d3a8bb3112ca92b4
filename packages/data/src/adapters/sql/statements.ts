import { LRUCache } from 'lru-cache';
import type { AggregateQuery, RowQuery, Tuple } from '../../query/query.js';
import { Shape } from '../../query/shape.js';
import type { Dialect, Sql } from './dialect.js';
import type { Statement } from './driver.js';
import { type CompiledSelect, compileSelect } from './select.js';

export type Run = (statement: Statement) => Promise<Tuple[]>;

/** Compiles each shape of statement once. */
export class Statements {
  private readonly compiled = new LRUCache<string, CompiledSelect>({
    max: 1000,
    maxSize: 4_000_000,
    sizeCalculation: ({ text }, key) => text.length + key.length,
  });

  private readonly texts = new LRUCache<string, string>({
    maxSize: 1_000_000,
    sizeCalculation: (text) => text.length,
  });

  constructor(private readonly dialect: Dialect) {}

  async read(query: RowQuery | AggregateQuery, run: Run): Promise<Tuple[]> {
    const shape = new Shape(query);
    let select = this.compiled.get(shape.key);
    if (!select) this.compiled.set(shape.key, (select = compileSelect(query, shape, this.dialect)));
    return select.decode(await run(select.statement(shape.values)));
  }

  /** The text of a statement that is the same whenever its key is. */
  text(key: string, make: () => Sql): string {
    let text = this.texts.get(key);
    if (!text) this.texts.set(key, (text = make().compile(this.dialect.compiler).sql));
    return text;
  }
}
