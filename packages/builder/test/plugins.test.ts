import ErrorsPlugin from '@pothos/plugin-errors';
import ScopeAuthPlugin from '@pothos/plugin-scope-auth';
import TracingPlugin, { wrapResolver } from '@pothos/plugin-tracing';
import Fastify from 'fastify';
import { graphql, parse } from 'graphql';
import mercurius from 'mercurius';
import { respondDirectly } from '@mosspole/builder';
import { createBuilder, createContext } from 'mosspole';
import { RequestError } from 'mosspole/data';
import { dataOf, notebook, openNotebook, viewers } from './support/notebook';

let book;
afterEach(() => book.close());

async function open(options, declare = () => {}) {
  const declared = notebook({ builder: createBuilder(options) });
  declare(declared);
  book = await openNotebook('sqlite', declared);
  await book.seed(book.Person, [{ name: 'Ann' }, { name: 'Bob' }]);
  await book.seed(book.Note, [
    { authorId: 1, rank: 2 },
    { authorId: 2, draft: true },
  ]);
}

const direct = (source) =>
  respondDirectly({
    schema: book.schema,
    document: parse(source),
    context: createContext({ store: book.store }),
  });

test('the errors plugin turns a refusal into a result, after the write is undone', async () => {
  await open({ plugins: [ErrorsPlugin] }, ({ builder, Note }) => {
    builder.objectType(RequestError, {
      name: 'Refusal',
      fields: (t) => ({ code: t.exposeString('code') }),
    });
    const errors = { types: [RequestError] };
    builder.mutationField('tryNote', (t) =>
      t.create(Note, { errors, nested: ['labels'], inputName: 'TryInput' }),
    );
    builder.queryField('tryNotes', (t) => t.list(Note, { errors }));
  });
  expect(
    await dataOf(
      book.as.ann(
        'mutation { tryNote(input: { labels: { connect: [9] } }) { ... on Refusal { code } } }',
      ),
    ),
  ).toEqual({ tryNote: { code: 'NOT_FOUND' } });
  expect(
    await dataOf(
      book.as.ann('{ tryNotes { ... on QueryTryNotesSuccess { data { author { name } } } } }'),
    ),
  ).toEqual({
    tryNotes: { data: [{ author: { name: 'Ann' } }] },
  });
});

test("the scope-auth plugin guards generated fields, and sees their parents' whole rows", async () => {
  const scopeAuth = { authScopes: ({ viewer }) => ({ member: viewer.id !== undefined }) };
  await open({ plugins: [ScopeAuthPlugin], scopeAuth }, ({ builder, Note }) => {
    builder.queryField('forMembers', (t) => t.list(Note, { authScopes: { member: true } }));
    builder.modelFields(Note, (t) => ({
      ranked: t.column('title', { authScopes: (note) => note.rank !== null }),
    }));
  });
  expect((await book.as.anonymous('{ forMembers { id } }')).errors[0].message).toMatch(
    /Not authorized/,
  );
  expect(await dataOf(book.as.ann('{ forMembers { id } }'))).toEqual({ forMembers: [{ id: '1' }] });
  const { data, errors } = await book.as.bob('{ notes { ranked } }');
  expect(data.notes).toEqual([{ ranked: 'Untitled' }, { ranked: null }]);
  expect(errors).toMatchObject([{ path: ['notes', 1, 'ranked'] }]);
  expect(direct('{ forMembers { id } }')).toBeUndefined();
  expect(direct('{ notes { ranked } }')).toBeUndefined();
  expect(await direct('{ notes { id } }')).toEqual({ data: { notes: [{ id: '1' }] } });
});

test('the tracing plugin sees every field that it wraps', async () => {
  const traced = [];
  const wrap = (resolver, _options, { parentType, name }) =>
    wrapResolver(resolver, () => traced.push(`${parentType}.${name}`));
  await open({ plugins: [TracingPlugin], tracing: { default: true, wrap } });
  const source = '{ notesConnection { nodes { author { name } } } }';
  expect(direct(source)).toBeUndefined();
  await dataOf(book.as.ann(source));
  expect(traced).toEqual([
    'Query.notesConnection',
    'NoteConnection.nodes',
    'Note.author',
    'Person.name',
  ]);
});

test('a resolver that is wrapped after the build runs', async () => {
  await open();
  const field = book.schema.getType('Person').getFields().name;
  const { resolve } = field;
  field.resolve = (...args) => `${resolve(...args)}!`;
  expect(direct('{ people { name } }')).toBeUndefined();
  expect(await dataOf(book.as.ann('{ person(id: 1) { name } }'))).toEqual({
    person: { name: 'Ann!' },
  });
});

const source = 'mutation { createNote(input: { rank: -1 }) { id } }';
const refusal = { errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] };
const notes = { data: { notes: [{ author: { name: 'Ann' } }, { author: { name: 'Bob' } }] } };

test('the schema runs on graphql-js alone', async () => {
  await open();
  const run = (text) =>
    graphql({
      schema: book.schema,
      source: text,
      contextValue: createContext({ store: book.store, viewer: viewers.bob }),
    });
  expect(await run('{ notes { author { name } } }')).toEqual(notes);
  expect(await run(source)).toMatchObject(refusal);
  const { errors } = await graphql({
    schema: book.schema,
    source: '{ notes { id } }',
    contextValue: {},
  });
  expect(errors[0].message).toContain('createContext');
});

test('the schema runs on stock Mercurius', async () => {
  await open();
  const app = Fastify();
  await app.register(mercurius, {
    schema: book.schema,
    context: () => createContext({ store: book.store, viewer: viewers.bob }),
  });
  const url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/graphql`;
  const post = async (query) =>
    (
      await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query }),
      })
    ).json();
  try {
    expect(await post('{ notes { author { name } } }')).toEqual(notes);
    expect(await post(source)).toMatchObject(refusal);
  } finally {
    await app.close();
  }
});

// Jest fails a test in which a rejection goes unhandled.
test('a list item that fails at once leaves no rejection of an earlier item unhandled', async () => {
  await open({}, ({ builder, Person }) => {
    builder.modelFields(Person, (t) => ({
      late: t.string({
        resolve({ id }) {
          if (id === 2) throw new Error('At once.');
          return Promise.reject(new Error('Later.'));
        },
      }),
    }));
  });
  expect((await book.as.ann('{ people { late } }')).data).toBeNull();
  await new Promise(setImmediate);
});
