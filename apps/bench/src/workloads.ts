import { graphqlRequest, type Request, type Variables } from './load/requests.js';
import type { Api } from './servers.js';
import { dateOfPost, PLANTS, prose, scatter, type Size } from './setup/dataset.js';

const VARIANTS = 10_000;

export interface Workload {
  readonly summary: string;
  /** The least ratios that Mosspole should reach: to the fastest GraphQL peer, and to the route. */
  readonly targets: { readonly peer: number; readonly route?: number };
  readonly signedIn?: true;
  readonly writes?: true;
  variables(index: number, size: Size): Variables;
  readonly documents: Readonly<Record<Exclude<Api, 'route'>, string>>;
  route(variables: Variables): Request;
}

type Reads = Pick<Workload, 'variables' | 'documents' | 'route'>;

const AUTHOR = 'author { id name }';
// Aliases give PostGraphile's generated fields the names that the others have.
const GENERATED_AUTHOR = 'author: userByAuthorId { id: rowId name }';
const GENERATED_ORDER = '[PUBLISHED_DATE_DESC, PRIMARY_KEY_ASC]';

function get(path: string, variables: Variables): Request {
  const pairs = Object.entries(variables).map(([name, value]) => [name, String(value)]);
  return { method: 'GET', path: `${path}?${new URLSearchParams(Object.fromEntries(pairs))}` };
}

/** The newest posts up to a date. Those that `create` adds lie beyond every date that is asked for. */
function newest(count: number, path: string, fields: string, generatedFields: string): Reads {
  return {
    // The margin leaves room for the drafts that are skipped, so that every list is full.
    variables: (index, { posts }) => ({
      until: dateOfPost(2 * count + scatter(index, posts - 2 * count)),
    }),
    documents: {
      mosspole: `query ($until: DateTime!) {
        posts(
          where: { publishedDate: { lte: $until } }
          orderBy: { publishedDate: DESC }
          first: ${count}
        ) { id ${fields} }
      }`,
      handWired: `query ($until: String!) {
        posts(until: $until, first: ${count}) { id ${fields} }
      }`,
      postgraphile: `query ($until: String!) {
        allPostsList(condition: { until: $until }, orderBy: ${GENERATED_ORDER}, first: ${count}) {
          id: rowId ${generatedFields}
        }
      }`,
    },
    route: (variables) => get(path, variables),
  };
}

function feed(path: string, fields: string): Reads {
  return newest(
    50,
    path,
    `${fields} ${AUTHOR} comments(first: 5) { id text ${AUTHOR} }`,
    `${fields} ${GENERATED_AUTHOR}
      comments: commentsByPostIdList(first: 5) { id: rowId text ${GENERATED_AUTHOR} }`,
  );
}

function pageOf(node: string): string {
  return `{ edges { cursor node { ${node} } } pageInfo { hasNextPage endCursor } }`;
}

/** What is selected of a connection. */
export const PAGE: string = pageOf(`id title ${AUTHOR}`);

const POINT = `query ($id: ID!) { getBlogPost(id: $id) { id title content ${AUTHOR} } }`;

function creation(fields: string): string {
  return `mutation ($title: String!, $content: String!) {
    addBlogPost(title: $title, content: $content) { ${fields} }
  }`;
}

const definitions = {
  point: {
    summary: 'one post with its author',
    targets: { peer: 2, route: 0.8 },
    variables: (index, { posts }) => ({ id: scatter(index, posts) }),
    documents: {
      mosspole: POINT,
      handWired: POINT,
      postgraphile: `query ($id: Int!) {
        postByRowId(rowId: $id) { id: rowId title content ${GENERATED_AUTHOR} }
      }`,
    },
    route: ({ id }) => ({ method: 'GET', path: `/posts/${id}` }),
  },
  feed: {
    summary: '50 posts with authors and comments',
    ...feed('/feed', 'title'),
    targets: { peer: 1.6, route: 0.8 },
  },
  wide: {
    summary: '1,000 posts of four fields',
    ...newest(1000, '/posts', 'title content published', 'title content published'),
    targets: { peer: 1.2, route: 0.85 },
  },
  member: {
    summary: 'the feed, signed in',
    ...feed('/feed', 'title'),
    signedIn: true,
    targets: { peer: 1 },
  },
  excerpt: {
    summary: 'the feed with a hand-written field',
    ...feed('/feed-with-excerpts', 'title excerpt'),
    targets: { peer: 1 },
  },
  connection: {
    summary: 'a filtered, sorted page of 20',
    targets: { peer: 1 },
    variables: (index, { posts }) => ({
      word: PLANTS[index % PLANTS.length]!,
      until: dateOfPost(1000 + scatter(index, posts - 1000)),
    }),
    documents: {
      mosspole: `query ($word: String!, $until: DateTime!) {
        postsConnection(
          where: { title: { contains: $word }, publishedDate: { lte: $until } }
          orderBy: { publishedDate: DESC }
          first: 20
        ) ${PAGE}
      }`,
      handWired: `query ($word: String!, $until: String!) {
        postsConnection(word: $word, until: $until, first: 20) ${PAGE}
      }`,
      postgraphile: `query ($word: String!, $until: String!) {
        allPosts(
          condition: { word: $word, until: $until }
          orderBy: ${GENERATED_ORDER}
          first: 20
        ) ${pageOf(`id: rowId title ${GENERATED_AUTHOR}`)}
      }`,
    },
    route: (variables) => get('/search', variables),
  },
  create: {
    summary: 'a mutation that adds a post',
    targets: { peer: 1 },
    signedIn: true,
    writes: true,
    variables: (index) => ({ title: `Cutting ${index}`, content: prose(index, 25) }),
    documents: {
      mosspole: creation('id title published'),
      handWired: creation('id title published'),
      postgraphile: creation('id: rowId title published'),
    },
    route: (variables) => ({ method: 'POST', path: '/posts', body: JSON.stringify(variables) }),
  },
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof definitions;

export const WORKLOADS: Readonly<Record<WorkloadName, Workload>> = definitions;

export const WORKLOAD_NAMES = Object.keys(WORKLOADS) as WorkloadName[];

/** The requests of a workload in the form of one API, each with other variables. */
export function requestsOf(workload: Workload, api: Api, size: Size, count = VARIANTS): Request[] {
  return Array.from({ length: count }, (_, index) => {
    const variables = workload.variables(index, size);
    if (api === 'route') return workload.route(variables);
    return graphqlRequest(workload.documents[api], variables);
  });
}
