// No GraphQL: a Fastify route for each workload, with its own SQL and a response schema.
import Fastify from 'fastify';
import {
  addPost,
  excerptOf,
  MATCHING,
  NEWEST,
  type NewPost,
  pageOf,
  viewerOf,
  VISIBLE,
} from './blog.js';
import { listen } from './listen.js';
import { prepareTuples } from './postgres.js';

const integer = { type: 'integer' };
const string = { type: 'string' };
const boolean = { type: 'boolean' };
const array = (items: object): object => ({ type: 'array', items });
const object = (properties: object): object => ({ type: 'object', properties });
const input = (properties: object): object => ({
  ...object(properties),
  required: Object.keys(properties),
});

const author = object({ id: integer, name: string });
const heading = { id: integer, title: string };
const until = { ...string, format: 'date-time' };

/** The id and title of a post and the id and name of its author, and then one more text. */
type PostRow = [number, string, number, string, string];
const selectPosts = (more: string): string =>
  `select p.id, p.title, u.id, u.name${more} from post p join "user" u on u.id = p.author_id`;

const app = Fastify();

const findPost = prepareTuples<PostRow>(
  `${selectPosts(', p.content')} where ${VISIBLE} and p.id = $3`,
);

app.get<{ Params: { id: number } }>(
  '/posts/:id',
  {
    schema: {
      params: input({ id: integer }),
      response: { 200: { ...object({ ...heading, content: string, author }), nullable: true } },
    },
  },
  async ({ headers, params }) => {
    const viewer = await viewerOf(headers.authorization);
    const [row] = await findPost(viewer.id, viewer.admin, params.id);
    if (!row) return null;
    return { id: row[0], title: row[1], content: row[4], author: { id: row[2], name: row[3] } };
  },
);

const findComments = prepareTuples<[number, number, string, number, string]>(
  `select p.id, c.id, c.text, u.id, u.name from unnest($1::int[]) as p (id)
   cross join lateral (
     select id, text, author_id from comment where post_id = p.id order by id limit 5
   ) c join "user" u on u.id = c.author_id order by c.id`,
);

for (const [path, excerpts] of [
  ['/feed', false],
  ['/feed-with-excerpts', true],
] as const) {
  const findPosts = prepareTuples<PostRow>(
    `${selectPosts(excerpts ? ', p.content' : '')} where ${NEWEST} limit 50`,
  );
  const comments = array(object({ id: integer, text: string, author }));
  const post = object({ ...heading, ...(excerpts && { excerpt: string }), author, comments });

  app.get<{ Querystring: { until: string } }>(
    path,
    { schema: { querystring: input({ until }), response: { 200: array(post) } } },
    async ({ headers, query }) => {
      const viewer = await viewerOf(headers.authorization);
      const posts = (await findPosts(viewer.id, viewer.admin, query.until)).map((row) => ({
        id: row[0],
        title: row[1],
        excerpt: excerpts ? excerptOf(row[4]) : undefined,
        author: { id: row[2], name: row[3] },
        comments: [] as object[],
      }));
      const byId = new Map(posts.map(({ id, comments }) => [id, comments]));
      for (const row of await findComments([...byId.keys()])) {
        byId.get(row[0])!.push({ id: row[1], text: row[2], author: { id: row[3], name: row[4] } });
      }
      return posts;
    },
  );
}

const findWide = prepareTuples<[number, string, string, boolean]>(
  `select p.id, p.title, p.content, p.published from post p where ${NEWEST} limit 1000`,
);

app.get<{ Querystring: { until: string } }>(
  '/posts',
  {
    schema: {
      querystring: input({ until }),
      response: { 200: array(object({ ...heading, content: string, published: boolean })) },
    },
  },
  async ({ headers, query }) => {
    const viewer = await viewerOf(headers.authorization);
    const rows = await findWide(viewer.id, viewer.admin, query.until);
    return rows.map((row) => ({ id: row[0], title: row[1], content: row[2], published: row[3] }));
  },
);

const PAGE_SIZE = 20;
const search = prepareTuples<PostRow>(
  `${selectPosts(', p.published_date::text')} where ${MATCHING} limit ${PAGE_SIZE + 1}`,
);

app.get<{ Querystring: { word: string; until: string } }>(
  '/search',
  {
    schema: {
      querystring: input({ word: string, until }),
      response: {
        200: object({
          edges: array(object({ cursor: string, node: object({ ...heading, author }) })),
          pageInfo: object({ hasNextPage: boolean, endCursor: { ...string, nullable: true } }),
        }),
      },
    },
  },
  async ({ headers, query }) => {
    const viewer = await viewerOf(headers.authorization);
    const posts = (await search(viewer.id, viewer.admin, query.until, query.word)).map((row) => ({
      id: row[0],
      title: row[1],
      author: { id: row[2], name: row[3] },
      date: row[4],
    }));
    return pageOf(posts, PAGE_SIZE);
  },
);

app.post<{ Body: NewPost }>(
  '/posts',
  {
    schema: {
      body: input({ title: string, content: string }),
      response: { 200: object({ ...heading, published: boolean }) },
    },
  },
  async ({ headers, body }) => addPost(await viewerOf(headers.authorization), body),
);

await listen(app);
