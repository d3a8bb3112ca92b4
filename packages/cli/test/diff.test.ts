import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { buildSchema, graphql } from 'graphql';
import { addFiles, folderWith, mosspole } from './support/cli.js';

const OLD = '"Crème brûlée"\ntype Query {\n  title: String\n  likes: Int\n}\n';
const NEW = OLD.replace('likes', 'stars');
const files = { 'old.graphql': OLD, 'new.graphql': NEW };
const diff = (cwd, ...args) => mosspole(['diff', ...args], { cwd });

test('a breaking change is reported on standard output, with exit code 1', async () => {
  expect(await diff(folderWith(files), 'old.graphql', 'new.graphql')).toEqual({
    code: 1,
    stderr: '',
    stdout: `Breaking changes
  Field 'likes' was removed from object type 'Query'

Safe changes
  Field 'stars' was added to object type 'Query'

1 breaking, 0 dangerous, 1 safe.
`,
  });
});

test('Markdown keeps a description as text', async () => {
  const cwd = folderWith({ ...files, 'b.graphql': OLD.replace('brûlée', '<img>\\n# [a](b)') });
  const { code, stdout } = await diff(cwd, 'old.graphql', 'b.graphql', '--format', 'markdown');
  expect(code).toBe(0);
  expect(stdout).toContain("`Query` has changed to 'Crème \\<img\\> \\# \\[a\\](b)'\n");
});

test('with operations, only a change that they feel fails', async () => {
  const cwd = folderWith({ ...files, 'web/a.ts': 'gql`query A { title }`' });
  const args = ['old.graphql', 'new.graphql', '--operations', 'web/**', '-f', 'json'];
  const unfelt = await diff(cwd, ...args);
  expect(unfelt.code).toBe(0);
  expect(JSON.parse(unfelt.stdout)).toMatchObject({
    breaking: false,
    changes: [{ level: 'breaking', type: 'FIELD_REMOVED', path: 'Query.likes' }, { level: 'safe' }],
    operations: { checked: 1, findings: [] },
  });

  addFiles(cwd, { 'web/b.graphql': 'query B {\n  likes\n}' });
  const felt = await diff(cwd, ...args.slice(0, -2));
  expect(felt.code).toBe(1);
  expect(felt.stdout).toContain('web/b.graphql:2 query B: Cannot query field "likes"');
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${OLD.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 LE', Buffer.from(`\uFEFF${OLD}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\uFEFF${OLD}`, 'utf16le').swap16()],
])('input with %s reads like a clean file', async (_, input) => {
  const result = await mosspole(['diff', '-', 'old.graphql'], { cwd: folderWith(files), input });
  expect(result).toEqual({ code: 0, stdout: 'No changes.\n', stderr: '' });
});

test('one removed field is found in a schema of more than a megabyte that also grows', async () => {
  const fields = Array.from(
    { length: 12 },
    (_, n) => `"Field ${n}." field${n}(first: Int): String`,
  );
  const types = (count) =>
    Array.from({ length: count }, (_, n) => `type T${n} { ${fields.join('\n')} }`).join('\n');
  const large = { 'a.graphql': OLD + types(2500), 'b.graphql': NEW + types(3000) };
  expect(large['a.graphql'].length).toBeGreaterThan(2 ** 20);
  const { stdout } = await diff(folderWith(large), 'a.graphql', 'b.graphql');
  expect(stdout).toMatch(
    /^Breaking changes\n {2}Field 'likes' .*1 breaking, 0 dangerous, 501 safe.\n$/s,
  );
});

test('unreadable input exits with 2, and prints no result and no stack trace', async () => {
  expect(await diff(folderWith(files), 'gone.graphql', 'new.graphql')).toEqual({
    code: 2,
    stdout: '',
    stderr: 'error: gone.graphql does not exist.\n',
  });
});

test('git:REF reads the file as it was committed, from a subfolder too', async () => {
  const root = folderWith({ 'api/s.graphql': OLD });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.com', ...args], {
      cwd: root,
    });
  git('init', '-q', '-b', 'main');
  git('add', '.');
  git('commit', '-q', '-m', 'First');
  addFiles(root, { 'api/s.graphql': NEW });

  expect((await diff(join(root, 'api'), 'git:main', 's.graphql')).code).toBe(1);
  expect((await diff(root, 'git:main:api/s.graphql', 'git:HEAD:api/s.graphql')).code).toBe(0);
  expect(await diff(root, 'git:mian', 'api/s.graphql')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^error: git:mian:api\/s.graphql cannot be read: .*fetch/),
  });
});

describe('a URL', () => {
  const server = createServer(async (request, response) => {
    if (request.url === '/schema.graphql') return response.end(OLD);
    if (request.headers.authorization !== 'Bearer t') return response.writeHead(401).end();
    const { query: source } = await json(request);
    const refusal = { errors: [{ message: 'Cannot query field "isOneOf".' }] };
    if (source.includes('isOneOf')) return response.writeHead(400).end(JSON.stringify(refusal));
    response.end(JSON.stringify(await graphql({ schema: buildSchema(OLD), source })));
  });
  const url = (path) => `http://127.0.0.1:${server.address().port}${path}`;
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => void server.close());

  test('is fetched as a file, or introspected with the given header on an older server', async () => {
    const args = [url('/schema.graphql'), url('/graphql'), '-H', 'Authorization: Bearer t'];
    expect(await diff(folderWith(), ...args)).toMatchObject({ code: 0, stdout: 'No changes.\n' });
  });

  test('that refuses is named without its query string', async () => {
    expect(await diff(folderWith(files), url('/graphql?key=secret'), 'new.graphql')).toMatchObject({
      code: 2,
      stderr: `error: ${url('/graphql')} answered 401. Sign in with --header.\n`,
    });
  });
});
