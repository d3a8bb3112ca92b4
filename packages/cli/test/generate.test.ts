import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newApp, runTool } from './support/app.js';
import { addFiles, filesIn, mosspole, projectWith, repository } from './support/cli.js';

const LONG = 600_000;
const generate = (cwd, line, options = {}) =>
  mosspole(['generate', ...line.split(' ')], { cwd, ...options });

async function expectPass(running) {
  const { code, stdout, stderr } = await running;
  if (code !== 0) throw new Error(`Exit code ${code}:\n${stdout}${stderr}`);
  return stdout + stderr;
}

test(
  'generated code of every kind passes tsc, lint and its tests, and its migrations run',
  async () => {
    const cwd = newApp({ '.prettierrc': '{ "semi": false }' });
    const every =
      'a:email:unique b:url c:bigint d:float e:decimal f:boolean g:date h:datetime i:uuid j:json? k:[Status]? l:text';
    for (const line of [
      'enum Status DRAFT LIVE',
      'model Shop name:string rating:int? owner:User tags:[string]',
      `model URLAlias ${every} from:User to:User:unique shop:Shop? parent:URLAlias? --public`,
      'union Post Shop URLAlias',
      'model Case post:Post status:Status subject:string --owner subject',
    ]) {
      await expectPass(generate(cwd, line));
    }

    const generated = ['src/{status,shop,url-alias,post,case}/*', 'test/{shop,url-alias,post}*'];
    await expectPass(runTool(cwd, 'prettier', '--check', 'src/modules.ts', ...generated));
    await expectPass(runTool(cwd, 'eslint', '--config', join(repository, 'eslint.config.js')));
    await expectPass(runTool(cwd, 'tsc'));
    const tests = Object.keys(filesIn(cwd)).filter((name) => name.startsWith('test/'));
    expect(await expectPass(runTool(cwd, 'tsx', '--test', ...tests))).toMatch(/pass 13\n/);
    const env = { DATABASE_URL: 'sqlite:test.db' };
    expect(await expectPass(mosspole(['migrate', 'up'], { cwd, env }))).toContain('0004_add_case');
  },
  LONG,
);

test(
  'a module for the shipped schema is registered, printed, and tested with Jest',
  async () => {
    const cwd = projectWith({});
    const copied = ['mosspole.config.ts', 'jest.config.ts', 'package.json', 'tsconfig.json'];
    for (const path of [...copied, 'packages', 'apps/api']) {
      const filter = (source) => !source.endsWith('node_modules');
      cpSync(join(repository, path), join(cwd, path), { recursive: true, filter });
    }
    const line = 'generate model Kiosk name:string owner:User tags:[string] pizza:Pizza?';
    await expectPass(runTool(cwd, 'tsx', 'packages/cli/src/bin.ts', ...line.split(' ')));

    expect(readFileSync(join(cwd, 'packages/schema/schema.graphql'), 'utf8')).toContain(
      'type Kiosk {',
    );
    const output = await expectPass(
      runTool(cwd, 'jest', '-i', 'packages/schema/test/(kiosk|schema)'),
    );
    expect(output).toMatch(/Test Suites: 2 passed/);
  },
  LONG,
);

describe('no file is changed', () => {
  async function expectRefusal(cwd, line, message) {
    const before = filesIn(cwd);
    const { code, stdout, stderr } = await generate(cwd, line);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^ +at /m);
    expect(filesIn(cwd)).toEqual(before);
  }

  test.each([
    ['enum Status A true', /"true" cannot be an enum's value/],
    ['union Post User Usr', /Did you mean "User"\?/],
    ['model Accounts a:int', /src\/accounts already exists/],
    ['model Me a:int', /Me was not added, and no file was changed\. .*\bme\b/],
  ])('by %s', (line, message) => expectRefusal(newApp(), line, message));

  test('while another change to the models has no migration', async () => {
    const cwd = newApp();
    const file = 'src/accounts/models.ts';
    addFiles(cwd, { [file]: filesIn(cwd)[file].replace('role:', 'age: z.int32(), role:') });
    await expectRefusal(cwd, 'model Shop a:int', /mosspole migrate new/);
  });
});
