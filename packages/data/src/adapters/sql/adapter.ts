import type { AnyRow, ModelInfo } from '../../model/info.js';
import type { AggregateQuery, RowQuery, Tuple } from '../../query/query.js';
import type { Adapter, Trace } from '../contract.js';
import type { Driver } from './driver.js';
import { execute, translate } from './execute.js';
import { type Run, Statements } from './statements.js';
import { command, SqlTransaction } from './transaction.js';
import { SqlWriter } from './writer.js';

/** The adapter of every SQL engine. Its tables are made by migrations, not by `open`. */
export function sqlAdapter(name: string, driver: Driver): Adapter {
  const statements = new Statements(driver.dialect);
  const read = (query: RowQuery | AggregateQuery, trace?: Trace): Promise<Tuple[]> =>
    statements.read(query, (statement) => execute(driver, driver, statement, trace));
  const insertAlone = async (model: ModelInfo, row: AnyRow, trace?: Trace): Promise<AnyRow> => {
    const run: Run = (statement) => execute(driver, driver, statement, trace, model);
    return (await new SqlWriter(model, driver.dialect, statements, run).insert([row]))[0]!;
  };
  return {
    name,
    joins: true,
    atomic: true,
    checksReferences: true,
    insertAlone: driver.insertsAlone ? insertAlone : undefined,
    open: async () => {},
    read,
    aggregate: read,
    async begin(trace) {
      const connection = await driver.connect().catch((error: unknown) => {
        throw translate(driver, error);
      });
      const transaction = new SqlTransaction(driver, connection, statements, trace);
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
