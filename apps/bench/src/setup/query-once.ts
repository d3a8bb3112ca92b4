import pg from 'pg';

export type Row = Record<string, unknown>;

/** Runs a statement on a PostgreSQL connection of its own, so that none stays open under load. */
export async function queryOnce(url: string, text: string, values?: unknown[]): Promise<Row[]> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // The query rejects with the same error.
  client.on('error', () => undefined);
  await client.connect();
  return (await client.query<Row>(text, values).finally(() => client.end())).rows;
}
