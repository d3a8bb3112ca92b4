import { databases, places } from '../../data/test/support/places';
import { codeOf, dataOf, errorOf, idsOf, times, useNotebook } from './support/notebook';

describe.each(places)('reading on %s', (kind) => {
  const book = useNotebook(kind);

  test.each(['notesConnection', 'person(id: 1) { notesConnection'])(
    'pages 151 rows through %s once each, both ways, without selecting the sort fields',
    async (path) => {
      const rows = await book.seed(
        book.Note,
        times(151, (n) => ({
          authorId: 1,
          title: [null, 'a', 'b'][n % 3],
          rank: n % 5 ? n % 2 : null,
        })),
      );
      const place = ({ title, rank }) => [null, 'b', 'a'].indexOf(title) * 10 + (rank ?? 9);
      const expected = idsOf(rows.toSorted((a, b) => place(a) - place(b)));
      const page = async (window) => {
        const data = await dataOf(
          book.as.ann(`{ ${path}(${window}, orderBy: [{ title: DESC }, { rank: ASC }]) {
            edges { node { id } } pageInfo { startCursor endCursor hasNextPage hasPreviousPage }
          } ${path.includes('{') ? '}' : ''} }`),
        );
        const { edges, pageInfo } = (data.person ?? data).notesConnection;
        return { ids: idsOf(edges.map(({ node }) => node)), ...pageInfo };
      };

      const backwards = [await page('last: 20')];
      while (backwards[0].hasPreviousPage)
        backwards.unshift(await page(`last: 20, before: "${backwards[0].startCursor}"`));
      expect(backwards.flatMap(({ ids }) => ids)).toEqual(expected);
      expect(backwards.map(({ hasNextPage }) => hasNextPage)).toEqual([
        ...times(7, () => true),
        false,
      ]);

      const forwards = [await page('first: 20')];
      while (forwards.at(-1).hasNextPage) {
        await dataOf(
          book.as.ann(`mutation { deleteNote(id: ${forwards.at(-1).ids.at(-1)}) { id } }`),
        );
        forwards.push(await page(`first: 20, after: "${forwards.at(-1).endCursor}"`));
      }
      expect(forwards.flatMap(({ ids }) => ids)).toEqual(expected);
      expect(forwards.map(({ hasPreviousPage }) => hasPreviousPage)).toEqual([
        false,
        ...times(7, () => true),
      ]);
    },
  );

  test('refuses a bad window, cursor, order or null, and names the argument', async () => {
    const { peopleConnection } = await dataOf(
      book.as.ann('{ peopleConnection { pageInfo { endCursor } } }'),
    );
    const cursor = peopleConnection.pageInfo.endCursor;
    const cases = {
      'after: "nonsense"': ['after'],
      'before: ""': ['before'],
      [`after: "${cursor}", orderBy: { name: ASC }`]: ['after'],
      'first: -1': ['first'],
      'first: 1, last: 1': ['last'],
      'orderBy: { name: ASC, salary: ASC }': ['orderBy', 0],
      'where: { name: { eq: null } }': ['where', 'name', 'eq'],
    };
    for (const [args, path] of Object.entries(cases)) {
      const error = await errorOf(book.as.ann(`{ peopleConnection(${args}) { totalCount } }`));
      expect(error).toMatchObject({ code: 'BAD_USER_INPUT', issues: [{ path }] });
    }
    expect(
      (await errorOf(book.as.ann('{ people(where: { name: { eq: null } }) { id } }'))).message,
    ).toContain('isNull');
    expect(
      await codeOf(book.as.ann(`{ notesConnection(after: "${cursor}") { totalCount } }`)),
    ).toBe('BAD_USER_INPUT');
  });

  test('never cuts a list silently', async () => {
    await book.seed(
      book.Note,
      times(1001, () => ({ authorId: 1 })),
    );
    for (const source of [
      '{ notes { id } }',
      '{ person(id: 1) { notes { id } } }',
      '{ notes(first: 1001) { id } }',
    ]) {
      expect(await errorOf(book.as.ann(source))).toMatchObject({
        code: 'LIMIT_EXCEEDED',
        limit: 'pageSize',
        message: expect.stringContaining('1000'),
      });
    }
    expect((await dataOf(book.as.ann('{ notes(offset: 1) { id } }'))).notes).toHaveLength(1000);
  });

  test('stops a response of too many objects, repeats counted', async () => {
    await book.seed(
      book.Note,
      times(100, () => ({ authorId: 1 })),
    );
    const { errors } = await book.as.ann(
      '{ notes { author { notes { author { notes { id } } } } } }',
    );
    expect(errors[0].extensions).toEqual({ code: 'LIMIT_EXCEEDED', limit: 'objects' });
  });

  test('matches text literally and an empty `or` or `not` never', async () => {
    await book.seed(
      book.Label,
      ['50%', '500', 'a_b', 'axb', 'É'].map((name) => ({ name })),
    );
    const found = async (where) =>
      (await dataOf(book.as.ann(`{ labels(where: ${where}) { name } }`))).labels.map(
        ({ name }) => name,
      );
    expect(await found('{ name: { contains: "50%" } }')).toEqual(['50%']);
    expect(await found('{ name: { contains: "a_b" } }')).toEqual(['a_b']);
    expect(await found('{ name: { eq: "é", ignoreCase: true } }')).toEqual(['É']);
    expect(await found('{ and: [{ or: [] }] }')).toEqual([]);
    expect(await found('{ not: {} }')).toEqual([]);
  });

  test('answers one relation under two aliases apart, and limits it for each parent', async () => {
    await book.seed(
      book.Note,
      times(6, (n) => ({ authorId: (n % 2) + 1, rank: n })),
    );
    const fields =
      'low: notes(first: 1, offset: 1) { rank } high: notes(first: 2, orderBy: { rank: DESC }) { rank }';
    const ann = { low: [{ rank: 2 }], high: [{ rank: 4 }, { rank: 2 }] };
    const bob = { low: [{ rank: 3 }], high: [{ rank: 5 }, { rank: 3 }] };
    const { data, statements } = await book.as.ann(`{ people(first: 2) { ${fields} } }`);
    expect(data).toEqual({ people: [ann, bob] });
    expect(statements).toHaveLength(3);
    // A mutation's result is read by the loaders.
    expect(
      await dataOf(book.as.ann(`mutation { updatePerson(id: 1, input: {}) { ${fields} } }`)),
    ).toEqual({ updatePerson: ann });
  });

  test('answers one path apart where two fragments give it different arguments', async () => {
    await book.seed(
      book.Note,
      times(3, () => ({ authorId: 1 })),
    );
    await book.seed(book.Remark, [{ noteId: 1, authorId: 1, text: 'x' }]);
    const { createStars } = await dataOf(
      book.as
        .ann(`mutation { createStars(input: [{ subject: { noteId: 1 } }, { subject: { remarkId: 1 } }]) { subject {
        ... on Note { author { notes(first: 1) { id } } } ... on Remark { author { notes(first: 2) { id } } }
      } } }`),
    );
    expect(createStars.map(({ subject }) => idsOf(subject.author.notes))).toEqual([[1], [1, 2]]);
  });

  test('takes 70,000 ids in a list', async () => {
    const ids = times(70_000, (n) => String(n + 2));
    const { people } = await dataOf(
      book.as.ann('query ($ids: [ID!]) { people(where: { id: { in: $ids } }) { id } }', { ids }),
    );
    expect(idsOf(people)).toEqual([2, 3]);
  });

  test('counts only when asked, and reads no rows to count', async () => {
    const page = await book.as.ann(
      '{ peopleConnection(first: 1) { nodes { name } pageInfo { hasNextPage hasPreviousPage } } }',
    );
    expect(page.statements).toHaveLength(1);
    const count = await book.as.ann('{ peopleConnection(first: 1) { totalCount } }');
    expect(count.data).toEqual({ peopleConnection: { totalCount: 3 } });
    expect(count.statements).toEqual([expect.stringMatching(/count|aggregate/)]);
  });

  test('aggregates and groups for each parent, one statement each', async () => {
    await book.seed(book.Note, [
      { authorId: 1, title: 'b', rank: 1 },
      { authorId: 1, title: 'a', rank: 4 },
      { authorId: 1, title: 'b', rank: null },
      { authorId: 2, title: null, rank: 7 },
    ]);
    const { data, statements } = await book.as.ann(`{ people { notesAggregate {
      count sum { rank } avg { mean: rank } min { title } max { rank }
      groups(by: [title]) { key { title } count max { rank } }
    } } }`);
    const group = (title, count, rank) => ({ key: { title }, count, max: { rank } });
    expect(data.people.map(({ notesAggregate }) => notesAggregate)).toEqual([
      {
        count: 3,
        sum: { rank: 5 },
        avg: { mean: 2.5 },
        min: { title: 'a' },
        max: { rank: 4 },
        groups: [group('a', 1, 4), group('b', 2, 1)],
      },
      {
        count: 1,
        sum: { rank: 7 },
        avg: { mean: 7 },
        min: { title: null },
        max: { rank: 7 },
        groups: [group(null, 1, 7)],
      },
      {
        count: 0,
        sum: { rank: null },
        avg: { mean: null },
        min: { title: null },
        max: { rank: null },
        groups: [],
      },
    ]);
    expect(statements).toHaveLength(3);
  });

  test('keeps every digit through a relation and a cursor', async () => {
    const id = '9007199254740993';
    const entry = (digit) => ({
      serial: `900719925474099${digit}`,
      amount: `12345678901234567890.0000000${digit}`,
      at: `2026-03-29T01:30:00.00000${digit}Z`,
      day: '2026-03-29',
    });
    await dataOf(
      book.as.ann(
        `mutation { createLedgers(input: [{ id: "${id}" }, { id: "9007199254740992" }]) { id } }`,
      ),
    );
    const input = [3, 2].map((digit) => ({ ledgerId: id, ...entry(digit) }));
    await dataOf(
      book.as.ann('mutation ($input: [EntryInput!]!) { createEntries(input: $input) { id } }', {
        input,
      }),
    );
    for (const by of ['serial', 'amount', 'at']) {
      let after = null;
      for (const digit of [2, 3]) {
        const { ledger } = await dataOf(
          book.as.ann(
            `query ($after: String) { ledger(id: "${id}") { entriesConnection(first: 1, after: $after, orderBy: { ${by}: ASC }) {
              nodes { serial amount at day ledger { id } } pageInfo { endCursor } } } }`,
            { after },
          ),
        );
        expect(ledger.entriesConnection.nodes).toEqual([{ ...entry(digit), ledger: { id } }]);
        after = ledger.entriesConnection.pageInfo.endCursor;
      }
    }
    const totals = await dataOf(
      book.as.ann(`{ entriesAggregate(where: { serial: { gte: 9007199254740992 } }) {
      sum { serial amount } groups(by: [ledger]) { key { ledger { id } } } } }`),
    );
    expect(totals.entriesAggregate).toEqual({
      sum: { serial: '18014398509481985', amount: '24691357802469135780.00000005' },
      groups: [{ key: { ledger: { id } } }],
    });
  });

  test('reads a one-to-one from both sides', async () => {
    await book.seed(book.Profile, [{ personId: 2, motto: 'Grow' }]);
    expect(
      await dataOf(book.as.ann('{ people(first: 2) { profile { motto person { name } } } }')),
    ).toEqual({
      people: [{ profile: null }, { profile: { motto: 'Grow', person: { name: 'Bob' } } }],
    });
  });
});

describe.each(databases)('a many-to-many on %s', (kind) => {
  const book = useNotebook(kind);

  test('is listed, paged, counted and filtered', async () => {
    await book.seed(book.Note, [{ authorId: 1 }, { authorId: 1 }, { authorId: 2, draft: true }]);
    await book.seed(
      book.Label,
      ['c', 'a', 'b'].map((name) => ({ name })),
    );
    await book.seed(
      book.NoteLabel,
      [
        [1, 1],
        [1, 2],
        [1, 3],
        [2, 3],
        [3, 3],
      ].map(([noteId, labelId]) => ({ noteId, labelId })),
    );
    const { data, statements } = await book.as.ann(`{
      notes { labels(orderBy: { name: ASC }, first: 2) { name } labelsConnection(last: 1) { totalCount nodes { name } } }
      label(id: 3) { notes { id } }
      onlyB: notes(where: { labels: { every: { name: { eq: "b" } } } }) { id }
    }`);
    expect(data).toEqual({
      notes: [
        {
          labels: [{ name: 'a' }, { name: 'b' }],
          labelsConnection: { totalCount: 3, nodes: [{ name: 'b' }] },
        },
        { labels: [{ name: 'b' }], labelsConnection: { totalCount: 1, nodes: [{ name: 'b' }] } },
      ],
      label: { notes: [{ id: '1' }, { id: '2' }] },
      onlyB: [{ id: '2' }],
    });
    expect(statements).toHaveLength(7);
  });
});
