import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';

/*
 * A page's `ts` blocks are one module, and its `graphql` blocks run in order on that module's
 * builder or, if it has none, on the shipped API. A `json` block is the response to the one before.
 */
const PAGES = [
  'README.md',
  ...['example-api', 'models', 'builder', 'querying', 'access', 'testing'].map(
    (name) => `docs/${name}.md`,
  ),
];

/** The blocks of these pages need a server, a file or a service around them. Each is compiled alone. */
const EXCERPTS = ['server', 'databases', 'migrations', 'rest', 'adapters'];

const root = join(__dirname, '../../../..');
const node = (...args) =>
  promisify(execFile)(process.execPath, args, { cwd: root }).catch(({ stdout, stderr }) =>
    Promise.reject(new Error(stdout + stderr)),
  );

function blocksOf(page) {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, code]) => ({
    language,
    code,
  }));
}

function operationsOf(page) {
  return blocksOf(page).flatMap(({ language, code }, index, blocks) => {
    if (language !== 'graphql') return [];
    const id = /^# As user (\d+)/.exec(code)?.[1];
    const expected =
      blocks[index + 1]?.language === 'json' ? JSON.parse(blocks[index + 1].code) : undefined;
    return [{ source: code, viewer: id ? { id } : null, expected }];
  });
}

function moduleOf(page) {
  const code = blocksOf(page)
    .filter(({ language }) => language === 'ts')
    .map((block) => block.code)
    .join('\n')
    // `value; // result` is checked.
    .replace(/^([\w.]+); \/\/ (.+)$/gm, 'same($1, $2);');
  const models = [...code.matchAll(/const (\w+) = model\(/g)].map(([, name]) => name);
  const api = code.includes('createBuilder(')
    ? `{ schema: builder.toSchema(), models: [${models}] }`
    : 'undefined';
  const operations = operationsOf(page).map(({ source, viewer }) => ({ source, viewer }));
  return `import { run, same } from '../../apps/api/test/manual/run.js';\n${code}\nawait run(${api}, ${JSON.stringify(operations)});`;
}

let folder;
const fileOf = (page) => join(folder, `${basename(page, '.md')}.mts`);

beforeAll(() => {
  mkdirSync(join(root, '.data'), { recursive: true });
  folder = mkdtempSync(join(root, '.data', 'manual-'));
  for (const page of PAGES) writeFileSync(fileOf(page), moduleOf(page));
  for (const name of EXCERPTS) {
    const blocks = blocksOf(`docs/${name}.md`).filter(({ language }) => language === 'ts');
    blocks.forEach(({ code }, index) => {
      const whole = code.replace(/^import .* from '\.\/.*\n/gm, '');
      writeFileSync(fileOf(`${name}-${index}`), `${whole}export {};`);
    });
  }
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: '../../tsconfig.json',
      include: ['*.mts', '../../packages/*/src', '../../apps/api/test/manual/surroundings.d.ts'],
    }),
  );
});
afterAll(() => rmSync(folder, { recursive: true }));

test('the examples compile', async () => {
  expect((await node(require.resolve('typescript/bin/tsc'), '--project', folder)).stdout).toBe('');
});

test.each(PAGES)('the examples of %s give what it says', async (page) => {
  const script = join(root, 'node_modules/tsx/dist/cli.mjs');
  const responses = JSON.parse(
    (await node(script, '--tsconfig', join(folder, 'tsconfig.json'), fileOf(page))).stdout,
  );
  expect(responses).toMatchObject(
    operationsOf(page).map(({ expected }) =>
      expected?.errors ? expected : { errors: null, data: expected ?? {} },
    ),
  );
});
