import { startApp } from './support/app';
import { openSocket } from './support/clients';

const friend = 'https://app.example.com';
const hello = { query: '{ hello }' };
const cors = (headers) =>
  Object.fromEntries([...headers].filter(([name]) => name.startsWith('access-control-allow')));

async function preflight(url, origin) {
  const headers = { origin, 'access-control-request-headers': 'authorization,content-type' };
  return cors((await fetch(url, { method: 'OPTIONS', headers })).headers);
}

test('a listed origin passes the preflight, and may read refusals too', async () => {
  const { url, post } = await startApp({ origins: [friend], rateLimit: 1 });
  expect(await preflight(url, friend)).toEqual({
    'access-control-allow-origin': friend,
    'access-control-allow-credentials': 'true',
    'access-control-allow-methods': 'GET, POST',
    'access-control-allow-headers': 'authorization,content-type',
  });
  for (const expected of [200, 429]) {
    const { status, headers } = await post(hello, { origin: friend });
    expect([status, headers.get('access-control-allow-origin')]).toEqual([expected, friend]);
    expect(headers.get('vary')).toBe('origin');
  }
  await expect(
    openSocket((await startApp({ origins: [friend] })).url, { origin: friend }),
  ).resolves.toBeDefined();
});

test.each([`${friend}.evil.test`, 'http://app.example.com', 'null', 'http://127.0.0.1:1'])(
  '%s gets no CORS header and no socket',
  async (origin) => {
    const { url, post } = await startApp({ origins: [friend] });
    expect(await preflight(url, origin)).toEqual({});
    expect(cors((await post(hello, { origin })).headers)).toEqual({});
    await expect(openSocket(url, { origin })).rejects.toThrow('403');
  },
);

test("by default only the server's own pages may open a socket", async () => {
  const { url, base } = await startApp();
  await expect(openSocket(url, { origin: friend })).rejects.toThrow('403');
  await expect(openSocket(url, { origin: base })).resolves.toBeDefined();
});

test('* lets every origin in, but without cookies', async () => {
  const { post } = await startApp({ origins: ['*'] });
  const { headers } = await post(hello, { origin: friend });
  expect(cors(headers)).toEqual({ 'access-control-allow-origin': '*' });
});
