// Hand-wired Pothos and DataLoader, on Mercurius with its JIT.
import SchemaBuilder from '@pothos/core';
import Fastify from 'fastify';
import mercurius from 'mercurius';
import { addPost, excerptOf, type Page, type Post, viewerOf } from './blog.js';
import { type Comment, type Context, DataSource, type User } from './data-source.js';
import { listen } from './listen.js';

const builder = new SchemaBuilder<{
  Context: Context;
  DefaultFieldNullability: false;
  DefaultInputFieldRequiredness: true;
  Objects: {
    User: User;
    Comment: Comment;
    Post: Post;
    PostConnection: Page<Post>;
    PostEdge: Page<Post>['edges'][number];
    PageInfo: Page<Post>['pageInfo'];
  };
}>({ defaultFieldNullability: false, defaultInputFieldRequiredness: true });

const authorOf = (row: Post | Comment, _: unknown, { source }: Context): Promise<User> =>
  source.users.load(row.authorId);

builder.objectType('User', {
  fields: (t) => ({ id: t.exposeID('id'), name: t.exposeString('name') }),
});

builder.objectType('Comment', {
  fields: (t) => ({
    id: t.exposeID('id'),
    text: t.exposeString('text'),
    author: t.field({ type: 'User', resolve: authorOf }),
  }),
});

builder.objectType('Post', {
  fields: (t) => ({
    id: t.exposeID('id'),
    title: t.exposeString('title'),
    content: t.exposeString('content'),
    published: t.exposeBoolean('published'),
    excerpt: t.string({ resolve: ({ content }) => excerptOf(content) }),
    author: t.field({ type: 'User', resolve: authorOf }),
    comments: t.field({
      type: ['Comment'],
      args: { first: t.arg.int() },
      resolve: ({ id }, { first }, { source }) => source.comments(id, first),
    }),
  }),
});

builder.objectType('PostEdge', {
  fields: (t) => ({ cursor: t.exposeString('cursor'), node: t.expose('node', { type: 'Post' }) }),
});

builder.objectType('PageInfo', {
  fields: (t) => ({
    hasNextPage: t.exposeBoolean('hasNextPage'),
    endCursor: t.exposeString('endCursor', { nullable: true }),
  }),
});

builder.objectType('PostConnection', {
  fields: (t) => ({
    edges: t.expose('edges', { type: ['PostEdge'] }),
    pageInfo: t.expose('pageInfo', { type: 'PageInfo' }),
  }),
});

builder.queryType({
  fields: (t) => ({
    getBlogPost: t.field({
      type: 'Post',
      nullable: true,
      args: { id: t.arg.id() },
      resolve: (_, { id }, { source }) => source.post(id),
    }),
    posts: t.field({
      type: ['Post'],
      args: { until: t.arg.string(), first: t.arg.int() },
      resolve: (_, args, { source }) => source.posts(args),
    }),
    postsConnection: t.field({
      type: 'PostConnection',
      args: { word: t.arg.string(), until: t.arg.string(), first: t.arg.int() },
      resolve: (_, args, { source }) => source.page(args),
    }),
  }),
});

builder.mutationType({
  fields: (t) => ({
    addBlogPost: t.field({
      type: 'Post',
      args: { title: t.arg.string(), content: t.arg.string() },
      resolve: (_, args, { source }) => addPost(source.viewer, args),
    }),
  }),
});

const app = Fastify();
await app.register(mercurius, {
  schema: builder.toSchema(),
  jit: 1,
  context: async ({ headers }) => ({
    source: new DataSource(await viewerOf(headers.authorization)),
  }),
});
await listen(app);
