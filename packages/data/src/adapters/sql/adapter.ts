import type { AggregateQuery, RowQuery, Tuple } from '../../query/query.js';
import type { Adapter, Trace } from '../contract.js';
import type { Driver } from './driver.js';
import { execute, translate } from './execute.js';
import { SqlReader } from './reader.js';
import { command, SqlTransaction } from './transaction.js';

/** The adapter of every SQL engine. Its tables are made by migrations, not by `open`. */
export function sqlAdapter(name: string, driver: Driver): Adapter {
  const reader = new SqlReader(driver.dialect);
  const read = (query: RowQuery | AggregateQuery, trace?: Trace): Promise<Tuple[]> =>
    reader.read(query, (statement) => execute(driver, driver, statement, trace));
  return {
    name,
    joins: true,
    atomic: true,
    open: async () => {},
    read,
    aggregate: read,
    async begin(trace) {
      const connection = await driver.connect().catch((error: unknown) => {
        throw translate(driver, error);
      });
      const transaction = new SqlTransaction(driver, connection, reader, trace);
      try {
        await transaction.begin();
      } catch (error) {
        await transaction.rollback();
        throw error;
      }
      return transaction;
    },
    ping: async () => void (await execute(driver, driver, command('select 1'), undefined)),
    close: () => driver.close(),
  };
}
