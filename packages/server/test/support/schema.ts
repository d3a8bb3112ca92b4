import { EventEmitter, on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOperation } from '@mosspole/builder';
import { buildSchema, GraphQLError } from 'graphql';
import { anyone, model, RequestError } from 'mosspole/data';
import { z } from 'zod';

export const Note = model('Note', {
  fields: { text: z.string() },
  access: { read: anyone, write: anyone },
});

const SDL = `
  scalar JSON
  input Range { from: Int!, to: Int, inner: Range }
  type Node { id: Int, next: Node, fail: Int, text(length: Int!): String }
  type Query {
    hello(name: String): String!
    me: String
    context(key: String!): JSON
    echo(value: JSON): JSON
    sum(numbers: [Int!]!, range: Range): Int
    node: Node
    nodes(count: Int!): [Node!]!
    fail(how: String!): Int
    wait(ms: Int!): Boolean
    note(id: ID!): String
  }
  type Mutation {
    add(text: String!): String!
    slowAdd(ms: Int!): Boolean
    login: String
  }
  type Subscription { said: String!, quiet: String, broken: String, counted(after: Int!): Int }
`;

const failures = {
  plain: () => Object.assign(new Error('The disk is on fire'), { sql: "values ('hunter2')" }),
  coded: () => new RequestError('NOT_FOUND', 'No such thing.'),
  own: () => new GraphQLError('Out of stock.', { extensions: { code: 'OUT_OF_STOCK', left: 0 } }),
  uncoded: () => new GraphQLError('The disk is on fire'),
  text: () => 'The disk is on fire',
};

/** A schema of plain graphql-js, with the means to drive it and to see what it did. */
export function createSchema() {
  const schema = buildSchema(SDL);
  const added: string[] = [];
  const channel = new EventEmitter().setMaxListeners(0);
  const resolvers = {
    Node: {
      next: ({ id }) => ({ id: id + 1 }),
      fail: () => Promise.reject(failures.coded()),
      text: (_, { length }) => 'x'.repeat(length),
    },
    Query: {
      hello: (_, { name }) => `Hello, ${name ?? 'world'}`,
      me: (_, __, { viewer }) => viewer.id,
      context: (_, { key }, context) => context[key],
      echo: (_, { value }) => value,
      sum: (_, { numbers }) => numbers.reduce((a, b) => a + b, 0),
      node: () => ({ id: 0 }),
      nodes(_, { count }, context) {
        findOperation(context)!.spend(count);
        return Array.from({ length: count }, (_, id) => ({ id }));
      },
      fail: (_, { how }) => (how === 'unfit' ? 'hunter2' : Promise.reject(failures[how]())),
      wait: (_, { ms }) => sleep(ms, true, { ref: false }),
      note: async (_, { id }, { repo }) => (await repo(Note).findById(id))?.text,
    },
    Mutation: {
      async add(_, { text }, { repo }) {
        await repo(Note).create({ text });
        added.push(text);
        return text;
      },
      async slowAdd(_, { ms }, { repo }) {
        await sleep(ms);
        return Boolean(await repo(Note).create({ text: 'late' }));
      },
      async login(_, __, context) {
        await findOperation(context)!.options.onAttempt!('login', 3);
        return 'ada-token';
      },
    },
    Subscription: { said: ([text]) => text },
  };
  for (const [type, fields] of Object.entries(resolvers)) {
    for (const [name, resolve] of Object.entries(fields)) {
      schema.getType(type).getFields()[name].resolve = resolve;
    }
  }
  const { said, quiet, broken, counted } = schema.getSubscriptionType()!.getFields();
  said.subscribe = () => on(channel, 'said');
  counted.subscribe = async function* (_, { after }, { repo }) {
    await sleep(after);
    yield { counted: await repo(Note).count() };
  };
  quiet.subscribe = async function* () {
    yield await new Promise(() => {});
  };
  broken.subscribe = async function* () {
    yield { broken: 'not yet' };
    throw failures.plain();
  };
  return {
    schema,
    added,
    say: (text: string) => channel.emit('said', text),
    /** Makes every subscription to `said` throw. */
    breakChannel: (error: Error) => channel.emit('error', error),
    listeners: () => channel.listenerCount('said'),
  };
}
