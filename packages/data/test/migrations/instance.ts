// One instance of a server, as far as its store: `instance.ts URL [hang]`.
import { z } from 'zod';
import { migration, model, openStore } from '../../src/index.js';

const [database, hang] = process.argv.slice(2);
const columns = { id: { type: 'int32', counter: true } };
const slowInsert = async (db) => {
  await db.insertInto('cat').values({ id: 1 }).execute();
  console.log('migrating');
  await new Promise((resolve) => setTimeout(resolve, hang ? 60_000 : 500));
};
const store = await openStore({
  database,
  models: [model('Cat', { fields: { age: z.int32() } })],
  migrations: {
    '0001_initial': migration([
      { createTable: 'cat', columns, key: ['id'] },
      { run: slowInsert },
      { addColumn: 'age', table: 'cat', as: { type: 'int32' }, fill: 3 },
    ]),
  },
});
console.log('open');
await store.close();
