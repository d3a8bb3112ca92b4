import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  type Model,
  type NewRow,
  openThrowawayStore,
  type Row,
  type Store,
  type StoreOptions,
  type Unguarded,
  type Viewer,
} from '@mosspole/data';
import {
  execute,
  type ExecutionArgs,
  type ExecutionResult,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  parse,
  subscribe,
  validate,
} from 'graphql';
import { createContext } from '../execution/context.js';

export interface TestApiOptions extends Pick<StoreOptions, 'models' | 'sources'> {
  readonly schema: GraphQLSchema;
  /** `memory:` by default; `sqlite:` for a temporary file; or the URL of an empty database. */
  readonly database?: StoreOptions['database'];
}

export interface RunOptions {
  /** Without one, the operation is anonymous. */
  readonly viewer?: Viewer | null;
  readonly variables?: Readonly<Record<string, unknown>>;
  readonly operationName?: string;
  /** More entries for the context. */
  readonly context?: object;
}

/** A response as a client would parse it. */
export interface TestResponse<Data> {
  readonly data?: Data | null;
  readonly errors?: readonly GraphQLFormattedError[];
}

type AnyData = Record<string, unknown>;

/** A schema on a store of its own. */
export interface TestApi {
  readonly store: Store;
  /** Adds rows, with no access rule in the way. */
  seed<M extends Model>(model: M, rows: readonly NewRow<M>[]): Promise<Row<Unguarded<M>>[]>;
  /** Runs a query or mutation, and gives the text of each statement that it took. */
  run<Data = AnyData>(
    source: string,
    options?: RunOptions,
  ): Promise<TestResponse<Data> & { statements: string[] }>;
  /** Starts a subscription, which hears every change from then on. Rejects if it is refused. */
  subscribe<Data = AnyData>(
    source: string,
    options?: RunOptions,
  ): Promise<AsyncIterableIterator<TestResponse<Data>>>;
  close(): Promise<void>;
}

/** Opens a throwaway store, with tables made straight from the models, to run operations on. */
export async function createTestApi({
  schema,
  database = 'memory:',
  ...options
}: TestApiOptions): Promise<TestApi> {
  const folder = database === 'sqlite:' ? await mkdtemp(join(tmpdir(), 'mosspole-')) : undefined;
  const store = await openThrowawayStore({
    ...options,
    database: folder ? `sqlite:${join(folder, 'test.db')}` : database,
  });

  const prepare = (
    source: string,
    run: RunOptions,
    statements: string[],
  ): ExecutionArgs | ExecutionResult => {
    let document;
    try {
      document = parse(source);
    } catch (error) {
      if (error instanceof GraphQLError) return { errors: [error] };
      throw error;
    }
    const errors = validate(schema, document);
    if (errors.length > 0) return { errors };
    const { viewer, variables: variableValues, operationName } = run;
    const context = createContext({
      store,
      viewer,
      onStatement: (text) => void statements.push(text),
    });
    return {
      schema,
      document,
      variableValues,
      operationName,
      contextValue: { ...run.context, ...context },
    };
  };

  return {
    store,
    seed: <M extends Model>(model: M, rows: readonly NewRow<M>[]) =>
      store
        .session()
        .repo(model)
        .dangerouslySkipRules()
        .createMany(rows as NewRow<Unguarded<M>>[]),
    async run(source, run = {}) {
      const statements: string[] = [];
      const args = prepare(source, run, statements);
      return { ...asSent('schema' in args ? await execute(args) : args), statements };
    },
    async subscribe<Data>(source: string, run: RunOptions = {}) {
      const args = prepare(source, run, []);
      const events = 'schema' in args ? await subscribe(args) : args;
      if (!(Symbol.asyncIterator in events)) throw events.errors![0]!;
      const sent = ({
        done,
        value,
      }: IteratorResult<ExecutionResult, void>): IteratorResult<TestResponse<Data>> =>
        done ? { done, value } : { done: false, value: asSent<Data>(value) };
      const responses: AsyncIterableIterator<TestResponse<Data>> = {
        next: () => events.next().then(sent),
        return: () => events.return().then(sent),
        [Symbol.asyncIterator]: () => responses,
      };
      return responses;
    },
    async close() {
      await store.close();
      if (folder) await rm(folder, { recursive: true, force: true });
    },
  };
}

function asSent<Data = never>(result: ExecutionResult): TestResponse<Data> {
  return JSON.parse(JSON.stringify(result)) as TestResponse<Data>;
}
