import { basename } from 'node:path';
import { findChanges } from '../src/diff/changes.js';
import { findImpact } from '../src/diff/impact.js';
import { readOperations } from '../src/diff/operations.js';
import { parseSchema } from '../src/diff/parse-schema.js';
import { folderWith } from './support/cli.js';

const SCHEMA = `
  type Query { post(id: ID!): Post, posts(where: Filter, first: Int): [Post!]! }
  type Mutation { touch: Int }
  type Post { id: ID!, title: String!, likes: Int, state: State, unused: Int }
  enum State { DRAFT LIVE }
  input Filter { title: String, inner: Inner }
  input Inner { state: State }`;

/** The findings for the files, when one piece of the schema is replaced. */
async function impact(files, from, to) {
  expect(SCHEMA).toContain(from);
  const [before, after] = [SCHEMA, SCHEMA.replace(from, to)].map((sdl) => parseSchema(sdl, 'sdl'));
  const operations = await readOperations([`${folderWith(files)}/**`]);
  const changes = await findChanges(before, after);
  return findImpact(operations, before.schema, after.schema, changes).map(
    ({ level, file, line, operation }) => `${level} ${basename(file)}:${line} ${operation}`,
  );
}

const FEED = 'query Feed {\n  posts(first: 3) {\n    title\n    likes\n    state\n  }\n}';
const FIND = 'query Find(\n  $where: Filter\n) { posts(where: $where) { id } }';

test.each([
  ['a removed field', 'title: String!,', '', ['breaking feed.graphql:3 query Feed']],
  ['a field of another type', 'likes: Int', 'likes: ID', ['breaking feed.graphql:4 query Feed']],
  ['a field that may be null', 'String!', 'String', ['breaking feed.graphql:3 query Feed']],
  [
    'a deprecation',
    'likes: Int',
    'likes: Int @deprecated',
    ['deprecated feed.graphql:4 query Feed'],
  ],
  ['an enum value within a variable', 'DRAFT ', '', ['breaking find.gql:2 query Find']],
  [
    'a new required input',
    'inner: Inner',
    'inner: Inner, n: ID!',
    ['breaking find.gql:2 query Find'],
  ],
  ['no removed field that it does not select', ', unused: Int', '', []],
  ['no argument that still takes its literal', 'first: Int', 'first: Float', []],
  ['no field that is never null now', 'likes: Int', 'likes: Int!', []],
])('an operation feels %s', async (_, from, to, expected) => {
  expect(await impact({ 'feed.graphql': FEED, 'find.gql': FIND }, from, to)).toEqual(expected);
});

test('a mutation breaks when the last mutation goes', async () => {
  const files = { 'a.graphql': 'mutation { touch }' };
  expect(await impact(files, 'type Mutation { touch: Int }', '')).toEqual([
    'breaking a.graphql:1 mutation (unnamed)',
  ]);
});

test('a fragment in another file breaks each operation that uses it, at its own line', async () => {
  const files = {
    'card.tsx':
      'const a = <b />;\nexport const CARD = graphql(`\n  fragment Card on Post {\n    title\n  }\n`);',
    'one.ts': 'gql`\n  ${CARD}\n  query One { post(id: 1) { ...Card } }\n`;',
    'two.js': '/* GraphQL */ `query Two { posts { ...Card } }`;',
    'lone.graphql': '\nfragment Lone on Post { title }',
    'empty.graphql': '# nothing yet',
    'logo.png': Buffer.from([0x89, 0x50, 0, 0xff]),
    'node_modules/x/a.graphql': '{ posts { title } }',
  };
  expect(await impact(files, 'title: String!,', '')).toEqual([
    'breaking lone.graphql:2 fragment Lone',
    'breaking card.tsx:4 query One',
    'breaking card.tsx:4 query Two',
  ]);
});

test('lines stay right after interpolations, in components, and with CRLF and UTF-16', async () => {
  const files = {
    'a.ts': 'gql`\n\n  ${pick({\n    a: 1,\n  })}\n  query A { posts { title } }`;',
    'b.vue':
      '<template>\n  <p>`{{ a }}</p>\n</template>\n<script setup lang="ts">\ngql`query B {\n posts { title } }`;\n</script>',
    'c.astro': "---\ngql`query C { posts { title } }`;\n---\n<p>it's</p>",
    'd.graphql': Buffer.from('\uFEFFquery D {\r\n  posts { title }\r\n}', 'utf16le'),
  };
  expect(await impact(files, 'title: String!,', '')).toEqual([
    'breaking a.ts:6 query A',
    'breaking b.vue:6 query B',
    'breaking c.astro:2 query C',
    'breaking d.graphql:2 query D',
  ]);
});

test('a fault that no change caused is told apart, and what is local to a client is none', async () => {
  const files = {
    'a.graphql': 'query Typo { posts { titel } }',
    'b.graphql': 'query Ahead { posts { fresh } }',
    'c.graphql': 'query Local { posts @connection(key: "p") { id picked @client } }',
  };
  expect(await impact(files, 'unused', 'fresh')).toEqual(['invalid a.graphql:1 query Typo']);
});

test.each([
  [{}, 'matches no file.'],
  [{ 'schema.graphql': SCHEMA }, 'matches no file that holds an operation.'],
  [{ 'a.ts': '\n\ngql`query A {\n  posts {\n}`;' }, /Syntax Error.*\n\n.*a\.ts:5:1/],
  [{ 'a.ts': 'gql`{ posts { ${fields} } }`;' }, 'put together at run time'],
  [{ 'a.ts': 'gql`{ a }`;\nconst = 1;' }, /a\.ts:2: /],
])('operations that cannot be read are an error, not a pass: %j', async (files, message) => {
  await expect(readOperations([`${folderWith(files)}/**`])).rejects.toThrow(message);
});
