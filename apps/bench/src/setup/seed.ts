// A process of its own: fills the database in DATABASE_URL, at the scale given as its argument.
import { migrations, models } from '@mosspole/schema';
import Sqlite from 'better-sqlite3';
import { openStore } from 'mosspole/data';
import { User } from '../../../../packages/schema/src/accounts/models.js';
import { Post } from '../../../../packages/schema/src/blog/models.js';
import { commentsStatement, MEMBER_ID, postRow, sizeAt, userRow } from './dataset.js';
import { queryOnce } from './query-once.js';

const BATCH = 5000;

function* batches(first: number, last: number): Generator<number[]> {
  for (let start = first; start <= last; start += BATCH) {
    yield Array.from({ length: Math.min(BATCH, last - start + 1) }, (_, at) => start + at);
  }
}

const size = sizeAt(Number(process.argv[2]));
const database = process.env.DATABASE_URL!;
const store = await openStore({ models, migrations, database, statementTimeout: 0 });

for (const ids of batches(MEMBER_ID + 1, size.users)) {
  await store.session().repo(User).dangerouslySkipRules().createMany(ids.map(userRow));
}
for (const ids of batches(1, size.posts)) {
  const rows = ids.map((id) => postRow(id, size));
  await store.session().repo(Post).dangerouslySkipRules().createMany(rows);
}
await store.close();

if (database.startsWith('sqlite:')) {
  new Sqlite(database.slice('sqlite:'.length))
    .exec(commentsStatement(size))
    .exec('analyze')
    .close();
} else {
  // Or it would take a core, and change the statistics, in the middle of someone's round.
  for (const table of ['"user"', 'post', 'comment']) {
    await queryOnce(database, `alter table ${table} set (autovacuum_enabled = false)`);
  }
  await queryOnce(database, commentsStatement(size));
  await queryOnce(database, 'vacuum analyze');
}
