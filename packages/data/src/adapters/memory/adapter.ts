import type { ModelInfo } from '../../model/info.js';
import { evaluateQuery } from '../../query/evaluate.js';
import type { AggregateQuery, RowQuery, Tuple } from '../../query/query.js';
import { Mutex } from '../../store/mutex.js';
import type { Adapter, AdapterTransaction, Trace } from '../contract.js';
import { Table } from './table.js';

export type Tables = ReadonlyMap<ModelInfo, Table>;

/** Where tables rest between transactions. */
export interface Shelf {
  readonly name: string;
  open(models: readonly ModelInfo[]): Promise<void>;
  load(): Promise<Tables>;
  /** Replaces `previous`, which `load` gave, with `next`. */
  save(next: Tables, previous: Tables): Promise<void>;
}

/** Rows that live as long as the process. Every statement scans, so it suits tests and demos. */
export function memory(): Adapter {
  let tables: Tables = new Map();
  return tableAdapter({
    name: 'memory',
    open: async (models) => void (tables = new Map(models.map((one) => [one, new Table(one)]))),
    load: async () => tables,
    save: async (next) => void (tables = next),
  });
}

/** An adapter over tables in memory. Transactions take turns, and readers see only what is saved. */
export function tableAdapter(shelf: Shelf): Adapter {
  const turns = new Mutex();
  const read = async (query: RowQuery | AggregateQuery, trace?: Trace): Promise<Tuple[]> =>
    answer(query, await shelf.load(), trace);
  return {
    name: shelf.name,
    joins: true,
    atomic: true,
    open: (models) => shelf.open(models),
    read,
    aggregate: read,
    async begin(trace) {
      const release = await turns.acquire();
      try {
        return transaction(shelf, await shelf.load(), release, trace);
      } catch (error) {
        release();
        throw error;
      }
    },
    ping: async () => void (await shelf.load()),
    close: async () => (await turns.acquire())(),
  };
}

function answer(query: RowQuery | AggregateQuery, tables: Tables, trace?: Trace): Tuple[] {
  const end = trace?.(`${'select' in query ? 'read' : 'aggregate'} ${query.model.name}`);
  const tuples = evaluateQuery(query, (model) => tables.get(model)!.rows.values());
  end?.();
  return tuples;
}

function transaction(
  shelf: Shelf,
  start: Tables,
  release: () => void,
  trace: Trace | undefined,
): AdapterTransaction {
  let tables = start;
  const put = (verb: string, table: Table): void => {
    trace?.(`${verb} ${table.model.name}`)?.();
    tables = new Map(tables).set(table.model, table);
  };
  return {
    read: async (query) => answer(query, tables, trace),
    aggregate: async (query) => answer(query, tables, trace),
    async insert(model, rows) {
      const { table, stored } = tables.get(model)!.insert(rows);
      put('insert', table);
      return stored.map((row) => ({ ...row }));
    },
    update: async (model, keys, values) => put('update', tables.get(model)!.update(keys, values)),
    delete: async (model, keys) => put('delete', tables.get(model)!.delete(keys)),
    async savepoint() {
      const saved = tables;
      return { release: async () => {}, rollback: async () => void (tables = saved) };
    },
    async commit() {
      if (tables !== start) await shelf.save(tables, start);
      release();
    },
    rollback: async () => release(),
  };
}
