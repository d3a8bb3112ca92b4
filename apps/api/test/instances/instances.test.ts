import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { afterwards, eventually, kept } from '../../../../packages/data/test/drivers/lifecycle';
import { proxyTo } from '../../../../packages/data/test/drivers/proxy';
import {
  engines,
  scratchDatabase,
  serviceUrl,
} from '../../../../packages/data/test/support/services';

const PASSWORD = 'correct horse battery';

/** The shipped API in a process of its own. */
async function startInstance(settings) {
  const env = {
    PATH: process.env.PATH,
    NODE_ENV: 'production',
    PORT: '0',
    RATE_LIMIT: '0',
    ...settings,
  };
  const child = spawn(process.execPath, ['--import', 'tsx', 'apps/api/src/main.ts'], {
    cwd: join(__dirname, '../../../..'),
    env,
  });
  const exited = once(child, 'exit');
  afterwards(() => (child.kill('SIGKILL'), exited));
  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        const found = /http:\/\/[\d.:]+\/graphql/.exec((log += text));
        if (found) resolve(found[0]);
      });
    }
    exited.then(() => reject(new Error(log)));
  });
  const bearer = (token) => (token ? { authorization: `Bearer ${token}` } : {});
  return {
    readiness: async () => (await fetch(new URL('/readyz', url))).status,
    async ask(query, token?, variables?) {
      const headers = { 'content-type': 'application/json', ...bearer(token) };
      return (
        await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query, variables }) })
      ).json();
    },
    /** The posts that a subscriber has heard of, and its errors. */
    watch(token?) {
      const client = createClient({
        url: url.replace('http', 'ws'),
        webSocketImpl: WebSocket,
        connectionParams: bearer(token),
        retryAttempts: 0,
      });
      afterwards(() => client.terminate());
      const heard = { posts: [], errors: [] };
      client.subscribe(
        { query: 'subscription { postChanged { node { title content } } }' },
        {
          next({ data, errors = [] }) {
            if (data) heard.posts.push(data.postChanged.node);
            heard.errors.push(...errors);
          },
          error: (errors) => heard.errors.push(...[errors].flat()),
          complete() {},
        },
      );
      return heard;
    },
  };
}

const redis = serviceUrl('redis');
const setups = [
  ...(engines.includes('postgres') ? [['postgres', 'NOTIFY']] : []),
  ...(redis ? [[engines.includes('mysql') ? 'mysql' : 'sqlite', 'Redis']] : []),
];
if (setups.length === 0) test.skip('two processes need PostgreSQL or Redis', () => {});

for (const [engine, transport] of setups) {
  test(`two processes on ${engine} share changes through ${transport}, across a broken link`, async () => {
    const { url } = await kept(scratchDatabase(engine));
    const direct =
      transport === 'Redis' ? { DATABASE_URL: url, REDIS_URL: redis } : { DATABASE_URL: url };
    const variable = transport === 'Redis' ? 'REDIS_URL' : 'DATABASE_URL';
    const proxy = await kept(proxyTo(direct[variable]));
    const [writer, reader] = await Promise.all([
      startInstance(direct),
      startInstance({ ...direct, [variable]: proxy.url }),
    ]);

    const account = `(username: "ada", password: "${PASSWORD}")`;
    await writer.ask(`mutation { signup${account} }`);
    const token = (await writer.ask(`mutation { login${account} }`)).data.login;
    const post = async (title, published = true, content = '.') => {
      const mutation = `mutation ($content: String!) { addBlogPost(title: "${title}", content: $content, published: ${published}) { id } }`;
      expect((await writer.ask(mutation, token, { content })).errors).toBeUndefined();
    };
    // The protocol does not say when a subscription has begun, so posts are made until one is heard.
    const listening = (viewer?) =>
      eventually(async () => {
        const heard = reader.watch(viewer);
        await eventually(async () => {
          await post('probe');
          expect(heard.posts.length + heard.errors.length).toBeGreaterThan(0);
        });
        expect(heard.errors).toEqual([]);
        return heard;
      });
    const news = ({ posts }) => posts.filter(({ title }) => title !== 'probe');

    const [author, stranger] = [await listening(token), await listening()];
    const large = { title: 'large', content: 'é🐈"\n'.repeat(15_000) };
    await post('draft', false);
    await post(large.title, true, large.content);
    await eventually(() => expect(news(author)).toEqual([{ title: 'draft', content: '.' }, large]));
    await eventually(() => expect(news(stranger)).toEqual([large]));

    proxy.cut();
    await eventually(() =>
      expect(stranger.errors).toMatchObject([
        {
          message: expect.stringContaining('may have been missed'),
          extensions: { code: 'UNAVAILABLE' },
        },
      ]),
    );
    proxy.mend();
    const again = await listening();
    await post('afterwards');
    await eventually(() => expect(news(again)).toEqual([{ title: 'afterwards', content: '.' }]));
  });
}

for (const engine of engines.filter((one) => one !== 'sqlite')) {
  test(`the server is not ready while ${engine} is down, and recovers by itself`, async () => {
    const proxy = await kept(proxyTo((await kept(scratchDatabase(engine))).url));
    const api = await startInstance({ DATABASE_URL: proxy.url });
    const query = '{ getLocations { id } }';
    expect(await api.readiness()).toBe(200);
    proxy.cut();
    expect((await api.ask(query)).errors).toMatchObject([{ extensions: { code: 'UNAVAILABLE' } }]);
    await eventually(async () => expect(await api.readiness()).toBe(503));
    proxy.mend();
    await eventually(async () => expect(await api.readiness()).toBe(200));
    expect(await api.ask(query)).toEqual({ data: { getLocations: [] } });
  });
}
