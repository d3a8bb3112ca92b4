import { examples } from '@mosspole/schema';
import { parse } from 'graphql';
import { until } from '../../../packages/server/test/support/until';
import { findChromium, launchChromium } from './support/browser';
import { ADMIN_PASSWORD, killServers, startServer } from './support/server';

const chromium = findChromium();
if (!chromium)
  process.stderr.write('Left out: the browser test. Install Chromium, or set TEST_CHROMIUM.\n');

(chromium ? describe : describe.skip)('GraphiQL', () => {
  let server, browser, page, troubles;

  beforeAll(async () => {
    server = await startServer({ DATABASE_URL: 'memory:' });
    browser = await launchChromium(chromium);
  });

  beforeEach(async () => {
    page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    troubles = [];
    page.on('pageerror', ({ message }) => troubles.push(message));
    page.on(
      'console',
      (line) => /Content.Security.Policy/i.test(line.text()) && troubles.push(line.text()),
    );
    page.on('request', (request) => {
      if (!request.url().startsWith(server.base) && !request.url().startsWith('data:'))
        troubles.push(request.url());
    });
    await page.goto(`${server.base}/graphiql`);
    await page.waitForSelector('.graphiql-query-editor .CodeMirror');
  });

  afterEach(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await killServers();
  });

  const editor = (name) => page.locator(`${name} .CodeMirror`).first();
  const result = () => editor('.result-window').evaluate(({ CodeMirror }) => CodeMirror.getValue());
  const shows = (text) => until(async () => (await result()).includes(text));

  // GraphiQL takes in the editor's text a moment after it changes.
  const readsAs = (name) =>
    until(async () => {
      const read = ({ CodeMirror }) => CodeMirror.operations?.[0]?.name?.value;
      return (await editor('.graphiql-query-editor').evaluate(read)) === name;
    });

  async function run(query) {
    await editor('.graphiql-query-editor').evaluate(
      ({ CodeMirror }, text) => CodeMirror.setValue(text),
      query,
    );
    await readsAs(parse(query).definitions[0].name.value);
    await page.click('.graphiql-execute-button');
  }

  test('opens on a tab for each module, whose first operation gives data', async () => {
    const tabs = page.getByRole('tab');
    expect(await tabs.count()).toBe(examples.length);
    for (const [index, { query }] of examples.entries()) {
      await tabs.nth(index).click();
      const { definitions } = parse(query);
      const [{ name, selectionSet }] = definitions;
      await readsAs(name.value);
      await page.click('.graphiql-execute-button');
      if (definitions.length > 1) await page.getByRole('menuitem').first().click();
      await shows(`"${selectionSet.selections[0].name.value}"`);
      expect(Object.keys(JSON.parse(await result()))).toEqual(['data']);
    }
  });

  test('signs in, sees two events that only a signed-in socket may, and recovers from a logout', async () => {
    await run(`mutation In { login(username: "admin", password: "${ADMIN_PASSWORD}") }`);
    await page.getByText('Signed in').waitFor();
    await run('query Me { me { username } }');
    await shows('"username": "admin"');

    await run('subscription Posts { postChanged { node { title } } }');
    await until(() => server.output.stdout.includes('"Posts"'));
    const token = await server.logIn();
    for (const title of ['First draft', 'Second draft']) {
      const draft = `mutation { addBlogPost(title: "${title}", content: "Hush", published: false) { id } }`;
      await server.query(draft, {}, token);
      await shows(title);
    }
    await page.click('.graphiql-execute-button');

    await run('mutation Out { logout }');
    await shows('"logout": true');
    await run('query Me { me { username } }');
    await shows('"me": null');
    await page.getByText('to sign in').waitFor();
  });
});
