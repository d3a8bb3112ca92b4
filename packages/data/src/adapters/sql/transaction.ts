import type { AnyRow, Key, ModelInfo } from '../../model/info.js';
import type { AggregateQuery, RowQuery, Tuple } from '../../query/query.js';
import type { AdapterTransaction, Savepoint, Trace } from '../contract.js';
import type { Connection, Driver, Statement } from './driver.js';
import { execute } from './execute.js';
import type { Statements } from './statements.js';
import { SqlWriter } from './writer.js';

export class SqlTransaction implements AdapterTransaction {
  /** A connection runs one statement at a time. */
  private queue: Promise<unknown> = Promise.resolve();
  /**
   * After an error PostgreSQL turns a commit into a silent rollback, and MySQL may have ended the
   * transaction. So nothing runs until a savepoint from before the error has been rolled back.
   */
  private failure: { error: unknown } | undefined;
  private ended = false;
  private savepoints = 0;

  constructor(
    private readonly driver: Driver,
    private readonly connection: Connection,
    private readonly statements: Statements,
    private readonly trace: Trace | undefined,
  ) {}

  async begin(): Promise<void> {
    await this.run(command(this.driver.begin));
  }

  read(query: RowQuery | AggregateQuery): Promise<Tuple[]> {
    return this.statements.read(query, (statement) => this.run(statement));
  }

  aggregate(query: AggregateQuery): Promise<Tuple[]> {
    return this.read(query);
  }

  insert(model: ModelInfo, rows: readonly AnyRow[]): Promise<AnyRow[]> {
    return this.writer(model).insert(rows);
  }

  update(model: ModelInfo, keys: readonly Key[], values: AnyRow): Promise<void> {
    return this.writer(model).update(keys, values);
  }

  delete(model: ModelInfo, keys: readonly Key[]): Promise<void> {
    return this.writer(model).delete(keys);
  }

  async savepoint(): Promise<Savepoint> {
    const name = `savepoint s${++this.savepoints}`;
    await this.run(command(name));
    return {
      release: async () => void (await this.run(command(`release ${name}`))),
      rollback: () =>
        this.enqueue(async () => {
          await this.send(command(`rollback to ${name}`));
          this.failure = undefined;
        }),
    };
  }

  commit(): Promise<void> {
    return this.enqueue(async () => {
      if (this.failure) throw this.failure.error;
      await this.send(command('commit'));
      this.end(false);
    });
  }

  rollback(): Promise<void> {
    return this.enqueue(async () => {
      if (this.ended) return;
      const broken = await this.send(command('rollback')).then(
        () => false,
        () => true,
      );
      this.end(broken);
    });
  }

  private writer(model: ModelInfo): SqlWriter {
    const { driver, statements } = this;
    return new SqlWriter(model, driver.dialect, statements, (statement) =>
      this.run(statement, model),
    );
  }

  private run(statement: Statement, written?: ModelInfo): Promise<Tuple[]> {
    return this.enqueue(() => {
      // A read that was queued behind the end must not touch a connection that another now has.
      if (this.ended && !written) return execute(this.driver, this.driver, statement, this.trace);
      if (this.ended) throw new Error('The transaction has ended.');
      if (this.failure) throw this.failure.error;
      return this.send(statement, written);
    });
  }

  private async send(statement: Statement, written?: ModelInfo): Promise<Tuple[]> {
    try {
      return await execute(this.driver, this.connection, statement, this.trace, written);
    } catch (error) {
      this.failure ??= { error };
      throw error;
    }
  }

  private enqueue<T>(step: () => Promise<T>): Promise<T> {
    const result = this.queue.then(step);
    this.queue = result.catch(() => {});
    return result;
  }

  private end(broken: boolean): void {
    this.ended = true;
    this.connection.release(broken);
  }
}

export function command(text: string): Statement {
  return { text, parameters: [] };
}
