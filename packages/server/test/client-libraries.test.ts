import { createHash } from 'node:crypto';
import { ApolloClient, ApolloLink, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { Client, fetchExchange, subscriptionExchange } from '@urql/core';
import { persistedExchange } from '@urql/exchange-persisted';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { startApp } from './support/app';
import { until } from './support/until';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const HELLO = gql('query Hello($name: String) { hello(name: $name) }');
const ADD = gql('mutation Add { add(text: "a") }');
const FAIL = gql('query Fail { fail(how: "coded") }');
const SAID = gql('subscription Said { said }');

async function start() {
  const app = await startApp();
  const sentText = [];
  const spy = (url, init) => {
    sentText.push(`${decodeURIComponent(url)}${init.body}`.includes('hello('));
    return fetch(url, init);
  };
  const sockets = createClient({ url: app.url.replace('http', 'ws'), webSocketImpl: WebSocket });
  async function expectEvents(subscribe) {
    const events = [];
    const subscription = subscribe(({ data }) => events.push(data.said));
    await until(() => app.listeners() === 1);
    ['one', 'two'].forEach(app.say);
    await until(() => events.length === 2);
    expect(events).toEqual(['one', 'two']);
    subscription.unsubscribe();
    await until(() => app.listeners() === 0);
  }
  return { ...app, sentText, spy, sockets, expectEvents };
}

test('Apollo Client persists queries, mutates, sees error codes and subscribes', async () => {
  const { url, spy, sentText, sockets, expectEvents } = await start();
  const http = new PersistedQueryLink({ sha256, useGETForHashedQueries: true }).concat(
    new HttpLink({ uri: url, fetch: spy }),
  );
  const isSubscription = ({ operationType }) => operationType === 'subscription';
  const link = ApolloLink.split(isSubscription, new GraphQLWsLink(sockets), http);
  const client = new ApolloClient({ link, cache: new InMemoryCache() });

  for (const name of ['Ada', 'Grace']) {
    const { data } = await client.query({ query: HELLO, variables: { name } });
    expect(data.hello).toBe(`Hello, ${name}`);
  }
  expect(sentText).toEqual([false, true, false]);
  expect((await client.mutate({ mutation: ADD })).data.add).toBe('a');
  await expect(client.query({ query: FAIL })).rejects.toMatchObject({
    errors: [{ extensions: { code: 'NOT_FOUND' } }],
  });
  await expectEvents((next) => client.subscribe({ query: SAID }).subscribe(next));
});

test('urql persists queries, mutates, sees error codes and subscribes in both ways', async () => {
  const { url, spy, sentText, sockets, expectEvents } = await start();
  const overSockets = subscriptionExchange({
    forwardSubscription: (request) => ({
      subscribe: (sink) => ({ unsubscribe: sockets.subscribe(request, sink) }),
    }),
  });
  const persisted = persistedExchange({ generateHash: async (text) => sha256(text) });
  const client = new Client({
    url,
    fetch: spy,
    exchanges: [persisted, fetchExchange, overSockets],
  });

  for (const name of ['Ada', 'Grace']) {
    expect((await client.query(HELLO, { name })).data.hello).toBe(`Hello, ${name}`);
  }
  expect(sentText).toEqual([false, true, false]);
  expect((await client.mutation(ADD, {})).data.add).toBe('a');
  const { error } = await client.query(FAIL, {});
  expect(error.graphQLErrors[0].extensions.code).toBe('NOT_FOUND');
  await expectEvents((next) => client.subscription(SAID, {}).subscribe(next));

  const streams = new Client({ url, fetchSubscriptions: true, exchanges: [fetchExchange] });
  await expectEvents((next) => streams.subscription(SAID, {}).subscribe(next));
});
