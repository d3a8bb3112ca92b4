import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { printSdl } from '@mosspole/builder';
import { schema } from '@mosspole/schema';
import { addFiles, folderWith, mosspole, projectWith } from './support/cli.js';

const CONFIG = `
  import '@pothos/plugin-directives';
  import { DirectiveLocation, GraphQLDirective, specifiedDirectives } from 'graphql';
  import { createBuilder, defineConfig } from 'mosspole';

  console.log('A line that is not SDL.');
  setInterval(() => {}, 1000);
  const builder = createBuilder({ plugins: ['directives'] });
  builder.queryFields((t) => ({
    zebra: t.int({ description: 'Stripes.', directives: { cached: {} }, resolve: () => 1 }),
    ant: t.int({ deprecationReason: 'Too small.', resolve: () => 1 }),
  }));
  const cached = new GraphQLDirective({ name: 'cached', locations: [DirectiveLocation.FIELD_DEFINITION] });
  export default defineConfig({
    schema: builder.toSchema({ directives: [...specifiedDirectives, cached] }),
    store() { throw new Error('A secret is missing.'); },
  });`;

test("the shipped schema prints, whatever the database's settings", async () => {
  const data = folderWith();
  expect(await mosspole(['sdl'], { env: { DATA_DIR: data, DATABASE_URL: 'not a URL' } })).toEqual({
    code: 0,
    stdout: await printSdl(schema),
    stderr: '',
  });
  expect(readdirSync(data)).toEqual([]);
});

test('standard output has sorted SDL with descriptions and directives, and nothing else', async () => {
  const cwd = projectWith({ 'mosspole.config.ts': CONFIG });
  const { code, stdout, stderr } = await mosspole(['sdl'], { cwd });
  expect([code, stderr]).toEqual([0, 'A line that is not SDL.\n']);
  expect(stdout).toContain(`type Query {
  ant: Int! @deprecated(reason: "Too small.")
  """Stripes."""
  zebra: Int! @cached
}`);
});

test('--check fails on a missing or stale file, and passes on one that git gave CRLF', async () => {
  const cwd = projectWith({ 'mosspole.config.ts': CONFIG });
  const check = () => mosspole(['sdl', '--check'], { cwd });
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('is missing') });

  expect(await mosspole(['sdl', '--out'], { cwd })).toMatchObject({ code: 0, stdout: '' });
  const sdl = readFileSync(join(cwd, 'schema.graphql'), 'utf8');
  addFiles(cwd, { 'schema.graphql': sdl.replaceAll('\n', '\r\n') });
  expect((await check()).code).toBe(0);

  addFiles(cwd, { 'schema.graphql': sdl.replace('zebra', 'horse') });
  const line = sdl.split('\n').findIndex((text) => text.includes('zebra')) + 1;
  expect(await check()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`schema.graphql is stale from line ${line}.`),
  });
});

test("a file's name picks the format, and no other format goes into the SDL file", async () => {
  const cwd = projectWith({ 'mosspole.config.ts': CONFIG });
  await mosspole(['sdl', '--out', 'docs/api.md'], { cwd });
  expect(readFileSync(join(cwd, 'docs/api.md'), 'utf8')).toMatch(/^# API reference\n/);
  expect((await mosspole(['sdl', '--out', '--format', 'json'], { cwd })).code).toBe(2);
  expect(readdirSync(cwd)).not.toContain('schema.graphql');
});
