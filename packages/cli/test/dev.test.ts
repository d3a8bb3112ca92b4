import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newApp, waitFor } from './support/app.js';
import { addFiles, startMosspole } from './support/cli.js';

test('dev follows changes, outlives mistakes, and takes its server with it', async () => {
  const cwd = newApp();
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const file = 'src/accounts/schema.ts';
  const original = read(file);
  const change = (from, to) => addFiles(cwd, { [file]: original.replace(from, to) });
  change("'name']", "'name'");

  const env = { PORT: '0', DATABASE_URL: undefined, REDIS_URL: undefined };
  const { child, output, result } = startMosspole(['dev'], { cwd, env });
  const served = async (count) => {
    const pattern = new RegExp(`(?:.*?API +(\\S+)\\n){${count}}`, 's');
    return (await waitFor(() => output.stdout, pattern))[1];
  };
  const ask = async (url, query) => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' } };
    return (await fetch(url, { ...init, body: JSON.stringify({ query }) })).json();
  };

  let second;
  try {
    await waitFor(() => output.stderr, /error: src\/accounts\/schema.ts:4:.*\nNot serving/);

    addFiles(cwd, { [file]: original });
    const first = await served(1);
    expect(read('schema.graphql')).toContain('  me: User');

    change("'name'", "'nmae'");
    await waitFor(
      () => output.stderr,
      /"nmae" is not a field.*Did you mean "name".*\nStill serving/s,
    );
    expect(await ask(first, '{ me { name } }')).toEqual({ data: { me: null } });

    const models = read('src/accounts/models.ts');
    const withAge = models.replace('fields: {', 'fields: { age: z.int32().nullable(),');
    addFiles(cwd, { [file]: original, 'src/accounts/models.ts': withAge });
    await waitFor(() => output.stderr, /ahead of the migrations.*\nStill serving/);
    expect(await ask(first, '{ me { name } }')).toEqual({ data: { me: null } });

    change('me:', 'viewer:');
    addFiles(cwd, { 'src/accounts/models.ts': models });
    second = await served(2);
    expect(await ask(second, '{ viewer { name } }')).toEqual({ data: { viewer: null } });
    expect(read('schema.graphql')).toContain('  viewer: User');
    expect(output.stderr).not.toMatch(/^ +at /m);
  } finally {
    child.kill('SIGTERM');
  }
  expect((await result).code).toBe(0);
  await expect(ask(second, '{ __typename }')).rejects.toThrow('fetch failed');
}, 400_000);
