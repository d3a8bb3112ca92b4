import fc from 'fast-check';
import { parse, validate } from 'graphql';
import { places } from '../../data/test/support/places';
import { dataOf, idsOf, openNotebook, useNotebook, viewers } from './support/notebook';
import { chooserFor, choosers, randomQuery } from './support/random-query';
import { addRows, randomRows } from './support/random-rows';

/** The same rows, except that all which the viewer may not read is different. */
function withOtherSecrets(rows, me, joins) {
  const other = (text) => (text === 'b' ? 'a' : 'b');
  const mine = (id) => id === me;
  const isSecret = ({ draft, authorId }) => draft && !mine(authorId);
  return {
    ...rows,
    Person: [
      ...rows.Person.map((person) => {
        if (mine(person.id) || (person.candid && !person.hidden)) return person;
        const salary = person.salary === null ? 2 : [3, null, 0, 1][person.salary];
        return person.hidden
          ? { ...person, salary, name: other(person.name) }
          : { ...person, salary };
      }),
      { id: 6, name: 'a', hidden: true },
    ],
    Note: [
      ...rows.Note.map((note) => {
        if (mine(note.authorId)) return note;
        const reviewerId = ((note.reviewerId ?? 0) % 5) + 1;
        return isSecret(note)
          ? { ...note, reviewerId, title: other(note.title), rank: 3 }
          : { ...note, reviewerId };
      }),
      { id: 10, title: 'a', draft: true, authorId: 4, reviewerId: 1 },
    ],
    Remark: joins
      ? [
          ...rows.Remark.map((remark) =>
            isSecret(rows.Note[remark.noteId - 1])
              ? { ...remark, text: other(remark.text), authorId: 1 }
              : remark,
          ),
          { id: 11, text: 'a', noteId: 10, authorId: 1 },
        ]
      : rows.Remark,
    NoteLabel: [...rows.NoteLabel, { noteId: 10, labelId: 1 }],
  };
}

describe.each(places)('on %s', (kind) => {
  test.each([
    ['anonymous', 11],
    ['ann', 12],
  ])('changing only what %s may not read changes no response', async (name, seed) => {
    const rows = randomRows(chooserFor(seed));
    const books = await Promise.all([openNotebook(kind), openNotebook(kind)]);
    let toldApart = 0;
    try {
      await addRows(books[0], rows);
      await addRows(books[1], withOtherSecrets(rows, Number(viewers[name]?.id), kind !== 'json'));
      const same = async (choose) => {
        const { source, operations } = randomQuery(
          books[0].schema,
          choose,
          /^(ledger|entr|writer)/,
        );
        fc.pre(validate(books[0].schema, parse(source)).length === 0);
        for (const { operationName, variables: draw } of operations) {
          const variables = draw();
          const both = (viewer) =>
            Promise.all(
              books.map(
                async (book) => (await book.run(source, { viewer, operationName, variables })).data,
              ),
            );
          const [first, second] = await both(viewers[name]);
          expect({ source, variables, data: second }).toEqual({ source, variables, data: first });
          const [one, two] = await both(viewers.admin);
          toldApart += Number(JSON.stringify(one) !== JSON.stringify(two));
        }
      };
      await fc.assert(fc.asyncProperty(choosers, same), { seed, numRuns: 50, endOnFailure: true });
    } finally {
      await Promise.all(books.map((book) => book.close()));
    }
    // The queries do reach the secrets: an admin sees the difference.
    expect(toldApart).toBeGreaterThan(10);
  });

  describe('a hidden value', () => {
    const book = useNotebook(kind);

    test('is null in results, filters, order, cursors and aggregates', async () => {
      const data = await dataOf(
        book.as.ann(`{
        people { salary }
        high: people(where: { salary: { gt: 15 } }) { id }
        unknown: people(where: { salary: { isNull: true } }) { id }
        sorted: peopleConnection(orderBy: { salary: DESC }, first: 1) { edges { cursor node { id } } }
        peopleAggregate { sum { salary } groups(by: [salary]) { key { salary } } }
      }`),
      );
      expect(data.people).toEqual([{ salary: 10 }, { salary: null }, { salary: 20 }]);
      expect([idsOf(data.high), idsOf(data.unknown)]).toEqual([[3], [2]]);
      const [{ cursor, node }] = data.sorted.edges;
      expect(node.id).toBe('2');
      expect(Buffer.from(cursor, 'base64url').toString()).toContain('[null,2]');
      expect(data.peopleAggregate).toEqual({
        sum: { salary: 30 },
        groups: [10, 20, null].map((salary) => ({ key: { salary } })),
      });
    });

    test('cannot be filtered or sorted by unless it is exposed', async () => {
      for (const args of ['where: { hidden: { eq: true } }', 'orderBy: { hidden: ASC }']) {
        const { errors } = await book.as.ann(`{ people(${args}) { id } }`);
        expect(errors[0].message).toMatch(/Field "hidden" is not defined/);
      }
    });
  });
});
