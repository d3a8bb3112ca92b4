import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { auditServer } from 'graphql-http';
import { startApp } from './support/app';
import { codeOf } from './support/clients';

const mutation = 'mutation { add(text: "a") }';

test('passes every graphql-http audit', async () => {
  const results = await auditServer({ url: (await startApp()).url });
  const failed = results.filter(({ status }) => status !== 'ok');
  expect(failed.map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
  expect(results).toHaveLength(61);
});

test.each([
  ['GET', 'application/json'],
  ['HEAD', 'application/json'],
  ['GET', 'text/event-stream'],
])('runs no mutation on %s for %s', async (method, accept) => {
  const { url, added } = await startApp();
  const search = new URLSearchParams({
    query: `query A { hello } mutation B { add(text: "a") }`,
    operationName: 'B',
  });
  const response = await fetch(`${url}?${search}`, { method, headers: { accept } });
  expect([response.status, response.headers.get('allow')]).toEqual([405, 'POST']);
  expect(added).toEqual([]);
});

test.each([
  ['text/plain', JSON.stringify({ query: mutation })],
  ['text/plain; application/json', JSON.stringify({ query: mutation })],
  ['application/x-www-form-urlencoded', `query=${mutation}`],
  ['multipart/form-data; boundary=x', mutation],
  [undefined, Buffer.from(JSON.stringify({ query: mutation }))],
])(
  'refuses what a cross-site form can send as %s, even if the app parses it',
  async (type, body) => {
    const before = (app) =>
      app.addContentTypeParser('*', (_request, _body, done) => done(null, { query: mutation }));
    const { url, added } = await startApp({}, { before });
    const headers = type ? { 'content-type': type } : {};
    const response = await fetch(`${url}?query=${mutation}`, { method: 'POST', headers, body });
    expect(response.status).toBe(415);
    expect(codeOf(await response.json())).toBe('BAD_USER_INPUT');
    expect(added).toEqual([]);
  },
);

test.each([
  ['a batch', '[{"query":"{ hello }"}]', /request of its own/],
  ['broken JSON', '{"query": hunter2', /^The body must be valid JSON\.$/],
  [
    'bytes that are not UTF-8',
    Buffer.from('{"query":"{ hello(name: \\"\xff\\") }"}', 'latin1'),
    /UTF-8/,
  ],
  ['no query', '{}', /no query/],
  ['a query that is an AST', '{"query":{"kind":"Document"}}', /must be a string/],
])('refuses %s with status 400', async (_, body, message) => {
  const { status, body: response } = await (await startApp()).post(body);
  expect([status, codeOf(response)]).toEqual([400, 'BAD_USER_INPUT']);
  expect(response.errors[0].message).toMatch(message);
});

test('takes an AST in a string for a syntax error', async () => {
  const { query } = await startApp();
  expect(codeOf(await query('{"kind":"Document","definitions":[]}'))).toBe('GRAPHQL_PARSE_FAILED');
});

test('runs the named one of several operations, each time', async () => {
  const { post } = await startApp();
  const query = 'query A { a: hello } query B { b: hello }';
  const run = async (operationName) => (await post({ query, operationName })).body;
  expect(Object.keys((await run('A')).data)).toEqual(['a']);
  expect(Object.keys((await run('B')).data)).toEqual(['b']);
  expect((await run('C')).errors[0].message).toBe('The document has no operation named "C".');
  expect((await run(null)).errors[0].message).toMatch(/Send an operationName/);
});

test.each([
  [
    'application/json;q=0.9, application/graphql-response+json',
    200,
    'application/graphql-response+json',
  ],
  ['application/json, application/graphql-response+json;q=0.5', 200, 'application/json'],
  ['application/json, text/event-stream', 200, 'application/json'],
  ['text/html', 406, 'application/json'],
])('answers Accept: %s with %d and %s', async (accept, status, type) => {
  const response = await (await startApp()).post({ query: '{ hello }' }, { accept });
  expect(response.status).toBe(status);
  expect(response.headers.get('content-type')).toBe(`${type}; charset=utf-8`);
});

test('says what a subscription needs', async () => {
  const { post, listeners } = await startApp();
  const { status, body } = await post({ query: 'subscription { said }' });
  expect([status, listeners()]).toEqual([406, 0]);
  expect(body.errors[0].message).toMatch(/WebSocket/);
});

test('keeps __proto__ as text, as an alias and inside a value', async () => {
  const { post } = await startApp();
  const value = '{"__proto__":{"admin":true},"constructor":{"prototype":1}}';
  const query = 'query ($v: JSON) { __proto__: echo(value: $v) }';
  const { body } = await post(`{"query":"${query}","variables":{"v":${value}}}`);
  expect(JSON.stringify(body)).toBe(`{"data":{"__proto__":${value}}}`);
  expect({}.admin).toBeUndefined();
});

test('serves a POST that offers an upgrade to HTTP/2, as Java sends', async () => {
  const { url } = await startApp();
  const headers = { 'content-type': 'application/json', connection: 'upgrade', upgrade: 'h2c' };
  const response = await new Promise((resolve, reject) =>
    request(url, { method: 'POST', headers }, resolve)
      .on('error', reject)
      .end('{"query":"{ hello }"}'),
  );
  expect(await text(response)).toBe('{"data":{"hello":"Hello, world"}}');
});
