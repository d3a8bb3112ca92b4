import { startApp } from './support/app';
import { ask, codeOf, transports } from './support/clients';

describe.each(transports)('over %s', (transport) => {
  const run = async (query, variables?) =>
    ask((await startApp()).url, transport, { query, variables });

  test('a syntax error has its code and place', async () => {
    const { errors, data } = await run('{\n  hello(');
    expect(data).toBeUndefined();
    expect(errors).toMatchObject([
      { locations: [{ line: 2, column: 9 }], extensions: { code: 'GRAPHQL_PARSE_FAILED' } },
    ]);
  });

  test.each(['{ helo nod }', 'subscription { sad quiet }'])(
    'every fault of %s is listed',
    async (query) => {
      const { errors } = await run(query);
      expect(errors.map(({ extensions }) => extensions.code)).toEqual(
        Array(2).fill('GRAPHQL_VALIDATION_FAILED'),
      );
    },
  );

  test('bad variables are BAD_USER_INPUT with the path of each', async () => {
    const query =
      'query ($n: [Int!]!, $r: Range, $s: String!) { sum(numbers: $n, range: $r) hello(name: $s) }';
    const { errors } = await run(query, { n: [1, 'two'], r: { from: 1, inner: { from: 1.5 } } });
    expect(errors).toHaveLength(1);
    expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
    expect(errors[0].extensions.issues.map(({ path }) => path)).toEqual([
      ['n', 1],
      ['r', 'inner', 'from'],
      ['s'],
    ]);
  });

  test.each(['plain', 'uncoded', 'text', 'unfit'])(
    'an error that is %s is hidden, and logged under its id',
    async (how) => {
      const { url, logs } = await startApp();
      const response = await ask(url, transport, { query: `{ hello fail(how: "${how}") }` });
      const [{ path, extensions }] = response.errors;
      expect([response.data.hello, path]).toEqual(['Hello, world', ['fail']]);
      expect(extensions.code).toBe('INTERNAL_SERVER_ERROR');
      expect(JSON.stringify(response)).not.toMatch(/fire|hunter2/);
      expect(logs.find(({ errorId }) => errorId === extensions.id).stack).toMatch(
        /fire|Int cannot/,
      );
    },
  );
});

test('an error with a code reaches the client, with numbers in its path', async () => {
  const { query } = await startApp();
  expect((await query('{ nodes(count: 1) { fail } }')).errors).toEqual([
    {
      message: 'No such thing.',
      locations: [{ line: 1, column: 21 }],
      path: ['nodes', 0, 'fail'],
      extensions: { code: 'NOT_FOUND' },
    },
  ]);
  const [own] = (await query('{ fail(how: "own") }')).errors;
  expect(own.extensions).toEqual({ code: 'OUT_OF_STOCK', left: 0 });
});

test('errors in a long document keep their places', async () => {
  const { query } = await startApp();
  const padding = '\n'.repeat(5000);
  for (const field of ['fail(how: "coded")', 'unknown']) {
    const { errors } = await query(`{${padding}  ${field} }`);
    expect(errors[0].locations).toEqual([{ line: 5001, column: 3 }]);
  }
});

test.each([
  'query ($h: String = "x") { fail(how: $h) }',
  'query ($h: Int = 1) { sum(numbers: [$h]) }',
  'query ($h: Boolean = true) { hello @skip(if: $h) }',
])("a null that overrides a default is the client's fault in %s", async (query) => {
  expect(codeOf(await (await startApp()).query(query, { h: null }))).toBe('BAD_USER_INPUT');
});

test.each([
  'type Query { a: Int }',
  '{ ...A } fragment A on Query { ...A }',
  '{ ...Missing }',
  '{ hello } fragment Unused on Query { hello }',
])('%s fails validation', async (document) => {
  expect(codeOf(await (await startApp()).query(document))).toBe('GRAPHQL_VALIDATION_FAILED');
});

test('a message does not repeat a long input', async () => {
  const { query } = await startApp();
  const { errors } = await query(`{ ${'a'.repeat(500_000)} }`);
  expect(errors[0].message.length).toBeLessThan(1100);
});
