import { randomInt } from 'node:crypto';
import { serviceUrl } from '../../data/test/support/services';
import { clientOf } from '../src/clients/address';
import { startApp } from './support/app';
import { codeOf, openSocket } from './support/clients';
import { proxyTo } from '../../data/test/drivers/proxy';
import { until } from './support/until';

const hello = { query: '{ hello }' };
const from = (address) => ({ 'x-forwarded-for': address });
const behindProxy = { fastify: { trustProxy: 'loopback' } };
const logins = 'mutation { a: login b: login c: login d: login e: login }';

async function statuses(...calls) {
  const seen = [];
  for (const [app, headers] of calls) seen.push((await app.post(hello, headers)).status);
  return seen;
}

afterEach(() => jest.restoreAllMocks());

test('a client past the limit is told when to come back, and is served then', async () => {
  const app = await startApp({ rateLimit: 2 });
  await app.post('not even JSON');
  await app.post(hello);
  const { status, headers, body } = await app.post(hello);
  expect([status, codeOf(body)]).toEqual([429, 'RATE_LIMITED']);
  expect(Number(headers.get('retry-after'))).toBe(body.errors[0].extensions.retryAfter);
  expect((await fetch(`${app.base}/readyz`)).status).toBe(200);
  const later = Date.now() + body.errors[0].extensions.retryAfter * 1000;
  jest.spyOn(Date, 'now').mockReturnValue(later);
  expect((await app.post(hello)).status).toBe(200);
});

test('operations on a socket count like requests', async () => {
  const app = await startApp({ rateLimit: 3 });
  const client = await openSocket(app.url);
  await client.init();
  for (const id of 'abc') client.subscribe(id, hello.query);
  await until(() => client.messages.length === 5);
  expect(client.messages.filter(({ type }) => type === 'error')).toMatchObject([
    { id: 'c', payload: [{ extensions: { code: 'RATE_LIMITED' } }] },
  ]);
  expect(await statuses([app])).toEqual([429]);
});

test('attempts are counted however many aliases one request has', async () => {
  const { errors } = await (await startApp()).query(logins);
  expect(errors.map(({ path, extensions }) => `${path} ${extensions.code}`)).toEqual([
    'd RATE_LIMITED',
    'e RATE_LIMITED',
  ]);
});

test('a rate limit of 0 turns off the limits on attempts too', async () => {
  expect((await (await startApp({ rateLimit: 0 })).query(logins)).errors).toBeUndefined();
});

test('X-Forwarded-For is believed only as far as a trusted proxy wrote it', async () => {
  const bare = await startApp({ rateLimit: 1 });
  expect(await statuses([bare, from('192.0.2.1')], [bare, from('192.0.2.2')])).toEqual([200, 429]);
  const app = await startApp({ rateLimit: 1 }, behindProxy);
  const calls = ['192.0.2.1', '192.0.2.2', '192.0.2.3, 192.0.2.1'].map((ip) => [app, from(ip)]);
  expect(await statuses(...calls)).toEqual([200, 200, 429]);
});

test.each([
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['192.0.2.1:50123', '192.0.2.1'],
  ['2001:db8::1', '2001:db8:0:0::/64'],
  ['2001:0DB8:0:0:ffff:1:2:3', '2001:db8:0:0::/64'],
  ['[2001:db8::7:1:2:3:4]:443', '2001:db8:0:7::/64'],
])('%s is counted as %s', (ip, client) => expect(clientOf({ ip })).toBe(client));

const redis = serviceUrl('redis');

(redis ? describe : describe.skip)('with Redis', () => {
  // Runs that share a Redis server must not share a counter.
  const someone = () => from(`2001:db8:${randomInt(9999)}:${randomInt(9999)}::1`);

  test('instances share their counts of requests and attempts', async () => {
    const a = await startApp({ redis, rateLimit: 3 }, behindProxy);
    const b = await startApp({ redis, rateLimit: 3 }, behindProxy);
    const client = someone();
    const query = 'mutation { a: login b: login }';
    expect(codeOf((await a.post({ query }, client)).body)).toBeUndefined();
    expect(codeOf((await b.post({ query }, client)).body)).toBe('RATE_LIMITED');
    expect(await statuses([a, client], [b, client], [b, someone()])).toEqual([200, 429, 200]);
  });

  test('while it is away each instance counts alone, and at the start it must answer', async () => {
    const proxy = await proxyTo(redis);
    const app = await startApp({ redis: proxy.url, rateLimit: 2 }, behindProxy);
    await proxy.close();
    const call = [app, someone()];
    expect(await statuses(call, call, call)).toEqual([200, 200, 429]);
    expect(app.logs.filter(({ msg }) => msg.includes('Redis is away'))).toHaveLength(1);
    await expect(startApp({ redis: proxy.url })).rejects.toThrow(/^Cannot reach Redis at 127/);
  });
});
