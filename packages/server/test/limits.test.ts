import { getIntrospectionQuery } from 'graphql';
import { startApp } from './support/app';
import { ask, openSocket, transports } from './support/clients';
import { Note } from './support/schema';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(' ');
const nested = (depth) => JSON.parse(`${'['.repeat(depth)}${']'.repeat(depth)}`);
const limitOf = ({ errors }) => errors?.map(({ extensions: e }) => `${e.code} ${e.limit}`).join();
const echo = 'query ($v: JSON) { echo(value: $v) }';

/** For a limit's value: the request of size n, and the largest n that passes. */
const cases = [
  ['tokens', 10, 10, (n) => ({ query: `{ ${'hello '.repeat(n - 2)}}` })],
  ['tokens', 10, 10, (n) => ({ query: `${'#\n'.repeat(n - 3)}{ hello }` })],
  ['depth', 5, 5, (n) => ({ query: `{ node { ${'next { '.repeat(n - 2)} id ${'}'.repeat(n)}` })],
  [
    'depth',
    5,
    5,
    (n) => ({
      query: `{ node { ...F } } fragment F on Node { ${'next { '.repeat(n - 2)} id ${'}'.repeat(n - 1)}`,
    }),
  ],
  [
    'fields',
    12,
    4,
    (n) => ({ query: `{ ${times(n, (i) => `a${i}: node { ...F }`)} } fragment F on Node { id }` }),
  ],
  ['comparisons', 45, 10, (n) => ({ query: `{ ${'hello '.repeat(n)}}` })],
  [
    'introspectionFields',
    110,
    2,
    (n) => ({ query: `{ __schema { ${times(n, (i) => `a${i}: types { name }`)} } }` }),
  ],
  [
    'mutationFields',
    3,
    3,
    (n) => ({
      query: `mutation { ...F } fragment F on Mutation { ${times(n, (i) => `a${i}: add(text: "")`)} }`,
    }),
  ],
  ['inputDepth', 4, 4, (n) => ({ query: echo, variables: { v: nested(n) } })],
  ['inputDepth', 4, 4, (n) => ({ query: `{ echo(value: ${JSON.stringify(nested(n))}) }` })],
  ['listSize', 6, 6, (n) => ({ query: echo, variables: { v: { list: Array(n).fill(0) } } })],
  ['listSize', 6, 6, (n) => ({ query: `{ sum(numbers: [${'1 '.repeat(n)}]) }` })],
  [
    'objects',
    20,
    10,
    (n) => ({ query: `{ a: nodes(count: 10) { id } b: nodes(count: ${n}) { id } }` }),
  ],
  [
    'values',
    30,
    10,
    (n) => ({ query: `{ nodes(count: ${n}) { id __typename text(length: 1) } }` }),
  ],
  ['values', 260, 10, (n) => ({ query: `{ nodes(count: ${n}) { a: id b: id } }` })],
  ['responseSize', 5000, 4, (n) => ({ query: `{ nodes(count: ${n}) { text(length: 1000) } }` })],
];

describe.each(transports)('over %s', (transport) => {
  test.each(cases)(
    '%s of %d lets the limit through and nothing more',
    async (name, value, most, make) => {
      const { url } = await startApp({ limits: { [name]: value } });
      expect(limitOf(await ask(url, transport, make(most)))).toBeUndefined();
      const refused = await ask(url, transport, make(most + 1));
      expect(limitOf(refused)).toBe(`LIMIT_EXCEEDED ${name}`);
      expect(refused.errors[0].message).toContain(String(value));
      expect(refused.data ?? null).toBeNull();
    },
  );

  test('a resolver that hangs is left behind', async () => {
    const { url } = await startApp({ limits: { timeout: 100 } });
    const response = await ask(url, transport, { query: '{ hello wait(ms: 600000) }' });
    expect([limitOf(response), response.data]).toEqual(['LIMIT_EXCEEDED timeout', null]);
  });
});

test('a mutation that runs out of time says that earlier fields are saved, and saves no more', async () => {
  const { query, store } = await startApp({ limits: { timeout: 1000 } });
  const { errors } = await query(
    'mutation { add(text: "first") slowAdd(ms: 1200) b: add(text: "b") }',
  );
  expect(errors).toMatchObject([{ extensions: { limit: 'timeout', mayHaveCommitted: true } }]);
  expect(await store.session().repo(Note).findMany()).toMatchObject([{ text: 'first' }]);
});

test('an operation whose authentication outlasts the time limit never runs', async () => {
  let admit;
  const authenticate = () => new Promise((resolve) => (admit = resolve));
  const { query, added } = await startApp({ authenticate, limits: { timeout: 50 } });
  expect(limitOf(await query('mutation { add(text: "a") }'))).toBe('LIMIT_EXCEEDED timeout');
  admit(null);
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(added).toEqual([]);
});

test('too long a body or message is refused', async () => {
  const { post, url } = await startApp({ limits: { bodySize: 200 } });
  const query = `{ hello(name: "${'x'.repeat(200)}") }`;
  const { status, body } = await post({ query });
  expect([status, limitOf(body)]).toEqual([413, 'LIMIT_EXCEEDED bodySize']);
  const client = await openSocket(url);
  await client.init();
  client.subscribe('1', query);
  expect(await client.closed).toBe(1009);
});

test('only so many errors are listed', async () => {
  const { query } = await startApp({ limits: { errors: 2 } });
  const { errors, data } = await query('{ nodes(count: 50) { fail } }');
  expect(errors.map(({ extensions }) => extensions.limit)).toEqual([
    undefined,
    undefined,
    'errors',
  ]);
  expect(data.nodes).toHaveLength(50);
});

test.each([
  ['depth', `${'{a'.repeat(3000)}${'}'.repeat(3000)}`],
  ['depth', `{${'...{'.repeat(3000)} hello ${'}'.repeat(3001)}`],
  ['inputDepth', `query ($v: ${'['.repeat(4000)}Int${']'.repeat(4000)}) { hello }`],
  ['comparisons', `{ ${times(100, () => `sum(numbers: [${'1 '.repeat(80)}])`)} }`],
  [
    'comparisons',
    `{ ${times(900, (i) => `...F${i}`)} } ${times(900, (i) => `fragment F${i} on Query { ...G }`)} fragment G on Query { hello }`,
  ],
])(
  'by default, %s stops a document that is costly to parse or validate',
  async (name, document) => {
    expect(limitOf(await (await startApp()).query(document))).toBe(`LIMIT_EXCEEDED ${name}`);
  },
);

test('introspection passes limits that are set low', async () => {
  const { query } = await startApp({ limits: { depth: 3, fields: 10, objects: 1, values: 1 } });
  const options = { specifiedByUrl: true, schemaDescription: true, inputValueDeprecation: true };
  const { data, errors } = await query(getIntrospectionQuery(options));
  expect([errors, data.__schema.queryType.name]).toEqual([undefined, 'Query']);
});

test("a client's sixty fragments, each with id and __typename, pass the defaults", async () => {
  const fragments = times(
    60,
    (i) => `fragment F${i} on Node { id __typename next { id __typename a${i}: id } }`,
  );
  const response = await (
    await startApp()
  ).query(`{ node { ${times(60, (i) => `...F${i}`)} } } ${fragments}`);
  expect(response.data.node.next.a59).toBe(1);
});
