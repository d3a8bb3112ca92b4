import type { GraphQLSchema } from 'graphql';
import * as shipped from '@mosspole/schema';
import type { Model, Viewer } from 'mosspole/data';
import { createTestApi } from 'mosspole/testing';

export { deepStrictEqual as same } from 'node:assert';

/** Runs a page's operations in order, and prints their responses. */
export async function run(
  own: { schema: GraphQLSchema; models: Model[] } | undefined,
  operations: { source: string; viewer: Viewer | null }[],
) {
  const { schema, models } = own ?? shipped;
  const api = await createTestApi({ schema, models });
  if (!own) await shipped.addSampleRows(api.store);
  const responses = [];
  for (const { source, viewer } of operations) {
    const { data, errors = null } = source.startsWith('subscription')
      ? await api.subscribe(source, { viewer }).then(() => ({ data: {}, errors: null }))
      : await api.run(source, { viewer });
    responses.push({ data, errors });
  }
  await api.close();
  console.log(JSON.stringify(responses));
}
