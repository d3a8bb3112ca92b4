import { GraphQLError, printType } from 'graphql';
import { z } from 'zod';
import { createBuilder } from 'mosspole';
import { anyone, decimal, DefinitionError, generated, model, ref } from 'mosspole/data';
import { createTestApi } from 'mosspole/testing';
import { codeOf, dataOf, errorOf } from './support/notebook';

const access = { read: anyone, write: anyone };
const User = model('User', {
  fields: { name: z.string(), secret: z.string().default('hush') },
  access,
});

/** Builds a schema in a few lines, and opens it on memory. */
async function serve(models, declare) {
  const builder = createBuilder();
  declare(builder);
  const schema = builder.toSchema();
  const signature = (type, name) => {
    const field = schema.getType(type).getFields()[name];
    return `${name}(${field.args.map((arg) => `${arg.name}: ${arg.type}`).join(', ')}): ${field.type}`;
  };
  const fieldsOf = (type) => Object.keys(schema.getType(type).getFields());
  return { schema, signature, fieldsOf, ...(await createTestApi({ schema, models })) };
}

const users = (builder) => {
  builder.modelObject(User, { expose: ['id', 'name'] });
  builder.queryField('users', (t) => t.list(User));
};

describe("other teams' conventions", () => {
  test.each([
    ['data', 'CreateUserInput'],
    ['input', 'UserInput'],
  ])('createUser(%s: %s)', async (arg, inputName) => {
    const api = await serve([User], (builder) => {
      users(builder);
      builder.mutationField('createUser', (t) => t.create(User, { arg, inputName }));
    });
    expect(api.signature('Mutation', 'createUser')).toBe(
      `createUser(${arg}: ${inputName}!): User!`,
    );
    expect(
      await dataOf(api.run(`mutation { createUser(${arg}: { name: "Ann" }) { id name } }`)),
    ).toEqual({ createUser: { id: '1', name: 'Ann' } });
  });

  test('updateUser(data: ..., where: { id }) with text ids', async () => {
    const Named = model('User', { fields: { id: z.string(), name: z.string() }, access });
    const api = await serve([Named], (builder) => {
      builder.modelObject(Named, { expose: ['id', 'name'] });
      builder.queryField('user', (t) => t.byId(Named, { idArg: 'where' }));
      builder.mutationField('updateUser', (t) => t.update(Named, { arg: 'data', idArg: 'where' }));
    });
    await api.seed(Named, [{ id: 'u-1', name: 'Ann' }]);
    await dataOf(
      api.run('mutation { updateUser(data: { name: "Anne" }, where: { id: "u-1" }) { id } }'),
    );
    expect(await dataOf(api.run('{ user(where: { id: "u-1" }) { name } }'))).toEqual({
      user: { name: 'Anne' },
    });
  });

  test('a union named Post, and an interface, over rows from a hand-written resolver', async () => {
    const Topic = model('Topic', { fields: { text: z.string() }, access });
    const Reply = model('Reply', { fields: { text: z.string() }, access });
    const api = await serve([Topic, Reply], (builder) => {
      for (const one of [Topic, Reply]) builder.modelObject(one, { expose: ['text'] });
      const Post = builder.modelUnion('Post', { models: [Topic, Reply] });
      const Text = builder.modelInterface('Text', { models: [Topic, Reply], expose: ['text'] });
      const resolve = async (_root, _args, { repo }) => [
        ...(await repo(Reply).findMany()),
        ...(await repo(Topic).findMany()),
      ];
      builder.queryFields((t) => ({
        posts: t.field({ type: [Post], resolve }),
        texts: t.field({ type: [Text], resolve }),
      }));
    });
    await api.seed(Topic, [{ text: 'Why?' }]);
    await api.seed(Reply, [{ text: 'Because.' }]);
    expect(await dataOf(api.run('{ posts { __typename } texts { text } }'))).toEqual({
      posts: [{ __typename: 'Reply' }, { __typename: 'Topic' }],
      texts: [{ text: 'Because.' }, { text: 'Why?' }],
    });
  });

  test('a stored field that is not exposed appears nowhere', async () => {
    const api = await serve([User], (builder) => {
      builder.modelObject(User, { expose: ['id', 'name'] });
      builder.crud(User);
    });
    expect(Object.values(api.schema.getTypeMap()).map(printType).join()).not.toMatch(/secret|hush/);
  });

  test('a custom scalar that sends a date as an integer timestamp', async () => {
    const Event = model('Event', { fields: { at: z.iso.datetime() }, access });
    const api = await serve([Event], (builder) => {
      const Timestamp = builder.scalarType('Timestamp', {
        serialize: (instant) => Date.parse(instant),
        parseValue: (ms) => new Date(ms).toISOString(),
      });
      builder.modelObject(Event, { expose: ['at'], scalars: { at: Timestamp } });
      builder.crud(Event);
    });
    await dataOf(
      api.run('mutation { createEvents(input: [{ at: 1000 }, { at: 1767225600000 }]) { at } }'),
    );
    expect(await dataOf(api.run('{ events(where: { at: { gt: 1000 } }) { at } }'))).toEqual({
      events: [{ at: 1767225600000 }],
    });
  });

  test('a hand-written async field with a described argument that reads through the context', async () => {
    const api = await serve([User], (builder) => {
      users(builder);
      builder.modelFields(User, (t) => ({
        namesakes: t.int({
          args: { extra: t.arg.int({ required: true, description: 'Added to the count.' }) },
          resolve: async ({ name }, { extra }, { repo }) =>
            extra + (await repo(User).count({ where: { name: { eq: name } } })),
        }),
      }));
    });
    await api.seed(User, [{ name: 'Ann' }, { name: 'Ann' }]);
    expect(api.schema.getType('User').getFields().namesakes.args[0].description).toBe(
      'Added to the count.',
    );
    expect(await dataOf(api.run('{ users(first: 1) { namesakes(extra: 10) } }'))).toEqual({
      users: [{ namesakes: 12 }],
    });
  });

  test('a hand-written mutation with an input from the model is one transaction', async () => {
    const api = await serve([User], (builder) => {
      users(builder);
      const Input = builder.modelInput(User, { name: 'Newcomer', fields: ['name'] });
      builder.mutationField('welcome', (t) =>
        t.boolean({
          nullable: true,
          args: { input: t.arg({ type: Input, required: true }) },
          async resolve(_root, { input }, { repo }) {
            await repo(User).create(input);
            if (input.name === 'Eve') throw new GraphQLError('Not you.');
            return true;
          },
        }),
      );
    });
    await api.run(
      'mutation { a: welcome(input: { name: "Eve" }) b: welcome(input: { name: "Ann" }) }',
    );
    expect(await dataOf(api.run('{ users { name } }'))).toEqual({ users: [{ name: 'Ann' }] });
  });
});

test('mutations run in order, and query fields concurrently', async () => {
  const log = [];
  const step = (t) =>
    t.boolean({
      async resolve(_root, _args, _context, { path }) {
        log.push(`start ${path.key}`);
        await new Promise(setImmediate);
        return log.push(`end ${path.key}`) > 0;
      },
    });
  const api = await serve([User], (builder) => {
    builder.queryField('step', step);
    builder.mutationField('step', step);
  });
  await api.run('{ a: step b: step }');
  expect(log.splice(0)).toEqual(['start a', 'start b', 'end a', 'end b']);
  await api.run('mutation { a: step b: step }');
  expect(log).toEqual(['start a', 'end a', 'start b', 'end b']);
});

describe('crud', () => {
  const Shop = model('Shop', {
    fields: { name: z.string(), takings: decimal(8, 2).nullable() },
    access,
  });
  const shop = (options, shape) =>
    serve([Shop], (builder) => {
      builder.modelObject(Shop, { expose: ['id', 'name', 'takings'], ...shape });
      builder.crud(Shop, options);
    });

  test('gives the usual names', async () => {
    const { fieldsOf } = await shop();
    expect(['Query', 'Mutation', 'Subscription'].map(fieldsOf)).toEqual([
      ['shop', 'shops', 'shopsAggregate', 'shopsConnection'],
      [
        'createShop',
        'createShops',
        'deleteShop',
        'deleteShops',
        'updateShop',
        'updateShops',
        'upsertShop',
      ],
      ['shopChanged'],
    ]);
  });

  test('lets one operation be dropped, renamed or replaced', async () => {
    const api = await shop({
      changes: false,
      deleteMany: false,
      list: { name: 'allShops', orderBy: { name: 'desc' } },
      delete: (t) => t.string({ resolve: () => 'Shops stay.' }),
    });
    await api.seed(Shop, [{ name: 'a' }, { name: 'b' }]);
    expect(api.schema.getSubscriptionType()).toBeUndefined();
    expect(api.fieldsOf('Mutation')).not.toContain('deleteShops');
    expect(await dataOf(api.run('{ allShops { name } }'))).toEqual({
      allShops: [{ name: 'b' }, { name: 'a' }],
    });
    expect(await dataOf(api.run('mutation { deleteShop }'))).toEqual({ deleteShop: 'Shops stay.' });
  });

  test('narrows filters, aggregates and orders to what a team names', async () => {
    const { fieldsOf } = await shop({}, { filterable: ['name'], sortable: ['takings'] });
    expect(fieldsOf('ShopFilter')).toEqual(['and', 'name', 'not', 'or']);
    expect(fieldsOf('ShopOrder')).toEqual(['takings']);
    expect(fieldsOf('ShopAggregate')).toEqual(['count', 'groups', 'max', 'min']);
  });

  test('adds only the scalars in use', async () => {
    const { schema } = await shop();
    expect(['Decimal', 'Date', 'JSON'].filter((name) => schema.getType(name))).toEqual(['Decimal']);
  });

  test('takes an argument for each field of a composite key, and updates no link', async () => {
    const Visit = model('Visit', {
      fields: { shopId: ref(Shop), day: z.iso.date() },
      key: ['shopId', 'day'],
      access,
    });
    const api = await serve([Visit], (builder) => {
      builder.modelObject(Visit, { expose: ['shopId', 'day'] });
      builder.crud(Visit);
    });
    await api.seed(Shop, [{ name: 'a' }]);
    const events = await api.subscribe('subscription { visitChanged { id } }');
    await dataOf(
      api.run('mutation { createVisit(input: { shopId: 1, day: "2026-02-28" }) { day } }'),
    );
    expect(await dataOf(api.run('{ visit(shopId: 1, day: "2026-02-28") { shopId } }'))).toEqual({
      visit: { shopId: '1' },
    });
    expect((await events.next()).value.data.visitChanged.id).toBe('[1,"2026-02-28"]');
    expect(api.fieldsOf('Mutation')).toEqual([
      'createVisit',
      'createVisits',
      'deleteVisit',
      'deleteVisits',
    ]);
  });
});

test('gives each of two references to one union an input of its own', async () => {
  const Team = model('Team', { fields: {}, access });
  const side = (target) => ref(target).nullable();
  const Gift = model('Gift', {
    fields: {
      fromUserId: side(User),
      fromTeamId: side(Team),
      toUserId: side(User),
      toTeamId: side(Team),
    },
    oneOf: { from: ['fromUserId', 'fromTeamId'], to: ['toUserId', 'toTeamId'] },
    access,
  });
  const api = await serve([Gift], (builder) => {
    users(builder);
    builder.modelObject(Team, { expose: ['id'] });
    const type = builder.modelUnion('Party', { models: [User, Team] });
    builder.modelObject(Gift, {
      fields: (t) => ({ from: t.one('from', { type }), to: t.one('to', { type }) }),
    });
    builder.mutationField('give', (t) => t.create(Gift));
  });
  await api.seed(User, [{ name: 'Ann' }]);
  await api.seed(Team, [{}]);
  const give =
    'mutation { give(input: { from: { fromUserId: 1 }, to: { toTeamId: 1 } }) { from { __typename } to { __typename } } }';
  expect(await dataOf(api.run(give))).toEqual({
    give: { from: { __typename: 'User' }, to: { __typename: 'Team' } },
  });
});

test('derives enum names for values that GraphQL cannot spell', async () => {
  const Film = model('Film', {
    fields: { rating: z.enum(['PG-13', 'PG_13', '18', 'null', 'né']) },
    access,
  });
  const api = await serve([Film], (builder) => {
    builder.modelObject(Film, { expose: ['rating'] });
    builder.crud(Film);
  });
  expect(
    api.schema
      .getType('FilmRating')
      .getValues()
      .map(({ name }) => name),
  ).toEqual(['PG_13', 'PG_132', '_18', '_null', 'ne']);
  await api.seed(Film, [{ rating: 'PG-13' }]);
  expect(await dataOf(api.run('{ films(where: { rating: { eq: PG_132 } }) { rating } }'))).toEqual({
    films: [{ rating: 'PG_132' }],
  });
});

test('saves a row that its writer may not read only where the field is nullable', async () => {
  const Message = model('Message', { fields: { text: z.string() }, access: { create: anyone } });
  const api = await serve([Message], (builder) => {
    builder.modelObject(Message, { expose: ['text'] });
    builder.queryField('messages', (t) => t.list(Message));
    builder.mutationFields((t) => ({
      strict: t.create(Message),
      send: t.create(Message, { nullable: true }),
    }));
  });
  expect(await codeOf(api.run('mutation { strict(input: { text: "a" }) { text } }'))).toBe(
    'UNAUTHENTICATED',
  );
  expect(await dataOf(api.run('mutation { send(input: { text: "b" }) { text } }'))).toEqual({
    send: null,
  });
  expect(await api.store.session().repo(Message).dangerouslySkipRules().findMany()).toMatchObject([
    { text: 'b' },
  ]);
});

test('makes a type a Node only when asked, with global ids throughout', async () => {
  const Pet = model('Pet', { fields: { id: generated(z.uuid()), ownerId: ref(User) }, access });
  const api = await serve([Pet], (builder) => {
    builder.modelObject(User, { node: true, expose: ['id', 'name'] });
    builder.modelObject(Pet, { expose: ['id', 'ownerId'] });
    builder.crud(User);
    builder.crud(Pet);
  });
  await api.seed(User, [{ name: 'Ann' }]);
  const id = Buffer.from('User:1').toString('base64');
  expect(
    await dataOf(api.run(`mutation { createPet(input: { ownerId: "${id}" }) { ownerId } }`)),
  ).toEqual({ createPet: { ownerId: id } });
  expect(
    await dataOf(
      api.run(
        `{ node(id: "${id}") { ... on User { name } } user(id: "${id}") { id } users(where: { id: { in: ["${id}"] } }) { id } }`,
      ),
    ),
  ).toEqual({
    node: { name: 'Ann' },
    user: { id },
    users: [{ id }],
  });
  expect((await errorOf(api.run('{ user(id: 1) { id } }'))).message).toContain(
    'global id of a User',
  );
  expect(api.schema.getType('Pet').getInterfaces()).toEqual([]);
  expect((await serve([User], users)).schema.getType('Node')).toBeUndefined();
});

test('reports every mistake together, each with its place and fix', () => {
  const Location = model('Location', { fields: { name: z.string(), opened: z.date() } });
  const Cat = model('Cat', {
    fields: { name: z.string(), locationId: ref(Location), ownerId: ref(User) },
  });
  const builder = createBuilder();
  builder.modelObject(Location, {
    expose: ['name'],
    sortable: ['nam'],
    fields: (t) => ({ cats: t.many(Cat, 'ownerId'), cat: t.one(Cat, 'locationId') }),
  });
  builder.modelObject(Cat, {
    expose: ['name'],
    fields: (t) => ({ location: t.one('locationID'), owner: t.one('ownerId') }),
  });
  builder.mutationField('addCat', (t) => t.create(Cat));
  let error;
  try {
    builder.toSchema();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(DefinitionError);
  expect(error.faults).toEqual([
    expect.stringMatching(/^Location\.opened: a Date drops microseconds.*z\.iso\.datetime\(\)/),
    'Location.cats: Cat.ownerId refers to User, not to Location.',
    "Location.cat: several rows may refer to one Location. Use t.many, or give Cat unique: ['locationId'].",
    'Cat.location: "locationID" is not a field of Cat. Did you mean "locationId"?',
    'Cat.owner: User has no GraphQL type. Add builder.modelObject(User, { expose: [...] }).',
    expect.stringMatching(
      /^Mutation\.addCat: Cat\.locationId is required, but the input cannot set it/,
    ),
    'Location.sortable: "nam" is not an exposed field or relation of Location. Did you mean "name"?',
  ]);
});

test('one mistake is one fault, however many fields it breaks', () => {
  const Shop = model('Shop', { fields: { stars: z.int() } });
  const Pin = model('Pin', { fields: { shopId: ref(Shop) } });
  const builder = createBuilder();
  builder.modelObject(Shop, { expose: ['stars'], fields: (t) => ({ pins: t.many(Pin) }) });
  builder.crud(Pin);
  expect(() => builder.toSchema()).toThrow(
    expect.objectContaining({
      faults: [
        expect.stringMatching(/^Shop\.stars: .*z\.int32\(\)/),
        'Shop.pins: expected the name of a field of Pin, as text.',
        expect.stringMatching(/^Query\.pin, and \d+ more: Pin has no GraphQL type/),
      ],
    }),
  );
});
