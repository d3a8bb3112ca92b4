import { createHash } from 'node:crypto';
import { startApp } from './support/app';
import { ask, codeOf, transports } from './support/clients';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const hashed = (sha256Hash) => ({ extensions: { persistedQuery: { version: 1, sha256Hash } } });
const query = 'query Hello { hello }';
const answer = { data: { hello: 'Hello, world' } };

const manifests = {
  'GraphQL Code Generator': { abc: query },
  Apollo: {
    format: 'apollo-persisted-query-manifest',
    version: 1,
    operations: [{ id: 'abc', name: 'Hello', type: 'query', body: query }],
  },
};

describe.each(transports)('over %s', (transport) => {
  test.each(Object.entries(manifests))(
    'only what a manifest from %s holds is run',
    async (_, trustedDocuments) => {
      const { url, added } = await startApp({ trustedDocuments });
      const run = (params) => ask(url, transport, params);
      const other = 'mutation { add(text: "a") }';
      for (const params of [
        { query },
        { documentId: 'abc' },
        { documentId: 'sha256:abc' },
        hashed('abc'),
      ]) {
        expect(await run(params)).toEqual(answer);
      }
      expect(await run({ query: other, documentId: 'abc' })).toEqual(answer);
      for (const text of [other, 'subscription { said }', '{ __schema { types { name } } }']) {
        expect(codeOf(await run({ query: text }))).toBe('FORBIDDEN');
        expect(codeOf(await run({ query: text, ...hashed(sha256(text)) }))).toBe('FORBIDDEN');
      }
      for (const id of [sha256(other), '__proto__', 'constructor']) {
        expect(codeOf(await run(hashed(id)))).toBe('PERSISTED_QUERY_NOT_FOUND');
      }
      expect(added).toEqual([]);
    },
  );

  test('a query is stored under its own hash only', async () => {
    const { url } = await startApp();
    const run = (params) => ask(url, transport, params);
    const hash = hashed(sha256(query));
    expect(codeOf(await run({ query: '{ me }', ...hash }))).toBe('BAD_USER_INPUT');
    expect((await run(hash)).errors[0].message).toBe('PersistedQueryNotFound');
    expect(await run({ query, ...hash })).toEqual(answer);
    expect(await run(hash)).toEqual(answer);
  });
});

test('a trusted mutation does not run on GET, and the schema is not served', async () => {
  const { url, base } = await startApp({ trustedDocuments: { m: 'mutation { add(text: "a") }' } });
  expect((await fetch(`${url}?documentId=m`)).status).toBe(405);
  expect((await fetch(`${base}/schema.graphql`)).status).toBe(404);
});

test('allowUntrusted serves other documents beside the manifest', async () => {
  const { post } = await startApp({ trustedDocuments: { abc: query }, allowUntrusted: true });
  expect((await post({ documentId: 'abc' })).body).toEqual(answer);
  expect((await post({ query: '{ hello }' })).body).toEqual(answer);
});

test.each(['manifest.json', { a: 1 }, { operations: [{ id: 'a' }] }])(
  'the manifest %j stops the start',
  async (trustedDocuments) => {
    await expect(startApp({ trustedDocuments })).rejects.toThrow('must be a parsed manifest');
  },
);
