// PostGraphile's generated schema, with plugins for the rule, the filters and the custom fields.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { postgraphile } from 'postgraphile';
import {
  pgInsertSingle,
  type PgSelectSingleStep,
  type PgSelectStep,
  TYPES,
} from 'postgraphile/@dataplan/pg';
import { makePgService } from 'postgraphile/adaptors/pg';
import { type ConnectionStep, constant, context, lambda, type Step } from 'postgraphile/grafast';
import { grafserv } from 'postgraphile/grafserv/node';
import { type SQL, sql } from 'postgraphile/pg-sql2';
import { PostGraphileAmberPreset } from 'postgraphile/presets/amber';
import { addPgTableCondition, extendSchema, wrapPlans } from 'postgraphile/utils';
import { authorOf, excerptOf, type Viewer, viewerOf } from './blog.js';
import { ADDRESS, announce } from './listen.js';
import { pool } from './postgres.js';

interface Context {
  viewerId: Viewer['id'];
  admin: Viewer['admin'];
}

function fromContext<Key extends keyof Context>(key: Key): Step<Context[Key]> {
  return context().get(key as keyof Grafast.Context) as Step;
}

function hideDrafts($posts: PgSelectStep): void {
  const id = $posts.placeholder(fromContext('viewerId'), TYPES.int);
  const admin = $posts.placeholder(fromContext('admin'), TYPES.boolean);
  $posts.where(sql`(${$posts.alias}.published or ${$posts.alias}.author_id = ${id} or ${admin})`);
}

function guarded<Planned extends Step>(postsOf: ($planned: Planned) => PgSelectStep) {
  return (plan: () => unknown): Planned => {
    const $planned = plan() as Planned;
    hideDrafts(postsOf($planned));
    return $planned;
  };
}

// Row-level security would do the same, at the cost of a transaction around every statement.
const rule = wrapPlans({
  Query: {
    postByRowId: guarded(($post: PgSelectSingleStep) => $post.getClassStep()),
    allPostsList: guarded(($posts: PgSelectStep) => $posts),
    allPosts: guarded(($page: ConnectionStep<unknown>) => $page.getSubplan() as PgSelectStep),
  },
});

function filter(name: string, condition: (post: SQL, value: SQL) => SQL): GraphileConfig.Plugin {
  return addPgTableCondition(
    { schemaName: 'public', tableName: 'post' },
    name,
    ({ graphql }) => ({ type: graphql.GraphQLString }),
    (value, { sqlTableAlias }) => condition(sqlTableAlias, sql.value(value as string)),
  );
}

const filters = [
  filter('word', (post, word) => sql`strpos(${post}.title, ${word}) > 0`),
  filter('until', (post, date) => sql`${post}.published_date <= ${date}`),
];

const fields = extendSchema(({ input }) => ({
  typeDefs: `
    extend type Post { excerpt: String! }
    extend type Mutation { addBlogPost(title: String!, content: String!): Post }
  `,
  objects: {
    Post: {
      plans: {
        excerpt: ($post: PgSelectSingleStep) =>
          lambda($post.get('content') as Step<string>, excerptOf, true),
      },
    },
    Mutation: {
      plans: {
        addBlogPost(_, args) {
          const $title = args.getRaw('title') as Step<string>;
          const $content = args.getRaw('content') as Step<string>;
          const $author = lambda(
            [fromContext('viewerId'), $title, $content],
            ([id, title, content]) => authorOf({ id }, { title, content }),
          );
          return pgInsertSingle(input.pgRegistry.pgResources.post!, {
            title: $title,
            content: $content,
            published: constant(true),
            published_date: lambda($author, () => new Date().toISOString()),
            author_id: $author,
          });
        },
      },
    },
  },
}));

const instance = postgraphile({
  extends: [PostGraphileAmberPreset],
  plugins: [rule, ...filters, fields],
  pgServices: [makePgService({ pool, schemas: ['public'], pubsub: false })],
  // Plain lists beside the connections, as the other servers have.
  schema: { defaultBehavior: '+list' },
  grafserv: { graphiql: false, websockets: false, outputDataAsString: true },
  grafast: {
    async context({ node }): Promise<Context & Partial<Grafast.Context>> {
      const { id, admin } = await viewerOf(node?.req.headers.authorization);
      return { viewerId: id, admin };
    },
  },
});

const server = createServer();
await instance.createServ(grafserv).addTo(server);
await instance.getSchema();
server.listen(ADDRESS, () => {
  announce(`http://${ADDRESS.host}:${(server.address() as AddressInfo).port}`);
});
