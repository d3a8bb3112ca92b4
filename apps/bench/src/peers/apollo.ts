// Apollo Server and DataLoader, on Fastify.
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginCacheControlDisabled } from '@apollo/server/plugin/disabled';
import fastifyApollo from '@as-integrations/fastify';
import Fastify from 'fastify';
import { addPost, excerptOf, type NewPost, type Post, viewerOf } from './blog.js';
import { type Comment, type Context, DataSource } from './data-source.js';
import { listen } from './listen.js';

const typeDefs = `
  type User { id: ID! name: String! }
  type Comment { id: ID! text: String! author: User! }
  type Post {
    id: ID!
    title: String!
    content: String!
    published: Boolean!
    excerpt: String!
    author: User!
    comments(first: Int!): [Comment!]!
  }
  type PostEdge { cursor: String! node: Post! }
  type PageInfo { hasNextPage: Boolean! endCursor: String }
  type PostConnection { edges: [PostEdge!]! pageInfo: PageInfo! }
  type Query {
    getBlogPost(id: ID!): Post
    posts(until: String!, first: Int!): [Post!]!
    postsConnection(word: String!, until: String!, first: Int!): PostConnection!
  }
  type Mutation { addBlogPost(title: String!, content: String!): Post! }
`;

type ArgsOf<Method extends 'posts' | 'page'> = Parameters<DataSource[Method]>[0];

const author = (row: Post | Comment, _: unknown, { source }: Context) =>
  source.users.load(row.authorId);

const resolvers = {
  Comment: { author },
  Post: {
    author,
    excerpt: ({ content }: Post) => excerptOf(content),
    comments: ({ id }: Post, { first }: { first: number }, { source }: Context) =>
      source.comments(id, first),
  },
  Query: {
    getBlogPost: (_: unknown, { id }: { id: string }, { source }: Context) => source.post(id),
    posts: (_: unknown, args: ArgsOf<'posts'>, { source }: Context) => source.posts(args),
    postsConnection: (_: unknown, args: ArgsOf<'page'>, { source }: Context) => source.page(args),
  },
  Mutation: {
    addBlogPost: (_: unknown, args: NewPost, { source }: Context) => addPost(source.viewer, args),
  },
};

// No field has a cache hint, and the plugin that collects them would watch every field.
const plugins = [ApolloServerPluginCacheControlDisabled()];
const apollo = new ApolloServer<Context>({ typeDefs, resolvers, plugins });
await apollo.start();

const app = Fastify();
await app.register(fastifyApollo(apollo), {
  context: async ({ headers }) => ({
    source: new DataSource(await viewerOf(headers.authorization)),
  }),
});
await listen(app);
