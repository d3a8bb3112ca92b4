import { readdirSync } from 'node:fs';
import { newApp, runTool } from './support/app.js';
import { filesIn, folderWith, mosspole } from './support/cli.js';

const PACKAGE = {
  type: 'commonjs',
  scripts: { test: 'echo "Error: no test specified" && exit 1', build: 'make' },
  dependencies: { mosspole: 'file:mosspole.tgz', zod: '4.6.1' },
};
const installed = { 'package.json': JSON.stringify(PACKAGE) };
const init = (cwd) => mosspole(['init', '--no-install'], { cwd });

test("init adds to package.json, and keeps what is the user's", async () => {
  const cwd = folderWith({ ...installed, '.gitignore': 'mine\n' });
  const { code, stdout, stderr } = await init(cwd);
  expect(code).toBe(0);
  expect(stdout).toContain('created test/accounts.test.ts\n');
  expect(stderr).toMatch(/Kept your "build" script.*\nKept your \.gitignore/);

  const files = filesIn(cwd);
  expect(files['.gitignore']).toBe('mine\n');
  expect(JSON.parse(files['package.json'])).toMatchObject({
    type: 'module',
    scripts: { build: 'make', test: expect.stringContaining('--test') },
    dependencies: { ...PACKAGE.dependencies, graphql: expect.stringMatching(/^\^16/) },
    pnpm: { onlyBuiltDependencies: ['better-sqlite3', 'esbuild'] },
  });
});

test.each([
  [
    'a file of the app',
    { 'package.json': JSON.stringify({ ...PACKAGE, type: 'module' }), 'src/main.ts': 'mine' },
    'src/main.ts already exists',
  ],
  ['CommonJS code', { ...installed, 'index.js': 'require("a")' }, 'may break index.js'],
  ['no Mosspole', { 'package.json': '{}' }, 'install mosspole here'],
  ['a broken package.json', { 'package.json': '{' }, 'package.json cannot be read'],
])('init changes nothing in a folder with %s', async (_, files, message) => {
  const cwd = folderWith(files);
  expect(await init(cwd)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(filesIn(cwd)).toEqual(files);
});

test("the app's migration matches its model", async () => {
  const { stdout } = await mosspole(['migrate', 'new', 'more'], { cwd: newApp() });
  expect(stdout).toMatch(/^The migrations match the models/);
});

test('an app without users has no table, and passes its test', async () => {
  const cwd = folderWith(installed);
  await mosspole(['init', '--no-install', '--no-users'], { cwd });
  const files = Object.entries(filesIn(cwd));
  expect(files.filter((file) => /add-user|createTable|tokens/.test(file.join()))).toEqual([]);

  const { code, stdout } = await runTool(
    newApp({}, false),
    'tsx',
    '--test',
    'test/accounts.test.ts',
  );
  expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringMatching(/ pass 1$/m) });
});

test('the app reads .env, and a variable that is set wins', async () => {
  const cwd = newApp({ '.env': 'DATABASE_URL=sqlite:dotenv.db' });
  await mosspole(['migrate', 'up'], { cwd });
  await mosspole(['migrate', 'up'], { cwd, env: { DATABASE_URL: 'sqlite:set.db' } });
  expect(readdirSync(cwd).filter((name) => name.endsWith('.db'))).toEqual(['dotenv.db', 'set.db']);
});
