import pg from 'pg';
import type { Tuple } from '../../../query/query.js';
import type { Statement } from '../driver.js';

/** Keeps each row as the protocol gives it, an array of text, with no parser and no copy. */
class TupleQuery extends pg.Query {
  readonly tuples: Tuple[] = [];

  handleRowDescription(): void {}

  handleDataRow({ fields }: { fields: Tuple }): void {
    this.tuples.push(fields);
  }
}

export function send(
  client: pg.PoolClient,
  { text, parameters }: Statement,
  name?: string,
): Promise<Tuple[]> {
  return new Promise((resolve, reject) => {
    const query = new TupleQuery(text, parameters, (error) => {
      if (!error) return resolve(query.tuples);
      // These quote whole rows, secrets included, and errors are logged.
      if (error instanceof pg.DatabaseError && error.code !== '23505') {
        error.detail = error.where = undefined;
      }
      reject(error);
    });
    // Given a whole config object, pg would copy it property by property.
    client.query(Object.assign(query, { name }));
  });
}
