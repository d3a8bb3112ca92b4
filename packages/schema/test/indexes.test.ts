import { Sqlite } from '../../data/src/adapters/sql/sqlite/library';
import { models, schema } from '@mosspole/schema';
import { createTestApi } from 'mosspole/testing';
import { scratchDatabase } from '../../data/test/support/services';
import { User } from '../src/accounts/models';
import { Post } from '../src/blog/models';

let database, api;
beforeAll(async () => {
  database = await scratchDatabase('sqlite');
  api = await createTestApi({ schema, models, database: database.url });
  await api.seed(User, [{ name: 'Ann' }]);
  const post = (id) => ({ title: 'T', content: 'C', authorId: 1, published: id <= 4 });
  await api.seed(Post, [1, 2, 3, 4, 5].map(post));
});
afterAll(() => api.close().then(database.drop));

function planOf(statement) {
  const file = new Sqlite(database.url.slice('sqlite:'.length));
  const parameters = statement.match(/\?/g)?.map(() => 1) ?? [];
  const steps = file.prepare(`explain query plan ${statement}`).all(parameters);
  file.close();
  return steps.map(({ detail }) => detail).join('\n');
}

test.each(['ASC', 'DESC'])('SQLite reads the first posts, %s, off the index', async (direction) => {
  const { statements } = await api.run(
    `{ posts(orderBy: { publishedDate: ${direction} }, first: 50) { title author { name } } }`,
  );
  expect(planOf(statements[0])).toContain('post__published_date__idx');
  expect(planOf(statements[0])).not.toContain('B-TREE FOR ORDER BY');
});

test('a cursor seeks among the dates, and goes on to the nulls only to fill its page', async () => {
  const page = (first, after) =>
    api.run(
      `query ($first: Int, $after: String) {
        postsConnection(orderBy: { publishedDate: ASC }, first: $first, after: $after) {
          edges { cursor node { id } }
        }
      }`,
      { variables: { first, after }, viewer: { id: '1' } },
    );
  const [{ cursor }] = (await page(1)).data.postsConnection.edges;
  const [short, long] = [await page(1, cursor), await page(9, cursor)];
  expect(long.data.postsConnection.edges.map(({ node }) => node.id)).toEqual(['2', '3', '4', '5']);
  expect([short.statements.length, long.statements.length]).toEqual([1, 2]);
  expect(planOf(short.statements[0])).toContain('post__published_date__idx (published_date>?)');
});
