import { setTimeout as sleep } from 'node:timers/promises';
import { openSqlAdapter } from '../../src/adapters/sql/connect.js';
import { workbench } from '../migrations/workbench.js';

test('a start waits for a writer who keeps the file from changing to WAL', async () => {
  const { url, sql, lines } = await workbench('sqlite');
  await sql('create table cat (name text)');
  await sql('begin immediate');
  const [adapter] = await Promise.all([
    openSqlAdapter(url, { poolSize: 1, statementTimeout: 0 }),
    sleep(200).then(() => sql('commit')),
  ]);
  await sql('select * from cat');
  expect(await lines('pragma journal_mode')).toEqual(['wal']);
  await adapter.close();
});
