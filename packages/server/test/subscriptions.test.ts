import { request } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { RequestError } from 'mosspole/data';
import { startApp } from './support/app';
import { codeOf, follow, openSocket, streaming } from './support/clients';
import { until } from './support/until';

const said = { query: 'subscription { said }' };

describe.each(streaming)('over %s', (transport) => {
  test('events come in order, and nothing listens once the client has left', async () => {
    const { url, say, listeners } = await startApp();
    const client = follow(url, transport, said);
    await until(() => listeners() === 1);
    const texts = Array.from({ length: 2000 }, (_, index) => `${index}\n\ndata: \u2028`);
    texts.forEach(say);
    await until(() => client.responses.length === texts.length);
    expect(client.responses.map(({ data }) => data.said)).toEqual(texts);
    await client.stop();
    await until(() => listeners() === 0);
  });

  test('an error from the source ends the subscription with its code', async () => {
    const { url, breakChannel, listeners } = await startApp();
    const client = follow(url, transport, said);
    await until(() => listeners() === 1);
    breakChannel(new RequestError('UNAVAILABLE', 'Missed some.'));
    expect(await client.ended).toBe('complete');
    expect(client.responses).toEqual([
      { errors: [{ message: 'Missed some.', extensions: { code: 'UNAVAILABLE' } }] },
    ]);
  });

  test('an unforeseen error from the source is hidden', async () => {
    const client = follow((await startApp()).url, transport, { query: 'subscription { broken }' });
    await client.ended;
    expect(client.responses.map(codeOf)).toEqual([undefined, 'INTERNAL_SERVER_ERROR']);
    expect(JSON.stringify(client.responses)).not.toContain('fire');
  });

  test('the time that a source spends idle does not count against the time limit', async () => {
    const { url } = await startApp({ limits: { timeout: 500 } });
    const client = follow(url, transport, { query: 'subscription { counted(after: 600) }' });
    await client.ended;
    expect(client.responses).toEqual([{ data: { counted: 0 } }]);
  });

  test.each([
    'subscription { said @skip(if: true) }',
    'subscription ($on: Boolean!) { said @include(if: $on) }',
  ])('%s, which may have no field to follow, fails validation', async (query) => {
    const client = follow((await startApp()).url, transport, { query, variables: { on: false } });
    await client.ended;
    expect(client.responses.map(codeOf)).toEqual(['GRAPHQL_VALIDATION_FAILED']);
  });

  test('too large an event is lost alone', async () => {
    const { url, say, listeners } = await startApp({ limits: { responseSize: 1000 } });
    const client = follow(url, transport, said);
    await until(() => listeners() === 1);
    ['x'.repeat(2000), 'short'].forEach(say);
    await until(() => client.responses.length === 2);
    expect(client.responses.map(codeOf)).toEqual(['LIMIT_EXCEEDED', undefined]);
    await client.stop();
  });

  test('an idle subscription ends when its token does', async () => {
    const { url, tokens, logs } = await startApp({ limits: { heartbeat: 500 } });
    const client = follow(url, transport, { query: 'subscription { quiet }' }, 'ada-token');
    await until(() => logs.some(({ type }) => type === 'subscription'));
    tokens.clear();
    await client.ended;
    expect(client.responses.map(codeOf)).toEqual(['UNAUTHENTICATED']);
  });

  test('a shutdown tells the client to connect again, and not that the events are over', async () => {
    const { url, app, listeners } = await startApp();
    const client = follow(url, transport, said);
    await until(() => listeners() === 1);
    await app.close();
    const end = await client.ended;
    expect(end.code ?? end.message).toEqual(
      transport === 'a socket' ? 1001 : expect.stringMatching(/closed while/),
    );
    expect(listeners()).toBe(0);
  });

  test('a client that stops reading is cut off, while another gets everything', async () => {
    const { url, say, listeners, logs } = await startApp({ limits: { heartbeat: 600_000 } });
    const reader = follow(url, transport, said);
    const leave = await subscribeAndStall(url, transport);
    await until(() => listeners() === 2);
    let sent = 0;
    while (listeners() === 2 && sent < 1000) {
      say('x'.repeat(100_000));
      sent++;
      while (reader.responses.length < sent) await nextTurn();
    }
    expect(listeners()).toBe(1);
    expect(logs.filter(({ limit }) => limit === 'sendQueue')).toHaveLength(1);
    leave();
    await reader.stop();
  });

  test('one client may keep only so many connections', async () => {
    const { url, listeners } = await startApp({ limits: { connections: 1 } });
    const first = follow(url, transport, said);
    await until(() => listeners() === 1);
    const second = follow(url, transport, said);
    const end = await second.ended;
    expect(end.message ?? second.responses[0].errors[0].extensions.limit).toMatch(
      /429|connections/,
    );
    expect(listeners()).toBe(1);
    await first.stop();
    await until(() => listeners() === 0);
    await until(() => openSocket(url).catch(() => false));
  });
});

async function subscribeAndStall(url, transport) {
  if (transport === 'a socket') {
    const client = await openSocket(url);
    await client.init();
    client.subscribe('1', said.query);
    client.socket.pause();
    return () => client.socket.terminate();
  }
  const headers = { accept: 'text/event-stream' };
  const call = request(`${url}?${new URLSearchParams(said)}`, { headers }, (body) => body.pause());
  call.on('error', () => {}).end();
  return () => call.destroy();
}

describe('a socket', () => {
  test('that never says connection_init is closed', async () => {
    const { url } = await startApp({ limits: { heartbeat: 300 } });
    expect(await (await openSocket(url)).closed).toBe(4408);
  });

  test('that answers no ping is closed, though it sends pongs of its own', async () => {
    const { url, listeners } = await startApp({ limits: { heartbeat: 500 } });
    const [dead, alive] = [await openSocket(url, { autoPong: false }), await openSocket(url)];
    for (const client of [dead, alive]) {
      await client.init();
      client.subscribe('1', said.query);
    }
    dead.socket.on('ping', () => dead.socket.pong('blind'));
    expect(await dead.closed).toBe(1006);
    await until(() => listeners() === 1);
    expect(alive.socket.readyState).toBe(alive.socket.OPEN);
  });

  test('runs only so many operations, and has room again when one ends', async () => {
    const { url, listeners } = await startApp({ limits: { subscriptions: 2 } });
    const client = await openSocket(url);
    await client.init();
    for (const id of 'abc') client.subscribe(id, said.query);
    await until(() => client.messages.length === 1 && listeners() === 2);
    expect(client.messages).toMatchObject([
      { id: 'c', type: 'error', payload: [{ extensions: { limit: 'subscriptions' } }] },
    ]);
    client.send({ type: 'complete', id: 'a' });
    await until(() => listeners() === 1);
    client.subscribe('d', said.query);
    await until(() => listeners() === 2);
  });

  test('leaks nothing when ids are reused, or it drops while subscriptions start', async () => {
    const { url, listeners, logs } = await startApp({ context: () => nextTurn({}) });
    const client = await openSocket(url);
    await client.init();
    for (let round = 0; round < 20; round++) {
      client.subscribe('same', said.query);
      client.send({ type: 'complete', id: 'same' });
      client.subscribe(`other ${round}`, said.query);
    }
    client.socket.close();
    await until(() => logs.filter(({ msg }) => msg === 'Subscription ended').length === 40);
    expect(listeners()).toBe(0);
  });

  test.each([
    ['text that is not JSON', 'hello', 4400],
    [
      'a subscribe before connection_init',
      '{"type":"subscribe","id":"1","payload":{"query":"{ hello }"}}',
      4401,
    ],
    ['a message that only servers send', '{"type":"connection_ack"}', 4400],
    [
      'a ping too deep to echo',
      `{"type":"ping","payload":{"a":${'['.repeat(50_000)}${']'.repeat(50_000)}}}`,
      4400,
    ],
  ])('is closed for %s, and the server goes on', async (_, message, code) => {
    const { url, query } = await startApp();
    const client = await openSocket(url);
    client.socket.send(message);
    expect(await client.closed).toBe(code);
    expect((await query('{ hello }')).data.hello).toBe('Hello, world');
  });

  test('gets the answer to a running mutation before a shutdown closes it', async () => {
    let started = false;
    const { url, app } = await startApp({ context: () => ({ started: (started = true) }) });
    const client = await openSocket(url);
    await client.init();
    client.subscribe('1', 'mutation { slowAdd(ms: 300) }');
    await until(() => started);
    await app.close();
    expect(await client.closed).toBe(1001);
    expect(client.messages).toEqual([
      { id: '1', type: 'next', payload: { data: { slowAdd: true } } },
      { id: '1', type: 'complete' },
    ]);
  });
});
