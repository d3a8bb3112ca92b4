import { databases, places } from '../../data/test/support/places';
import { codeOf, dataOf, errorOf, idsOf, useNotebook, viewers } from './support/notebook';

describe.each(places)('writing on %s', (kind) => {
  const book = useNotebook(kind);

  test('refuses a bulk write whose only condition is an omitted variable', async () => {
    await book.seed(book.Note, [{ authorId: 1 }]);
    for (const where of [
      '{ id: { eq: $id } }',
      '{ or: [{ id: { eq: $id } }] }',
      '{ author: { id: { eq: $id } } }',
      '{ remarks: { every: { id: { eq: $id } } } }',
    ]) {
      for (const field of [
        `deleteNotes(where: ${where})`,
        `updateNotes(where: ${where}, input: { rank: 1 })`,
      ]) {
        expect(await errorOf(book.as.ann(`mutation ($id: ID) { ${field} }`))).toMatchObject({
          code: 'BAD_USER_INPUT',
          message: expect.stringContaining('sets no condition'),
        });
      }
    }
    expect(
      await dataOf(
        book.as.ann('mutation ($id: ID) { deleteNotes(where: { id: { eq: $id } }) }', { id: 1 }),
      ),
    ).toEqual({ deleteNotes: 1 });
  });

  test('leaves unsent fields alone, whatever their defaults', async () => {
    await book.seed(book.Note, [{ authorId: 1, title: 'Mine', rank: 3, draft: true }]);
    const patch =
      'mutation ($title: String, $draft: Boolean) { updateNote(id: 1, input: { title: $title, draft: $draft, rank: 4 }) { title rank draft } }';
    expect(await dataOf(book.as.ann(patch))).toEqual({
      updateNote: { title: 'Mine', rank: 4, draft: true },
    });
    expect(await dataOf(book.as.ann(patch, { title: null }))).toEqual({
      updateNote: { title: null, rank: 4, draft: true },
    });
    expect(await codeOf(book.as.ann(patch, { draft: null }))).toBe('BAD_USER_INPUT');
  });

  test('reports every bad field of every row at its place, and writes nothing', async () => {
    const error = await errorOf(
      book.as.ann(
        'mutation { createNotes(input: [{ rank: 1 }, { title: "", rank: -1 }, { rank: -2 }]) { id } }',
      ),
    );
    expect(error.code).toBe('BAD_USER_INPUT');
    expect(error.issues.map(({ path }) => path)).toEqual([
      ['input', 1, 'title'],
      ['input', 1, 'rank'],
      ['input', 2, 'rank'],
    ]);
    expect(await dataOf(book.as.admin('{ notes { id } }'))).toEqual({ notes: [] });
  });

  test('increments within the bounds of the field', async () => {
    await book.seed(book.Note, [
      { authorId: 1, rank: 3 },
      { authorId: 1, rank: 1 },
    ]);
    expect(
      await dataOf(book.as.ann('mutation { updateNote(id: 1, increment: { rank: 2 }) { rank } }')),
    ).toEqual({ updateNote: { rank: 5 } });
    const error = await errorOf(
      book.as.ann('mutation { updateNotes(where: { rank: { gt: 0 } }, increment: { rank: -2 }) }'),
    );
    expect(error.issues).toMatchObject([{ path: ['increment', 'rank'] }]);
    expect(
      await codeOf(
        book.as.ann(
          'mutation { updateNote(id: 1, input: { rank: 1 }, increment: { rank: 2 }) { id } }',
        ),
      ),
    ).toBe('BAD_USER_INPUT');
    expect(await dataOf(book.as.ann('{ notes { rank } }'))).toEqual({
      notes: [{ rank: 5 }, { rank: 1 }],
    });
  });

  test('upserts by a unique value, and does not let a caller choose a counted id', async () => {
    const upsert = (where) =>
      book.as.ann(
        `mutation { upsertLabel(where: ${where}, create: { name: "new" }, update: { name: "seen" }) { id name } }`,
      );
    expect(await dataOf(upsert('{ name: "a" }'))).toEqual({ upsertLabel: { id: '1', name: 'a' } });
    expect(await dataOf(upsert('{ name: "a" }'))).toEqual({
      upsertLabel: { id: '1', name: 'seen' },
    });
    expect(await dataOf(upsert('{ id: 500 }'))).toEqual({ upsertLabel: { id: '2', name: 'new' } });
    for (const where of ['{}', '{ id: 1, name: "a" }'])
      expect(await codeOf(upsert(where))).toBe('BAD_USER_INPUT');
  });

  test('lets no member hand a row over, or attach one to a draft that they cannot see', async () => {
    await book.seed(book.Note, [{ authorId: 1 }, { authorId: 2, draft: true }]);
    await book.seed(book.Remark, [{ noteId: 1, authorId: 1, text: 'x' }]);
    expect(await codeOf(book.as.ann('mutation { handOver(id: 1, authorId: 2) { id } }'))).toBe(
      'FORBIDDEN',
    );
    expect(await codeOf(book.as.bob('mutation { handOver(id: 1, authorId: 2) { id } }'))).toBe(
      'FORBIDDEN',
    );
    for (const write of [
      'createRemark(input: { text: "x", noteId: ID })',
      'updateRemark(id: 1, input: { noteId: ID })',
      'createStar(input: { subject: { noteId: ID } })',
    ]) {
      const [hidden, missing] = await Promise.all(
        [2, 9].map((id) => errorOf(book.as.ann(`mutation { ${write.replace('ID', id)} { id } }`))),
      );
      expect(hidden).toEqual({
        ...missing,
        code: 'NOT_FOUND',
        message: missing.message.replace('9', '2'),
      });
    }
  });

  test('refuses a bulk write whole if one readable row is not writable, and skips hidden rows', async () => {
    await book.seed(book.Note, [
      { authorId: 1, rank: 1 },
      { authorId: 2, rank: 2 },
      { authorId: 2, rank: 1, draft: true },
    ]);
    expect(await codeOf(book.as.ann('mutation { deleteNotes(where: { rank: { gt: 0 } }) }'))).toBe(
      'FORBIDDEN',
    );
    expect(
      await dataOf(book.as.ann('mutation { deleteNotes(where: { rank: { eq: 1 } }) }')),
    ).toEqual({ deleteNotes: 1 });
    expect(idsOf((await dataOf(book.as.admin('{ notes { id } }'))).notes)).toEqual([2, 3]);
  });

  test("applies a field's own write rule", async () => {
    const raise = 'mutation { updatePerson(id: 1, input: { salary: 99 }) { salary } }';
    expect(await codeOf(book.as.ann(raise))).toBe('FORBIDDEN');
    expect(await codeOf(book.as.anonymous(raise))).toBe('UNAUTHENTICATED');
    expect(await dataOf(book.as.admin(raise))).toEqual({ updatePerson: { salary: 99 } });
  });

  test('reads afresh after each mutation field and for each event', async () => {
    await book.seed(book.Note, [{ authorId: 1 }]);
    const events = await book.subscribe(
      'subscription { noteChanged { node { rank author { name } } } }',
    );
    for (const name of ['First', 'Second']) {
      const data = await dataOf(
        book.as.ann(`mutation {
        before: updateNote(id: 1, input: {}) { author { name } }
        updatePerson(id: 1, input: { name: "${name}" }) { id }
        after: updateNote(id: 1, input: { rank: 1 }) { author { name } }
      }`),
      );
      expect(data.before.author.name).not.toBe(name);
      expect(data.after.author.name).toBe(name);
      expect((await events.next()).value.data.noteChanged.node.author).toEqual({ name });
    }
  });

  test('leaves no row and sends no event when the last child of a nested create is invalid', async () => {
    const events = await book.subscribe('subscription { noteChanged { node { title } } }');
    const error = await errorOf(
      book.as.ann(
        'mutation { createNote(input: { rank: -1, remarks: { create: [{ text: "a" }, { text: "" }] } }) { id } }',
      ),
    );
    expect(error.code).toBe('BAD_USER_INPUT');
    if (kind === 'json') expect(error.message).toContain('cannot be written in one transaction');
    else
      expect(error.issues.map(({ path }) => path)).toEqual([
        ['input', 'rank'],
        ['input', 'remarks', 'create', 1, 'text'],
      ]);
    expect(await dataOf(book.as.admin('{ notes { id } remarks { id } }'))).toEqual({
      notes: [],
      remarks: [],
    });
    await book.seed(book.Note, [{ authorId: 1, title: 'Next' }]);
    expect((await events.next()).value.data.noteChanged.node.title).toBe('Next');
  });
});

describe.each(databases)('nested writes on %s', (kind) => {
  const book = useNotebook(kind);

  test('undo the parent when the database refuses the last child', async () => {
    const events = await book.subscribe('subscription { labelChanged { node { name } } }', {
      viewer: viewers.ann,
    });
    expect(
      await codeOf(
        book.as.ann(
          'mutation { createNote(input: { remarks: { create: [{ text: "a" }] }, labels: { create: [{ name: "x" }, { name: "x" }] } }) { id } }',
        ),
      ),
    ).toBe('CONFLICT');
    expect(await dataOf(book.as.admin('{ notes { id } remarks { id } labels { id } }'))).toEqual({
      notes: [],
      remarks: [],
      labels: [],
    });
    await book.seed(book.Label, [{ name: 'next' }]);
    expect((await events.next()).value.data.labelChanged.node.name).toBe('next');
  });

  test('create, connect and disconnect links', async () => {
    await book.seed(book.Label, [{ name: 'old' }, { name: 'spare' }]);
    const selection = '{ labels { name } remarks { text author { name } } reviewer { name } }';
    expect(
      await dataOf(
        book.as.ann(`mutation { createNote(input: {
        labels: { connect: [1, 1], create: [{ name: "new" }] }, remarks: { create: [{ text: "hi" }] }, reviewer: { connect: 2 }
      }) ${selection} }`),
      ),
    ).toEqual({
      createNote: {
        labels: [{ name: 'old' }, { name: 'new' }],
        remarks: [{ text: 'hi', author: { name: 'Ann' } }],
        reviewer: { name: 'Bob' },
      },
    });
    const { updateNote } = await dataOf(
      book.as.ann(
        `mutation { updateNote(id: 1, input: { labels: { disconnect: [1], connect: [2, 3] }, reviewer: { disconnect: true } }) ${selection} }`,
      ),
    );
    expect(updateNote).toMatchObject({
      labels: [{ name: 'spare' }, { name: 'new' }],
      reviewer: null,
    });
    for (const labels of ['{ disconnect: [1] }', '{ connect: [9] }', '{ connect: ["x"] }']) {
      expect(
        await codeOf(
          book.as.ann(`mutation { updateNote(id: 1, input: { labels: ${labels} }) { id } }`),
        ),
      ).toBe('NOT_FOUND');
    }
    expect((await dataOf(book.as.ann('{ labels { id } }'))).labels).toHaveLength(3);
  });

  test("move children under the children's own rules", async () => {
    await book.seed(book.Note, [{ authorId: 1 }, { authorId: 2 }, { authorId: 2, draft: true }]);
    const reviews = (operation) =>
      book.as.ann(
        `mutation { updatePerson(id: 1, input: { reviews: ${operation} }) { reviews { id } } }`,
      );
    expect(await dataOf(reviews('{ connect: [1] }'))).toEqual({
      updatePerson: { reviews: [{ id: '1' }] },
    });
    expect(await codeOf(reviews('{ connect: [2] }'))).toBe('FORBIDDEN');
    expect(await codeOf(reviews('{ connect: [3] }'))).toBe('NOT_FOUND');
    expect(await dataOf(reviews('{ disconnect: [1] }'))).toEqual({ updatePerson: { reviews: [] } });
  });

  test('create both sides of a to-one', async () => {
    expect(
      await dataOf(
        book.as.admin(`mutation {
      createPerson(input: { profile: { create: { motto: "Grow" } } }) { profile { motto } }
      createNote(input: { reviewer: { create: { name: "Di" } } }) { reviewer { name } }
    }`),
      ),
    ).toEqual({
      createPerson: { profile: { motto: 'Grow' } },
      createNote: { reviewer: { name: 'Di' } },
    });
    expect(
      await codeOf(
        book.as.admin(
          'mutation { createNote(input: { reviewerId: 1, reviewer: { connect: 2 } }) { id } }',
        ),
      ),
    ).toBe('BAD_USER_INPUT');
  });
});
