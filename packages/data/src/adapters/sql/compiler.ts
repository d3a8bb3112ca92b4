import {
  type DialectAdapter,
  DummyDriver,
  Kysely,
  type QueryCompiler,
  type QueryExecutorProvider,
  SqliteIntrospector,
} from 'kysely';

/** A Kysely that compiles SQL and never runs it, since its drivers cannot prepare statements. */
export function coldKysely(
  adapter: DialectAdapter,
  compiler: QueryCompiler,
): QueryExecutorProvider {
  return new Kysely({
    dialect: {
      createAdapter: () => adapter,
      createQueryCompiler: () => compiler,
      createDriver: () => new DummyDriver(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  });
}
