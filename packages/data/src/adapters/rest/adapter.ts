import type { ModelInfo } from '../../model/info.js';
import { evaluateQuery } from '../../query/evaluate.js';
import type { AggregateQuery, RowQuery, Tuple } from '../../query/query.js';
import type { Adapter, AdapterTransaction, Trace } from '../contract.js';
import { Candidates } from './candidates.js';
import { Client } from './client.js';
import { modelFor, type RestOptions, settingsOf } from './options.js';
import { Resource } from './resource.js';

const nothing = async (): Promise<void> => {};

/**
 * Keeps one model in an HTTP resource that speaks JSON. It has no joins and no transactions, and
 * refuses a query that would have to fetch more than `maxRows` rows.
 */
export function rest(options: RestOptions): Adapter {
  const settings = settingsOf(options);
  const client = new Client(settings);
  let model: ModelInfo;
  const resource = (trace?: Trace): Resource => new Resource(model, settings, client, trace);
  const read = async (query: RowQuery | AggregateQuery, trace?: Trace): Promise<Tuple[]> => {
    const rows = await new Candidates(resource(trace), query).fetch();
    return evaluateQuery(query, () => rows);
  };
  return {
    name: 'a REST service',
    joins: false,
    atomic: false,
    open: async (models) => void (model = modelFor(settings, models)),
    read,
    aggregate: read,
    begin: async (trace): Promise<AdapterTransaction> => ({
      read: (query) => read(query, trace),
      aggregate: (query) => read(query, trace),
      insert: (_model, rows) => Promise.all(rows.map((row) => resource(trace).create(row))),
      async update(_model, keys, values) {
        for (const [id] of keys) await resource(trace).update(id, values);
      },
      async delete(_model, keys) {
        for (const [id] of keys) await resource(trace).delete(id);
      },
      savepoint: async () => ({ release: nothing, rollback: nothing }),
      commit: nothing,
      rollback: nothing,
    }),
    // Another service's outage must not take every instance out of its load balancer.
    ping: nothing,
    close: nothing,
  };
}
