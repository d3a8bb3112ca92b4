import { z } from 'zod';
import { createBuilder } from 'mosspole';
import { anyone, decimal, fromViewer, hasRole, model, owner, ref, signedIn } from 'mosspole/data';
import { createTestApi } from 'mosspole/testing';
import { emptyPlace } from '../../../data/test/support/places';

export const viewers = {
  anonymous: null,
  ann: { id: '1' },
  bob: { id: '2' },
  admin: { id: '3', roles: ['admin'] },
};

/** Models with every sort of relation and rule. Without `joins`, each can be in a source of its own. */
export function notebook({ joins = true, builder = createBuilder() } = {}) {
  const admin = hasRole('admin');
  const cascade = joins ? { onDelete: 'cascade' } : {};
  const open = { read: anyone, write: signedIn };
  const own = [admin, owner('authorId')];
  const shared = (viewer) => ({ or: [{ draft: { eq: false } }, { authorId: { eq: viewer.id } }] });

  const Person = model('Person', {
    fields: {
      name: z.string().min(1).nullable(),
      salary: z.int32().min(0).nullable(),
      candid: z.boolean().default(false),
      hidden: z.boolean().default(false),
    },
    access: {
      read: [admin, owner('id'), () => ({ hidden: { eq: false } })],
      write: [admin, owner('id')],
      readFields: { salary: [admin, owner('id'), () => ({ candid: { eq: true } })] },
      writeFields: { salary: admin },
    },
  });
  const Profile = model('Profile', {
    fields: { motto: z.string(), personId: ref(Person, cascade) },
    unique: ['personId'],
    access: open,
  });
  const Note = model('Note', {
    fields: {
      title: z.string().min(1).nullable().default('Untitled'),
      rank: z.int32().min(0).nullable(),
      draft: z.boolean().default(false),
      authorId: fromViewer(ref(Person, cascade)),
      reviewerId: ref(Person, joins ? { onDelete: 'setNull' } : {}).nullable(),
    },
    access: { read: [admin, shared], write: own, readFields: { reviewerId: own } },
  });
  const Remark = model('Remark', {
    fields: {
      text: z.string().min(1),
      noteId: ref(Note, cascade),
      authorId: fromViewer(ref(Person, cascade)),
    },
    access: { read: joins ? [admin, (viewer) => ({ note: shared(viewer) })] : anyone, write: own },
  });
  const Label = model('Label', {
    fields: { name: z.string().min(1) },
    unique: ['name'],
    access: open,
  });
  const NoteLabel = model('NoteLabel', {
    fields: { noteId: ref(Note, cascade), labelId: ref(Label, cascade) },
    key: ['noteId', 'labelId'],
    access: open,
  });
  const Star = model('Star', {
    fields: { noteId: ref(Note, cascade).nullable(), remarkId: ref(Remark, cascade).nullable() },
    oneOf: { subject: ['noteId', 'remarkId'] },
    access: open,
  });
  const Ledger = model('Ledger', { fields: { id: z.int64() }, access: open });
  const Entry = model('Entry', {
    fields: {
      ledgerId: ref(Ledger),
      serial: z.int64(),
      amount: decimal(28, 8),
      at: z.iso.datetime(),
      day: z.iso.date(),
      tags: z.array(z.string()).default([]),
      data: z.json().nullable(),
    },
    access: open,
  });

  builder.modelObject(Person, {
    expose: ['id', 'name', 'salary', 'candid'],
    fields: (t) => ({
      profile: t.one(Profile, 'personId'),
      notes: t.many(Note, 'authorId'),
      reviews: t.many(Note, 'reviewerId'),
      notesConnection: t.manyConnection(Note, 'authorId'),
      notesAggregate: t.manyAggregate(Note, 'authorId'),
      shout: t.string({ nullable: true, resolve: ({ name }) => name?.toUpperCase() }),
    }),
  });
  builder.modelObject(Profile, {
    expose: ['id', 'motto'],
    fields: (t) => ({ person: t.one('personId') }),
  });
  builder.modelObject(Note, {
    expose: ['id', 'title', 'rank', 'draft'],
    fields: (t) => ({
      author: t.one('authorId'),
      // Null for a hidden author, and so an error.
      writer: t.one('authorId', { nullable: false }),
      reviewer: t.one('reviewerId'),
      remarks: t.many(Remark, 'noteId'),
      labels: t.many(NoteLabel, 'noteId', { to: 'labelId' }),
      labelsConnection: t.manyConnection(NoteLabel, 'noteId', { to: 'labelId' }),
      labelsAggregate: t.manyAggregate(NoteLabel, 'noteId', { to: 'labelId' }),
      stars: t.many(Star, 'noteId'),
      double: t.int({ nullable: true, needs: ['rank'], resolve: ({ rank }) => rank && rank * 2 }),
      self: t.field({ type: builder.modelRef(Note), resolve: (note) => note }),
    }),
  });
  builder.modelObject(Remark, {
    expose: ['id', 'text'],
    fields: (t) => ({ note: t.one('noteId'), author: t.one('authorId') }),
  });
  builder.modelObject(Label, {
    expose: ['id', 'name'],
    fields: (t) => ({ notes: t.many(NoteLabel, 'labelId', { to: 'noteId' }) }),
  });
  const Subject = builder.modelUnion('Subject', { models: [Note, Remark] });
  builder.modelObject(Star, {
    expose: ['id'],
    fields: (t) => ({ subject: t.one('subject', { type: Subject }) }),
  });
  builder.modelObject(Ledger, {
    expose: ['id'],
    fields: (t) => ({
      entriesConnection: t.manyConnection(Entry, 'ledgerId'),
      entries: t.many(Entry, 'ledgerId'),
    }),
  });
  builder.modelObject(Entry, {
    expose: ['id', 'serial', 'amount', 'at', 'day', 'tags', 'data'],
    fields: (t) => ({ ledger: t.one('ledgerId') }),
  });

  builder.crud(Person, { nested: ['profile', 'reviews'] });
  builder.crud(Note, { nested: ['remarks', 'labels', 'reviewer'] });
  for (const one of [Remark, Label, Star, Ledger, Entry]) builder.crud(one);
  builder.mutationField('handOver', (t) => t.update(Note, { arg: false, fields: ['authorId'] }));

  const named = { Person, Profile, Note, Remark, Label, NoteLabel, Star, Ledger, Entry };
  return { ...named, models: Object.values(named), builder };
}

/** A notebook on an empty place of the given kind. `as.ann(source)` runs an operation as Ann. */
export async function openNotebook(kind, book = notebook({ joins: kind !== 'json' })) {
  const place = await emptyPlace(kind, book.models);
  const schema = book.builder.toSchema();
  const api = await createTestApi({ schema, models: book.models, ...place.options });
  const as = Object.fromEntries(
    Object.entries(viewers).map(([name, viewer]) => [
      name,
      (source, variables) => api.run(source, { viewer, variables }),
    ]),
  );
  return { ...book, ...api, schema, as, close: () => api.close().then(place.drop) };
}

/** A notebook with Ann, Bob and the admin in it, for each test of a suite. */
export function useNotebook(kind) {
  const current = {};
  beforeEach(async () => {
    Object.assign(current, await openNotebook(kind));
    await current.seed(current.Person, [
      { name: 'Ann', salary: 10 },
      { name: 'Bob', salary: 30 },
      { name: 'Cy', salary: 20, candid: true },
    ]);
  });
  afterEach(() => current.close());
  return current;
}

/** The data of a response that has no errors. */
export async function dataOf(response) {
  const { data, errors } = await response;
  expect(errors).toBeUndefined();
  return data;
}

export async function errorOf(response) {
  const { errors } = await response;
  expect(errors).toHaveLength(1);
  return { message: errors[0].message, ...errors[0].extensions };
}

export const codeOf = async (response) => (await errorOf(response)).code;
export const idsOf = (rows) => rows.map(({ id }) => Number(id));
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
