import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { engines } from '../support/services.js';
import { workbench } from './workbench.js';

const instance = (...args: string[]) =>
  promisify(execFile)(process.execPath, [
    '--import',
    'tsx',
    join(__dirname, 'instance.ts'),
    ...args,
  ]);

describe.each(engines)('processes on %s', (engine) => {
  test('that start at once migrate once', async () => {
    const { url, lines } = await workbench(engine);
    const results = await Promise.all([instance(url), instance(url), instance(url)]);
    expect(results.map(({ stdout }) => stdout).sort()).toEqual([
      'migrating\nopen\n',
      'open\n',
      'open\n',
    ]);
    expect(await lines('select * from cat')).toEqual(['1|3']);
  });

  test('finish the migration of one that was killed in it', async () => {
    const { url, lines } = await workbench(engine);
    const doomed = instance(url, 'hang');
    await Promise.race([once(doomed.child.stdout, 'data'), doomed]);
    doomed.child.kill('SIGKILL');
    await expect(doomed).rejects.toMatchObject({ signal: 'SIGKILL' });
    expect((await instance(url)).stdout).toBe('migrating\nopen\n');
    expect(await lines('select * from cat')).toEqual(['1|3']);
  });
});
