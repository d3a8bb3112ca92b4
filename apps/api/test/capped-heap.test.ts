import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from '../../../packages/data/test/support/services';
import { post } from '../../../packages/server/test/support/clients';
import { killServers, startServer } from './support/server';

const folder = scratchFolder();
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(' ');
let server;

beforeAll(async () => {
  const env = { DATA_DIR: folder.path, RATE_LIMIT: '0', LOG_LEVEL: 'warn' };
  server = await startServer(env, ['--max-old-space-size=256']);
  const token = await server.logIn();
  for (let round = 0; round < 6; round++) {
    const cats = times(50, (i) => `c${i}: addCat(locationId: 1, input: { name: "Cat" }) { id }`);
    expect((await server.query(`mutation { ${cats} }`, {}, token)).errors).toBeUndefined();
  }
  const long = 'mutation ($t: String!) { addBlogPost(title: "Long", content: $t) { id } }';
  expect((await server.query(long, { t: 'x'.repeat(100_000) }, token)).errors).toBeUndefined();
});

afterAll(async () => {
  await killServers();
  folder.remove();
});

/** Does the work while an ordinary client asks again and again, and must be answered each time. */
async function besideAnOrdinaryClient(work) {
  let done = false;
  async function ordinary() {
    for (let last = false; !last; await sleep(10)) {
      last = done;
      expect(await server.query('{ user(id: 1) { id } }')).toEqual({ data: { user: { id: '1' } } });
    }
  }
  const [result] = await Promise.all([work().finally(() => (done = true)), ordinary()]);
  expect(server.output.stderr).toBe('');
  return result;
}

const cycle = (levels, leaf) =>
  `{ location(id: 1) { ${'cats { location { '.repeat(levels)} ${leaf} ${'} }'.repeat(levels)} } }`;
const doubling = (spread) =>
  `{ user(id: 1) { ...F0 } } ${times(30, (i) => `fragment F${i} on User { ${spread(`...F${i + 1}`)} }`)} fragment F30 on User { id }`;
const deepVariable = `${'{"not":'.repeat(10_000)}{}${'}'.repeat(10_000)}`;

test.each([
  ['a cycle through real rows', 'objects', { query: cycle(8, 'id') }],
  [
    'a cycle beside a hand-written field',
    'objects',
    { query: cycle(8, 'id').replace('{', '{ me { id }') },
  ],
  [
    'a cycle with many fields at its end',
    'values',
    { query: cycle(1, `cats { ${times(1500, (i) => `a${i}: id`)} }`) },
  ],
  ['a cycle that goes too deep', 'depth', { query: cycle(20, 'id') }],
  [
    'fragments that double at each of 30 levels',
    'comparisons',
    { query: doubling((next) => `${next} ${next}`) },
  ],
  [
    'fragments that double through aliases',
    'depth',
    {
      query: doubling((next) => `a: posts { author { ${next} } } b: posts { author { ${next} } }`),
    },
  ],
  ['10,000 aliases', 'tokens', { query: `{ ${times(10_000, (i) => `a${i}: __typename`)} }` }],
  ['3,000 aliases', 'fields', { query: `{ ${times(3000, (i) => `a${i}: __typename`)} }` }],
  [
    'thousands of repeats of one field',
    'comparisons',
    { query: `{ user(id: 1) { ${'name '.repeat(5000)} } }` },
  ],
  [
    'one long text under 1,900 aliases',
    'responseSize',
    { query: `{ posts { ${times(1900, (i) => `a${i}: content`)} } }` },
  ],
  [
    'the whole schema under many aliases',
    'introspectionFields',
    {
      query: `{ __schema { ${times(200, (i) => `a${i}: types { fields { type { fields { name } } } }`)} } }`,
    },
  ],
  ['300,000 comments', 'tokens', { query: `${'#\n'.repeat(300_000)}{ __typename }` }],
  [
    'variables nested 10,000 deep',
    'inputDepth',
    `{"query":"query ($w: CatFilter) { catsConnection(where: $w) { totalCount } }","variables":{"w":${deepVariable}}}`,
  ],
])('refuses %s, naming %s', async (_, limit, request) => {
  const { body } = await besideAnOrdinaryClient(() => post(server.url, request));
  expect(body.errors).toMatchObject([{ extensions: { code: 'LIMIT_EXCEEDED', limit } }]);
});

test('thousands of errors are cut to a list of a hundred', async () => {
  const query = cycle(2, 'cats(first: -1) { id }').replace('cats', 'cats(first: 10)');
  const { errors } = await besideAnOrdinaryClient(() => server.query(query));
  expect(errors).toHaveLength(101);
});

test('stops a flood of failing fields', async () => {
  const query = cycle(2, 'cats(first: -1) { id }').replace('cats', 'cats(first: 150)');
  const { errors } = await besideAnOrdinaryClient(() => server.query(query));
  expect(errors).toMatchObject([{ extensions: { limit: 'failedFields' } }]);
});

test.each(['cats(first: -1) { id }', 'catsAggregate { count }'])(
  'refuses ten aliases of %s on tens of thousands of rows',
  async (field) => {
    const aliases = times(10, (i) => `a${i}: ${field}`);
    const query = cycle(2, aliases).replace('cats', 'cats(first: 150)');
    const { errors } = await besideAnOrdinaryClient(() => server.query(query));
    expect(errors).toMatchObject([{ extensions: { limit: 'values' } }]);
  },
);

test('a cycle that stays just under the limit is served', async () => {
  const query =
    '{ me { id } location(id: 1) { cats { location { cats { id name age weight breed } } } } }';
  const { data } = await besideAnOrdinaryClient(() => server.query(query));
  expect(data.location.cats.flatMap(({ location }) => location.cats).length).toBeGreaterThan(
    90_000,
  );
});

test('20,000 distinct large documents, which together would fill the heap, are served', async () => {
  const padding = 'x'.repeat(15_000);
  let sent = 0;
  let served = 0;
  async function send() {
    while (sent < 20_000) {
      // Every other one has a hand-written field, and so goes through Mercurius and its cache.
      const field = sent % 2 ? 'me { id }' : 'user(id: 1) { id name }';
      const { data } = await server.query(`query Q${sent++} { ${field} } # ${padding}`);
      if (data) served++;
    }
  }
  await besideAnOrdinaryClient(() => Promise.all([send(), send(), send(), send()]));
  expect(served).toBe(20_000);
}, 600_000);

test('documents with thousands of nodes each do not fill the heap either', async () => {
  const fields = times(1900, (i) => `a${i}: id`);
  await besideAnOrdinaryClient(async () => {
    for (let index = 0; index < 200; index++) {
      const { data } = await server.query(
        `query Q${index} { me { id } user(id: 1) { ${fields} } }`,
      );
      expect(data.user.a1899).toBe('1');
    }
  });
}, 600_000);
