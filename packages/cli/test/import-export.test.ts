import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { engines, scratchDatabase } from '../../data/test/support/services';
import { addFiles, filesIn, mosspole, projectWith, startMosspole } from './support/cli';

const config = `
import { existsSync } from 'node:fs';
import { createBuilder, defineConfig } from 'mosspole';
import { model, ref } from 'mosspole/data';
import { z } from 'zod';

const Home = model('Home', { fields: { name: z.string() } });
const Cat = model('Cat', {
  fields: { name: z.string(), age: z.int32().min(0).nullable(), homeId: ref(Home).nullable() },
});
const builder = createBuilder();
builder.queryType({ fields: (t) => ({ hello: t.string({ resolve: () => 'hello' }) }) });
const index = './src/migrations/index.ts';
const migrations = existsSync(index) ? (await import(index)).default : undefined;
export default defineConfig({
  schema: builder.toSchema(),
  store: { models: [Cat], migrations, database: process.env.DATABASE_URL },
});
`;
const HOMES = 'id,name\n7,Café\n';
const CATS = 'id,name,age,homeId\n3,\'=Fig,,7\n9,"",2,\n';

let cwd;
let databases = 0;
/** Gives a function that runs the command on a database of its own. */
function commandOn(DATABASE_URL = `sqlite:${join(cwd, `${++databases}.db`)}`) {
  const options = (more) => ({ cwd, ...more, env: { DATABASE_URL, ...more?.env } });
  const run = (line, more?) => mosspole(line.split(' '), options(more));
  return Object.assign(run, {
    start: (line, more?) => startMosspole(line.split(' '), options(more)),
  });
}

beforeAll(async () => {
  cwd = projectWith({ 'mosspole.config.ts': config, 'homes.csv': HOMES, 'cats.csv': CATS });
  expect((await commandOn()('migrate new initial')).code).toBe(0);
});

test('moves rows from SQLite to another database unchanged', async () => {
  const from = commandOn();
  expect(await from('import Home homes.csv cat cats.csv')).toEqual({
    code: 0,
    stdout: 'Imported 1 row into Home.\nImported 2 rows into Cat.\n',
    stderr: '',
  });
  expect((await from('export Cat --out out/cats.jsonl')).stderr).toBe(
    'Exported 2 rows of Cat to out/cats.jsonl.\n',
  );
  expect(readFileSync(join(cwd, 'out/cats.jsonl'), 'utf8')).toBe(
    '{"id":3,"name":"=Fig","age":null,"homeId":7}\n{"id":9,"name":"","age":2,"homeId":null}\n',
  );
  const { stdout: input } = await from('export Home');
  const database = await scratchDatabase(engines.includes('postgres') ? 'postgres' : 'sqlite');
  try {
    const to = commandOn(database.url);
    expect((await to('import Home - Cat out/cats.jsonl', { input })).code).toBe(0);
    expect(await to('export Cat --format csv')).toEqual({ code: 0, stdout: CATS, stderr: '' });
  } finally {
    await database.drop();
  }
});

test('lists the faults, and leaves nothing behind after them or after a dry run', async () => {
  const run = commandOn();
  expect(await run('import Cat -', { input: 'name;age\na;1\nb;old\n' })).toEqual({
    code: 2,
    stdout: '',
    stderr:
      'error: Nothing was imported. Found 1 fault:\nstdin:3: age: Expected a number (found "old")\n',
  });
  expect((await run('import Cat - --dry-run', { input: 'name\na' })).stdout).toBe(
    'Would import 1 row into Cat.\n',
  );
  expect((await run('export Cat')).stdout).toBe('[]\n');
});

test.each([
  ['import Cats cats.csv', 'There is no model named "Cats". Did you mean "Cat"?'],
  ['import Cat dogs.csv', 'dogs.csv does not exist.'],
  ['import Cat cats.csv Home', '"Home" is left over'],
  ['import Cat - Home -', 'Standard input can be read only once'],
  ['export Cat --out cats.csv', '.db does not exist'],
])('refuses "%s", and changes no file', async (line, message) => {
  const before = Object.keys(filesIn(cwd));
  const { code, stderr } = await commandOn()(line);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect([Object.keys(filesIn(cwd)), filesIn(cwd)['cats.csv']]).toEqual([before, CATS]);
});

test('streams more rows than fit in its heap, and shows progress on a terminal', async () => {
  const name = 'x'.repeat(2000);
  addFiles(cwd, {
    'many.csv': `name\n${`${name}\n`.repeat(60_000)}`,
    'terminal.cjs': 'process.stderr.isTTY = true;',
  });
  const run = commandOn();
  const env = { NODE_OPTIONS: '--max-old-space-size=100 --require ./terminal.cjs' };
  const { stdout, stderr } = await run('import Cat many.csv', { env });
  expect(stdout).toBe('Imported 60,000 rows into Cat.\n');
  expect(stderr).toMatch(/Cat: \d+,\d{3} rows\r/);
  expect((await run('export Cat --out many.jsonl', { env })).stderr).toContain(
    '60,000 rows of Cat',
  );

  const { child, result } = run.start('export Cat');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await result).toMatchObject({ code: 0, stderr: '' });
});
