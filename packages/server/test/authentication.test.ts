import { RequestError } from 'mosspole/data';
import { startApp } from './support/app';
import { ask, bearer, codeOf, openSocket, transports } from './support/clients';
import { Note } from './support/schema';
import { until } from './support/until';

const me = { query: '{ me }' };

test.each(transports)(
  'a token gives its viewer over %s, and none gives none',
  async (transport) => {
    const { url } = await startApp();
    expect(await ask(url, transport, me, 'ada-token')).toEqual({ data: { me: 'ada' } });
    expect(await ask(url, transport, me)).toEqual({ data: { me: null } });
  },
);

test.each(['Bearer stale', 'bearer  stale', 'Bearer', 'ada-token'])(
  '"%s" is refused, not served as anonymous',
  async (authorization) => {
    const { post, url } = await startApp();
    const { status, headers, body } = await post(me, { authorization });
    expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
    expect([codeOf(body), body.data]).toEqual(['UNAUTHENTICATED', undefined]);
    const client = await openSocket(url);
    client.send({ type: 'connection_init', payload: { authorization } });
    expect(await client.closed).toBe(4403);
  },
);

test.each(['', 'Basic cHJveHk6cGFzcw=='])(
  'an Authorization of "%s" is anonymous',
  async (authorization) => {
    expect((await (await startApp()).post(me, { authorization })).body).toEqual({
      data: { me: null },
    });
  },
);

test("a socket's later operations are refused once its token has ended", async () => {
  const { url, tokens } = await startApp();
  const client = await openSocket(url);
  await client.init({ headers: { Authorization: 'Bearer ada-token' } });
  tokens.clear();
  client.subscribe('1', me.query);
  await until(() => client.messages.length === 1);
  expect(client.messages[0].payload[0].extensions.code).toBe('UNAUTHENTICATED');
});

test("authenticate sees the request's headers and the store, and no header from a socket's parameters", async () => {
  const authenticate = async ({ headers, repo }) => {
    const note = await repo(Note).findById(headers['x-user'] ?? '0');
    return note && { id: note.text };
  };
  const { url, post, query } = await startApp({ authenticate });
  await query('mutation { add(text: "grace") }');
  expect((await post(me, { 'x-user': '1' })).body.data.me).toBe('grace');
  const client = await openSocket(url);
  await client.init({ 'x-user': '1', headers: { 'x-user': '1' } });
  client.subscribe('1', me.query);
  await until(() => client.messages.length > 0);
  expect(client.messages[0].payload).toEqual({ data: { me: null } });
});

test.each([
  [new RequestError('FORBIDDEN', 'Suspended.'), 403, 'FORBIDDEN', 4403],
  [new RequestError('UNAVAILABLE', 'Later.'), 503, 'UNAVAILABLE', 1013],
  [new Error('secret'), 500, 'INTERNAL_SERVER_ERROR', 1013],
])('when authenticate throws %s, nothing runs', async (error, status, code, closeCode) => {
  const { post, url, added } = await startApp({ authenticate: () => Promise.reject(error) });
  const response = await post({ query: 'mutation { add(text: "a") }' }, bearer('any'));
  expect([response.status, codeOf(response.body), added]).toEqual([status, code, []]);
  const client = await openSocket(url);
  client.send({ type: 'connection_init' });
  expect(await client.closed).toBe(closeCode);
});

test.each([{ id: 7 }, 'ada', true])(
  'a viewer of %j is refused, and the log says why',
  async (viewer) => {
    const { query, logs } = await startApp({ authenticate: () => viewer });
    expect(codeOf(await query(me.query))).toBe('INTERNAL_SERVER_ERROR');
    expect(logs.find(({ errorId }) => errorId).stack).toContain('a viewer whose id is a string');
  },
);

test.each(transports)('context adds entries over %s', async (transport) => {
  const context = async ({ request, viewer }) => ({ extra: `${viewer.id} from ${request.ip}` });
  const { url } = await startApp({ context });
  const { data } = await ask(url, transport, { query: '{ context(key: "extra") }' }, 'ada-token');
  expect(data.context).toBe('ada from 127.0.0.1');
});

test('context may not replace the viewer, which the rules would not follow', async () => {
  const { query, logs } = await startApp({ context: () => ({ viewer: { id: 'eve' } }) });
  expect(codeOf(await query(me.query))).toBe('INTERNAL_SERVER_ERROR');
  expect(logs.find(({ errorId }) => errorId).stack).toContain('comes from authenticate');
});
