import { models, schema } from '@mosspole/schema';
import { createTestApi } from 'mosspole/testing';
import { databases, emptyPlace } from '../../data/test/support/places';
import { User } from '../src/accounts/models';
import { Like, Reply, Topic } from '../src/forum/models';

const TREE = 'topics { replies { user { name } likes { post { __typename } } } }';

describe.each(databases)('on %s', (kind) => {
  test.each([10, 1000])(
    'a deep query over %i rows of each model takes the same statements',
    async (count) => {
      const place = await emptyPlace(kind, models);
      const api = await createTestApi({ schema, models, ...place.options });
      const rows = (make) => Array.from({ length: count }, (_, index) => make(index + 1));
      try {
        await api.seed(
          User,
          rows((n) => ({ name: `User ${n}` })),
        );
        await api.seed(
          Topic,
          rows((n) => ({ title: 'T', content: 'C', userId: n })),
        );
        await api.seed(
          Reply,
          rows((n) => ({ content: 'C', userId: n, topicId: n })),
        );
        await api.seed(
          Like,
          rows((n) => ({ userId: n, replyId: n })),
        );

        const { data, statements } = await api.run(`{ users { ${TREE} } }`);
        const user = (n) => ({
          topics: [
            {
              replies: [
                { user: { name: `User ${n}` }, likes: [{ post: { __typename: 'Reply' } }] },
              ],
            },
          ],
        });
        expect(data).toEqual({ users: rows(user) });
        expect(statements).toHaveLength(4);

        // Under a hand-written resolver the loaders take one statement for each relation.
        const mine = await api.run(`{ me { topics { user { ${TREE} } } } }`, {
          viewer: { id: '1' },
        });
        expect(mine.data.me.topics).toEqual([{ user: user(1) }]);
        expect(mine.statements).toHaveLength(8);
      } finally {
        await api.close();
        await place.drop();
      }
    },
  );
});
