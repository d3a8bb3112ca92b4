import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { scratchFolder } from '../../../packages/data/test/support/services';
import { follow, openSocket } from '../../../packages/server/test/support/clients';
import { until } from '../../../packages/server/test/support/until';
import { ADMIN_PASSWORD, killServers, launch, startServer } from './support/server';

let folder;
let DATA_DIR;

beforeEach(() => {
  folder = scratchFolder();
  DATA_DIR = folder.path;
});

afterEach(async () => {
  await killServers();
  folder.remove();
});

async function failure(env) {
  const { exited, output } = launch({ DATA_DIR, ...env });
  expect(await exited).toBe(1);
  expect(output.stdout).toBe('');
  expect(output.stderr).toMatch(/^Cannot start: .+\n$/);
  return output.stderr;
}

test('a first run has sample rows and a sign-in, and a second run keeps both', async () => {
  const env = { DATA_DIR, ADMIN_PASSWORD: '' };
  const rows = '{ user(id: 1) { privacy } users { id } getAll { id } }';
  const first = await startServer(env);
  const password = /as "admin" with password "(.+)"/.exec(first.output.stdout)[1];
  const token = await first.logIn('admin', password);
  const { data } = await first.query(rows);
  expect([data.user.privacy, data.getAll.length > 0]).toEqual(['Public', true]);
  for (const [url] of first.output.stdout.matchAll(/http\S+(graphiql|schema\.graphql)/g)) {
    expect((await fetch(url)).status).toBe(200);
  }
  expect(await first.stop()).toBe(0);

  const second = await startServer(env);
  expect(second.output.stdout).toContain(password);
  expect((await second.query(rows)).data).toEqual(data);
  expect((await second.query('{ me { username } }', {}, token)).data.me.username).toBe('admin');
});

test('production has no sample rows, no admin and no GraphiQL, and logs JSON', async () => {
  const server = await startServer({ DATA_DIR, NODE_ENV: 'production', ADMIN_PASSWORD: '' });
  const response = await server.query('query Rows { users { id } getAll { id } }');
  expect(response).toEqual({ data: { users: [], getAll: [] } });
  const { status } = await fetch(`${server.base}/graphiql`);
  const { headers } = await fetch(`${server.base}/schema.graphql`);
  expect([status, headers.get('strict-transport-security')]).toEqual([404, 'max-age=31536000']);
  await server.stop();
  const lines = server.output.stdout.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { msg: 'Mosspole is ready', url: server.url, data: expect.arrayContaining(['sqlite']) },
    { operation: 'Rows', reqId: expect.any(String) },
    { msg: 'Shutting down' },
  ]);
});

test('a password that is set is never shown, and nor is a token', async () => {
  const server = await startServer({ DATA_DIR, LOG_LEVEL: 'trace' });
  const token = await server.logIn();
  await server.query('{ me { id } }', {}, token);
  await server.stop();
  const everything = server.output.stdout + server.output.stderr;
  expect(everything).toContain('mutation');
  expect(everything).not.toContain(ADMIN_PASSWORD);
  expect(everything).not.toContain(token);
});

test('DATABASE_URL holds the pizzas too, whatever PIZZA_FILE says', async () => {
  const PIZZA_FILE = join(DATA_DIR, 'menu.json');
  const server = await startServer({ DATA_DIR, PIZZA_FILE, DATABASE_URL: 'memory:' });
  expect((await server.query('{ getAll { id } }')).data.getAll).not.toEqual([]);
  expect(existsSync(PIZZA_FILE)).toBe(false);
});

test('a rejection that nothing handles is logged, and the server goes on', async () => {
  const stray = `process.on('SIGUSR2', () => void Promise.reject(new Error('Astray')))`;
  const server = await startServer({ DATA_DIR }, ['--import', `data:text/javascript,${stray}`]);
  server.child.kill('SIGUSR2');
  await until(() => server.output.stdout.includes('Astray'));
  expect(await server.query('{ me { id } }')).toEqual({ data: { me: null } });
});

describe('the start stops with one line for', () => {
  test('a bad value', async () => {
    expect(await failure({ PORT: 'eighty' })).toMatch(/PORT must be .* but is "eighty"/);
  });

  test('a taken port', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    await once(other, 'listening');
    const { port } = other.address();
    const line = await failure({ PORT: String(port) }).finally(() => other.close());
    expect(line).toContain(`Port ${port} on 127.0.0.1 is taken`);
  });

  test.each([
    ['pizzas.json', '[{"id": 1,\n"pizza_name": "Half a'],
    ['mosspole.db', 'This is not a database, though it is long enough to have a header.'],
  ])('a corrupt %s, which is left as it is', async (name, content) => {
    const path = join(DATA_DIR, name);
    writeFileSync(path, content);
    expect(await failure({})).toContain(path);
    expect(readFileSync(path, 'utf8')).toBe(content);
  });

  test('a data folder that is a file', async () => {
    const path = join(DATA_DIR, 'file');
    writeFileSync(path, '');
    expect(await failure({ DATA_DIR: path })).toContain(path);
  });
});

test('on SIGTERM it fails readiness, finishes a request, closes sockets and exits 0', async () => {
  const server = await startServer({ DATA_DIR, SHUTDOWN_DELAY: '1500' });
  const token = await server.logIn();
  const socket = await openSocket(server.url);
  await socket.init();
  const stream = follow(server.url, 'an event stream', {
    query: 'subscription { catChanged { id } }',
  });
  await until(() => server.output.stdout.includes('subscription'));

  const body = JSON.stringify({
    query: 'mutation { addLocation(input: { name: "Last" }) { name } }',
  });
  const headers = {
    'content-type': 'application/json',
    authorization: `Bearer ${token}`,
    expect: '100-continue',
  };
  const slow = request(server.url, { method: 'POST', headers });
  await once(slow, 'continue');

  const exited = server.stop();
  const readiness = () =>
    fetch(`${server.base}/readyz`).then(
      ({ status }) => status,
      () => 'closed',
    );
  await until(async () => (await readiness()) === 503);
  expect(await socket.closed).toBe(1001);
  expect(await stream.ended).not.toBe('complete');
  await until(async () => (await readiness()) === 'closed');

  const [response] = await once(slow.end(body), 'response');
  expect(await text(response)).toBe('{"data":{"addLocation":{"name":"Last"}}}');
  expect([await exited, server.output.stderr]).toEqual([0, '']);
  // SQLite removes its write-ahead log when it is closed properly.
  expect(existsSync(join(DATA_DIR, 'mosspole.db-wal'))).toBe(false);
});
