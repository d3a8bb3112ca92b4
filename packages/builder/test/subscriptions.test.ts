import { parse, subscribe } from 'graphql';
import { startOperation } from '@mosspole/builder';
import { insidesOf, RequestError } from '@mosspole/data';
import { databases } from '../../data/test/support/places';
import { dataOf, times, useNotebook, viewers } from './support/notebook';

describe.each(databases)('subscriptions on %s', (kind) => {
  const book = useNotebook(kind);

  const watch = async (viewer, field) => {
    const events = await book.subscribe(`subscription { change: ${field} { kind id } }`, {
      viewer: viewers[viewer],
    });
    return async (count) => {
      const seen = [];
      while (seen.length < count) {
        const { kind, id } = (await events.next()).value.data.change;
        seen.push(`${kind} ${id}`);
      }
      return seen;
    };
  };
  const asAnn = (field) => dataOf(book.as.ann(`mutation { ${field} { id } }`));

  test("judge each event by the subscriber's rules and filter", async () => {
    const [ann, bob, ranked] = await Promise.all([
      watch('ann', 'noteChanged'),
      watch('bob', 'noteChanged'),
      watch('ann', 'noteChanged(where: { rank: { gt: 1 } })'),
    ]);
    await asAnn('createNote(input: { draft: true })');
    await asAnn('updateNote(id: 1, input: { draft: false, rank: 2 })');
    await asAnn('updateNote(id: 1, input: { draft: true })');
    await asAnn('deleteNote(id: 1)');
    await asAnn('createNote(input: { rank: 5 })');
    expect(await ann(5)).toEqual(['CREATED 1', 'UPDATED 1', 'UPDATED 1', 'DELETED 1', 'CREATED 2']);
    expect(await bob(2)).toEqual(['UPDATED 1', 'CREATED 2']);
    expect(await ranked(4)).toEqual(['UPDATED 1', 'UPDATED 1', 'DELETED 1', 'CREATED 2']);
  });

  test('tell of cascades, to those who could read the rows', async () => {
    await book.seed(book.Note, [
      { authorId: 1, draft: true },
      { authorId: 1 },
      { authorId: 2, reviewerId: 1 },
    ]);
    await book.seed(
      book.Remark,
      [1, 2, 3].map((noteId) => ({ noteId, authorId: 1, text: 'x' })),
    );
    const [bob, admin, notes] = await Promise.all([
      watch('bob', 'remarkChanged'),
      watch('admin', 'remarkChanged'),
      watch('bob', 'noteChanged'),
    ]);
    await asAnn('deletePerson(id: 1)');
    expect(await bob(2)).toEqual(['DELETED 2', 'DELETED 3']);
    expect(await admin(3)).toEqual(['DELETED 1', 'DELETED 2', 'DELETED 3']);
    expect(await notes(2)).toEqual(['UPDATED 3', 'DELETED 2']);
  });

  test('withhold a deletion whose parent is gone by the time that it is judged', async () => {
    await book.seed(book.Note, [{ authorId: 1, draft: true }, { authorId: 1 }]);
    await book.seed(book.Remark, [{ noteId: 1, authorId: 1, text: 'x' }]);
    const bob = await watch(
      'bob',
      'remarkChanged(where: { not: { note: { draft: { eq: true } } } })',
    );
    await asAnn('deleteRemark(id: 1)');
    await asAnn('deleteNote(id: 1)');
    await asAnn('createRemark(input: { noteId: 2, text: "x" })');
    expect(await bob(1)).toEqual(['CREATED 2']);
  });

  test('neither show a hidden value, nor filter by it, nor tell that it changed', async () => {
    const events = await book.subscribe('subscription { personChanged { node { name salary } } }', {
      viewer: viewers.bob,
    });
    const rich = await watch('bob', 'personChanged(where: { salary: { gt: 50 } })');
    for (const [id, input] of [
      [1, 'salary: 99'],
      [1, 'name: "Anne"'],
      [3, 'salary: 98'],
    ]) {
      await dataOf(
        book.as.admin(`mutation { updatePerson(id: ${id}, input: { ${input} }) { id } }`),
      );
    }
    expect((await events.next()).value.data.personChanged.node).toEqual({
      name: 'Anne',
      salary: null,
    });
    expect(await rich(1)).toEqual(['UPDATED 3']);
  });

  const start = (source, options) =>
    subscribe({
      schema: book.schema,
      document: parse(source),
      contextValue: startOperation({ store: book.store, ...options }).context,
    });

  test('follow the subscriber as they change, and end with them', async () => {
    let viewer = viewers.admin;
    const currentViewer = async () =>
      viewer ?? Promise.reject(new RequestError('UNAUTHENTICATED', 'Ended.'));
    const events = await start('subscription { noteChanged { id } }', { viewer, currentViewer });
    await asAnn('createNote(input: { draft: true })');
    expect((await events.next()).value.data.noteChanged.id).toBe('1');
    viewer = viewers.bob;
    await asAnn('createNote(input: { draft: true })');
    await asAnn('createNote(input: {})');
    expect((await events.next()).value.data.noteChanged.id).toBe('3');
    viewer = null;
    await asAnn('createNote(input: {})');
    await expect(events.next()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  test('reach 1,000 subscribers with statements for each distinct rule', async () => {
    await book.seed(book.Note, [{ authorId: 1 }]);
    let statements = 0;
    const source = 'subscription { remarkChanged { node { note { author { name } } } } }';
    const streams = await Promise.all(
      times(1000, (n) =>
        start(source, { viewer: n % 2 ? viewers.bob : null, onStatement: () => void statements++ }),
      ),
    );
    const waiting = streams.map((stream) => stream.next());
    await asAnn('createRemark(input: { noteId: 1, text: "x" })');
    const names = (await Promise.all(waiting)).map(
      ({ value }) => value.data.remarkChanged.node.note.author.name,
    );
    expect(names).toEqual(times(1000, () => 'Ann'));
    // For each of two viewers: the rule, the note and its author.
    expect(statements).toBe(6);

    const pending = streams.map((stream) => stream.next());
    await Promise.all(streams.map((stream) => stream.return()));
    expect((await Promise.all(pending)).every(({ done }) => done)).toBe(true);
    expect(insidesOf(book.store).feed.listenerCount).toBe(0);
  });

  test('refuse a bad filter at once', async () => {
    await expect(watch('ann', 'noteChanged(where: { rank: { eq: null } })')).rejects.toMatchObject({
      extensions: { code: 'BAD_USER_INPUT' },
    });
  });
});
