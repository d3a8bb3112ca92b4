// Compiled by types.test.ts, never run. A line under @ts-expect-error must fail to compile.
import { createBuilder } from 'mosspole';
import {
  anyone,
  decimal,
  fromViewer,
  model,
  owner,
  ref,
  type Row,
  type Session,
  some,
} from 'mosspole/data';
import { z } from 'zod';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
declare function same<T extends true>(): T;

const Person = model('Person', {
  fields: { name: z.string(), email: z.email(), favouriteId: ref(() => Cat).nullable() },
  access: { read: anyone, readFields: { email: owner('id') } },
});
const Location = model('Location', {
  fields: { code: z.string(), mascotId: ref(() => Cat).nullable() },
  key: 'code',
});
const Cat = model('Cat', {
  fields: {
    name: z.string(),
    age: z.int32().optional(),
    size: z.enum(['S', 'L']).default('S'),
    fee: decimal(6, 2).nullable(),
    locationId: ref(Location),
    ownerId: fromViewer(ref(() => Person)),
    motherId: ref(() => Cat).nullable(),
  },
  access: {
    read: (viewer) => ({
      or: [
        { size: { eq: 'S' } },
        { ownerId: { eq: viewer.id } },
        { mother: { size: { eq: 'L' } } },
      ],
    }),
    write: [
      owner('ownerId'),
      () => ({
        size: { in: ['L'] },
        location: { code: { eq: 'open' }, mascotId: { isNull: true } },
      }),
    ],
  },
  hooks: {
    beforeCreate: ({ data }) => ({ name: data.name.trim(), size: 'L', motherId: data.motherId }),
    async afterUpdate({ row, repo }) {
      await repo(Location).update(row.locationId, { mascotId: row.id });
      await repo(Cat).updateMany({ motherId: { eq: row.id } }, { locationId: row.locationId });
    },
  },
});

same<
  Same<
    Row<typeof Person>,
    { id: number; name: string; email: string | null; favouriteId: number | null }
  >
>();
same<Same<Row<typeof Cat>['locationId' | 'size'], string>>();
same<Same<Row<typeof Cat>['age'], number | null>>();

model('Bad', {
  fields: { name: z.string() },
  // @ts-expect-error -- not a field
  unique: ['title'],
});

model('Bad', {
  fields: { name: z.string() },
  // @ts-expect-error -- not a field
  access: { read: owner('authorId') },
});

model('Worse', {
  fields: { size: z.enum(['S', 'L']) },
  // @ts-expect-error -- not one of the enum's values
  access: { read: () => ({ size: { eq: 'XL' } }) },
  // @ts-expect-error -- likewise
  hooks: { beforeCreate: () => ({ size: 'XL' }) },
});

const builder = createBuilder<{ Context: { tenant: string } }>();

builder.modelObject(Cat, {
  // @ts-expect-error -- an unknown field in expose
  expose: ['id', 'nmae'],
  fields: (t) => ({
    location: t.one('locationId'),
    isKitten: t.boolean({
      needs: ['age'],
      resolve: (cat, _args, { tenant }) => cat.age === tenant.length,
    }),
    born: t.field({ type: 'DateTime', resolve: () => new Date() }),
    // @ts-expect-error -- not a reference
    wrong: t.one('name'),
    // @ts-expect-error -- the field is not nullable
    years: t.int({ resolve: (cat) => cat.age }),
  }),
});

builder.modelObject(Location, {
  fields: (t) => ({
    cats: t.many(Cat, 'locationId', {
      where: { age: { gt: 1 } },
      orderBy: { owner: { name: 'asc' } },
    }),
    owners: t.many(Cat, 'locationId', { to: 'ownerId', where: { email: { endsWith: '.org' } } }),
    // @ts-expect-error -- a relation over the wrong key
    strays: t.many(Cat, 'ownerId'),
    // @ts-expect-error -- a filter of the wrong type
    old: t.many(Cat, 'locationId', { where: { age: { gt: 'ten' } } }),
  }),
});

builder.queryFields((t) => ({
  older: t.list(Cat, {
    args: { than: t.arg.int({ required: true }) },
    where: ({ than }) => ({ age: { gt: than } }),
  }),
  // @ts-expect-error -- a mutation on Query
  add: t.create(Cat),
}));

// @ts-expect-error -- not a field
builder.crud(Cat, { create: { fields: ['colour'] } });

export async function misuse({ repo }: Session): Promise<void> {
  await repo(Cat).create({ name: 'Fig', locationId: 'north' });
  await repo(Cat).update('1', {
    age: { increment: 1 },
    fee: { increment: '0.50' },
    motherId: null,
  });
  await repo(Location).findMany({
    where: some(Cat, 'locationId', { owner: { name: { contains: 'a' } } }),
  });
  const { email } = await repo(Person).dangerouslySkipRules().getById(1);
  email satisfies string;

  // @ts-expect-error -- a required field is missing
  await repo(Cat).create({ name: 'Fig' });
  // @ts-expect-error -- not nullable
  await repo(Cat).update(1, { name: null });
  // @ts-expect-error -- not one of the enum's values
  await repo(Cat).findMany({ where: { size: { eq: 'XL' } } });
  // @ts-expect-error -- a text operator on a number
  await repo(Cat).findMany({ where: { age: { contains: '1' } } });
  // @ts-expect-error -- not a field of the related model
  await repo(Cat).findMany({ where: { location: { name: { eq: 'x' } } } });
  // @ts-expect-error -- null has its own operator
  await repo(Cat).findMany({ where: { age: { eq: null } } });
}
