import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { workbench } from '../../data/test/migrations/workbench.js';
import { engines } from '../../data/test/support/services.js';
import { addFiles, filesIn, mosspole, projectWith } from './support/cli.js';

// Each test starts several processes.
jest.setTimeout(300_000);

const config = (fields: string) => ({
  'mosspole.config.ts': `
    import { createBuilder, defineConfig } from 'mosspole';
    import { model } from 'mosspole/data';
    import { z } from 'zod';
    import migrations from './src/migrations/index.js';
    const Cat = model('Cat', { fields: { ${fields} } });
    const builder = createBuilder();
    builder.queryField('ok', (t) => t.boolean({ resolve: () => true }));
    const store = { models: [Cat], migrations, database: process.env.DATABASE_URL };
    export default defineConfig({ schema: builder.toSchema(), store });`,
});

function project(url: string) {
  const cwd = projectWith({
    ...config('name: z.string()'),
    'src/migrations/index.ts': 'export default {};',
  });
  return {
    cwd,
    migrate: (...args: string[]) =>
      mosspole(['migrate', ...args], { cwd, env: { DATABASE_URL: url } }),
  };
}

test.each(engines)(
  'on %s, a renamed field keeps its data, and a dropped one needs the flag',
  async (engine) => {
    const { url, sql, lines } = await workbench(engine);
    const { cwd, migrate } = project(url);
    expect((await migrate('new', 'initial')).stdout).toContain(
      'created src/migrations/0001_initial.ts',
    );
    expect(await migrate('up')).toMatchObject({ code: 0, stdout: 'applied 0001_initial\n' });
    await sql(`insert into cat (name) values ('Tom')`);

    addFiles(cwd, config('nickName: z.string()'));
    const before = filesIn(cwd);
    expect(await migrate('new', 'nick')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(
        /would lose the values of cat.name.*--rename cat.name=nick_name.*--allow-data-loss/,
      ),
    });
    expect(filesIn(cwd)).toEqual(before);
    await migrate('new', 'nick', '--rename', 'Cat.name=nickName');
    expect(await migrate('status')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(
        /^0001_initial +applied .*\n0002_nick +pending\nRun "mosspole migrate up"/,
      ),
    });
    await migrate('up');
    expect(await lines('select nick_name from cat')).toEqual(['Tom']);
    expect((await migrate('status')).code).toBe(0);

    await sql('alter table cat drop column nick_name');
    expect(await migrate('status')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('The database lacks cat.nick_name, which'),
    });
  },
);

test('status says that the models are ahead, and makes no database', async () => {
  const { cwd, migrate } = project('sqlite:cats.db');
  expect(await migrate('status')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Run "mosspole migrate new NAME"'),
  });
  expect(existsSync(join(cwd, 'cats.db'))).toBe(false);
});

test('a migration file that the index lacks stops the next one', async () => {
  const { cwd, migrate } = project('memory:');
  addFiles(cwd, { 'src/migrations/0001_merged.ts': '' });
  expect((await migrate('new', 'next')).stderr).toContain(
    "0001_merged.ts is not among the store's migrations",
  );
});
