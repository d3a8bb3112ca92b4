import { execute, parse } from 'graphql';
import { respondDirectly, startOperation } from '@mosspole/builder';
import { createBuilder } from 'mosspole';
import { anyone, model, ref } from 'mosspole/data';
import { createTestApi } from 'mosspole/testing';
import { times, useNotebook } from './support/notebook';

const book = useNotebook('sqlite');
beforeEach(() =>
  book.seed(
    book.Note,
    times(4, (n) => ({ authorId: (n % 2) + 1, rank: n })),
  ),
);

async function request(source, variables) {
  const plans = [];
  const statements = [];
  const { context } = startOperation({
    store: book.store,
    onPlan: (plan) => plans.push(plan),
    onStatement: (text) => void statements.push(text),
  });
  const args = {
    schema: book.schema,
    document: typeof source === 'string' ? parse(source) : source,
  };
  const direct = await respondDirectly({ ...args, variables, context });
  const result =
    direct ?? (await execute({ ...args, variableValues: variables, contextValue: context }));
  return { ...result, direct: direct !== undefined, plans, statements };
}

test('reads the selected columns, joins to-one relations and takes one statement for each list', async () => {
  const { plans, statements, direct } = await request(
    '{ people { name notes(first: 1) { rank author { name } } } }',
  );
  expect(plans).toEqual([
    [
      'people (direct)',
      '  people: Person [name, id]',
      '    notes: Note [rank, author.name, author.id, id]',
    ].join('\n'),
  ]);
  expect(statements).toHaveLength(2);
  expect(statements.join()).not.toContain('title');
  expect(direct).toBe(true);
});

test('gives a hand-written resolver the whole row, unless it names what it needs', async () => {
  expect((await request('{ notes { double } }')).plans[0]).toContain('Note [id, rank]');
  expect((await request('{ people { shout } }')).plans[0]).toContain(
    'Person [id, name, salary, candid, hidden]',
  );
});

test('does not ask again whether a parent that it has just read is readable', async () => {
  const tables = async (source) => (await request(source)).statements.at(-1).match(/"note"/g);
  expect(await tables('{ notes { remarks { id } } }')).toBeNull();
  // These remarks are of any notes, so their rule stays.
  expect(await tables('{ remarks { id } }')).toHaveLength(1);
});

test('writes a leaf that names its needs directly, unless it waits, throws or looks at info', async () => {
  const Cell = model('Cell', { fields: {}, access: { read: anyone } });
  const builder = createBuilder();
  builder.modelObject(Cell, {
    expose: ['id'],
    fields: (t) => {
      const leaf = (resolve) =>
        t.string({ needs: ['id'], nullable: true, args: { tail: t.arg.string() }, resolve });
      return {
        plain: leaf(({ id }, { tail }) => `${id}${tail}`),
        waits: leaf(async ({ id }) => `${id}`),
        looks: leaf((_cell, _args, _context, info) => info.fieldName),
        throws: leaf(() => JSON.parse('')),
      };
    },
  });
  builder.queryField('cell', (t) => t.byId(Cell));
  const schema = builder.toSchema();
  const api = await createTestApi({ schema, models: [Cell] });
  await api.seed(Cell, [{}]);
  const answers = [];
  for (const field of ['plain', 'waits', 'looks', 'throws']) {
    const document = parse(`{ cell(id: 1) { value: ${field}(tail: "!") } }`);
    const { context } = startOperation({ store: api.store });
    const direct = await respondDirectly({ schema, document, context });
    const { data, errors } = direct ?? (await execute({ schema, document, contextValue: context }));
    answers.push([direct !== undefined, data.cell.value, errors?.length]);
  }
  await api.close();
  expect(answers).toEqual([
    [true, '1!', undefined],
    [false, '1', undefined],
    [false, 'looks', undefined],
    [false, null, 1],
  ]);
});

test('does not answer from what was read ahead for another place in the query', async () => {
  await book.seed(
    book.Remark,
    times(3, () => ({ noteId: 1, authorId: 1, text: 'x' })),
  );
  const { data } = await request(
    '{ note(id: 1) { remarks(first: 1) { id } self { remarks(first: 2) { id } } } }',
  );
  expect([data.note.remarks.length, data.note.self.remarks.length]).toEqual([1, 2]);
});

test('plans anew for each value of a switch', async () => {
  const document = parse(
    'query ($more: Boolean!) { note(id: 1) { id author @include(if: $more) { name } } }',
  );
  expect((await request(document, { more: false })).data).toEqual({ note: { id: '1' } });
  expect((await request(document, { more: true })).data).toEqual({
    note: { id: '1', author: { name: 'Ann' } },
  });
});

test('hands an error to the executor without reading twice', async () => {
  await book.store.session().repo(book.Person).dangerouslySkipRules().update(1, { hidden: true });
  const { errors, direct, statements } = await request('{ note(id: 1) { writer { name } } }');
  expect(errors).toMatchObject([{ path: ['note', 'writer'], extensions: { code: 'NOT_FOUND' } }]);
  expect([direct, statements.length]).toEqual([false, 1]);
});

test('treats an alias named __proto__ as text', async () => {
  const { data } = await request('{ __proto__: note(id: 1) { __proto__: rank constructor: id } }');
  expect(JSON.stringify(data)).toBe('{"__proto__":{"__proto__":0,"constructor":"1"}}');
});

test('leaves a chain of more joins than a database takes to the loaders', async () => {
  const Link = model('Link', { fields: { nextId: ref(() => Link) }, access: { read: anyone } });
  const builder = createBuilder();
  builder.modelObject(Link, { expose: ['id'], fields: (t) => ({ next: t.one('nextId') }) });
  builder.queryField('link', (t) => t.byId(Link));
  const api = await createTestApi({
    schema: builder.toSchema(),
    models: [Link],
    database: 'sqlite:',
  });
  await api.seed(Link, [{ id: 1, nextId: 1 }]);
  const { data, statements } = await api.run(
    `{ link(id: 1) { ${'next { '.repeat(70)} id ${'}'.repeat(70)} } }`,
  );
  await api.close();
  expect(JSON.stringify(data)).toBe(`{"link":${'{"next":'.repeat(70)}{"id":"1"}${'}'.repeat(71)}`);
  expect(statements).toHaveLength(1 + 70 - 12);
});
