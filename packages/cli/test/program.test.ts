import { manifest } from '../src/manifest.js';
import { folderWith, mosspole, projectWith } from './support/cli.js';

test('--version and --help print to standard output', async () => {
  expect(await mosspole(['--version'])).toEqual({
    code: 0,
    stdout: `${manifest.version}\n`,
    stderr: '',
  });
  const { code, stdout } = await mosspole(['generate', 'model', '--help']);
  expect(code).toBe(0);
  expect(stdout).toContain('Examples:\n  $ mosspole generate model Shop');
});

test('a mistyped command gets a suggestion', async () => {
  expect(await mosspole(['genrate'])).toEqual({
    code: 2,
    stdout: '',
    stderr: "error: unknown command 'genrate'\n(Did you mean generate?)\n",
  });
});

test('a missing config file is one line', async () => {
  const { code, stderr } = await mosspole(['sdl'], { cwd: folderWith() });
  expect(code).toBe(2);
  expect(stderr).toMatch(/^error: There is no mosspole.config.ts .*"mosspole init".*\n$/);
});

const SCHEMA =
  "import { buildSchema } from 'graphql';\nconst schema = buildSchema('type Query { a: Int }');";

test.each([
  ['a syntax error', '\nconst = 1;', /^error: other.ts:2:\d+: ERROR: Expected identifier.*\n$/],
  ['a throw', '\n\nnull!.a;', /^error: other.ts:3: Cannot read properties of null.*\n$/],
  ['no schema', 'export default {};', /^error: other.ts: expected "export default.*\n$/],
  [
    'a mistyped path',
    `${SCHEMA} export default { schema, paths: { module: 'a' } };`,
    /^error: other.ts: paths.module .* Did you mean "modules"\?\n$/,
  ],
])('a config with %s is reported with its place and no stack trace', async (_, text, message) => {
  const cwd = projectWith({ 'other.ts': text });
  expect(await mosspole(['sdl', '--config', 'other.ts'], { cwd })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
