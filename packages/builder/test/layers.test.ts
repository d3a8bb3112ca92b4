import fc from 'fast-check';
import { execute, parse, validate } from 'graphql';
import { respondDirectly, startOperation } from '@mosspole/builder';
import { places } from '../../data/test/support/places';
import { openNotebook, viewers } from './support/notebook';
import { chooserFor, choosers, randomQuery } from './support/random-query';
import { addRows, randomRows } from './support/random-rows';

/** One request down one layer, as a server would send it. */
async function answer(book, layer, { document, operationName, variables, viewer }) {
  // A small page makes some lists overflow, so that errors are compared too.
  const { context } = startOperation({
    store: book.store,
    viewer,
    pageSize: 8,
    lookAhead: layer !== 'batching',
  });
  const request = { schema: book.schema, document, operationName };
  const direct =
    layer === 'direct' ? await respondDirectly({ ...request, variables, context }) : undefined;
  const result =
    direct ?? (await execute({ ...request, variableValues: variables, contextValue: context }));
  return { direct: direct !== undefined, ...JSON.parse(JSON.stringify(result)) };
}

/**
 * graphql-js lists errors as they happen, and drops those under a field that an earlier one has
 * made null. Where several race, which are listed depends on timing; what is null does not.
 */
function nulledBy({ data, errors = [] }) {
  const nullAt = (path) => {
    let value = data;
    const end = path.findIndex((key) => value === null || (value = value[key]) === null);
    return data === null ? '' : path.slice(0, end + 1).join('.');
  };
  return [
    ...new Set(errors.map(({ path = [] }) => (data === undefined ? '' : nullAt(path)))),
  ].sort();
}

describe.each(places)('on %s', (kind) => {
  test('batching, look-ahead and the direct response give one answer', async () => {
    const book = await openNotebook(kind);
    const seen = { requests: 0, direct: 0, errors: 0 };
    try {
      await addRows(book, randomRows(chooserFor(3)));
      const agree = async (choose) => {
        const plain = choose.chance(60);
        const { source, operations } = randomQuery(
          book.schema,
          choose,
          plain ? /shout|double|self|Aggregate/ : undefined,
        );
        const document = parse(source);
        fc.pre(validate(book.schema, document).length === 0);
        // The document stays the same object, so all of these share its cached plans.
        for (const viewer of Object.values(viewers)) {
          const { operationName, variables } = choose.pick(operations);
          const request = { document, operationName, variables: variables(), viewer };
          const { direct: _, ...batched } = await answer(book, 'batching', request);
          const { direct: __, ...ahead } = await answer(book, 'look-ahead', request);
          const { direct, ...written } = await answer(book, 'direct', request);
          for (const other of [ahead, written]) {
            expect({ source, data: JSON.stringify(other.data) }).toEqual({
              source,
              data: JSON.stringify(batched.data),
            });
            expect(nulledBy(other)).toEqual(nulledBy(batched));
            for (const error of other.errors ?? []) {
              const twin = batched.errors.find(({ path }) => String(path) === String(error.path));
              if (twin) expect(error).toEqual(twin);
            }
          }
          seen.requests++;
          seen.direct += Number(direct);
          seen.errors += Number(batched.errors !== undefined);
        }
      };
      await fc.assert(fc.asyncProperty(choosers, agree), {
        seed: 7,
        numRuns: 80,
        endOnFailure: true,
      });
    } finally {
      await book.close();
    }
    expect(seen.direct).toBeGreaterThan(seen.requests / 10);
    expect(seen.errors).toBeGreaterThan(seen.requests / 10);
  });
});
