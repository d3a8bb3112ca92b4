import { context, propagation, trace } from '@opentelemetry/api';
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node';
import { scratchDatabase } from '../../data/test/support/services';
import { startApp } from './support/app';
import { ask, bearer, transports } from './support/clients';

let database;
beforeEach(async () => (database = await scratchDatabase('sqlite')));
afterEach(() => database.drop());

test.each(transports)(
  'an operation over %s is logged with its id, name, time and code',
  async (transport) => {
    const { url, logs } = await startApp();
    await ask(url, transport, { query: 'query Find { fail(how: "coded") }' });
    expect(logs.filter(({ msg }) => msg === 'Operation')).toMatchObject([
      {
        reqId: 'req-1',
        type: 'query',
        operation: 'Find',
        ms: expect.any(Number),
        code: 'NOT_FOUND',
      },
    ]);
  },
);

test("no variable, literal or token reaches the log, not even Fastify's own lines", async () => {
  const { url, logs, post } = await startApp();
  const query =
    'query ($n: String) { hello(name: $n) a: hello(name: "hunter2") fail(how: "plain") }';
  for (const transport of transports) {
    await ask(url, transport, { query, variables: { n: 'hunter2' } }, 'ada-token');
    await ask(url, transport, { query, variables: { n: ['hunter2'] } });
    await ask(url, transport, { query: '{ hello(name: "hunter2" "hunter2") }' });
  }
  await post('{"variables": hunter2}');
  await post({ query }, bearer('hunter2'));
  await fetch(`${url}?${new URLSearchParams({ query, variables: '{"n":"hunter2"}' })}`);
  expect(logs.filter(({ msg }) => msg === 'Operation')).toHaveLength(12);
  expect(JSON.stringify(logs)).not.toMatch(/hunter2|ada-token/);
});

test('explain shows the statements, and is off by default', async () => {
  const explained = await startApp({ explain: true }, { database: database.url });
  const { extensions } = await explained.query('{ note(id: 1) }');
  expect(extensions.explain.statements).toEqual([
    { text: expect.stringMatching(/^select /), ms: expect.any(Number) },
  ]);
  expect(await (await startApp()).query('{ note(id: 1) }')).toEqual({ data: { note: null } });
});

test("with an SDK registered, operations and statements have spans in the caller's trace", async () => {
  const { post } = await startApp({}, { database: database.url });
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  const traceId = '0af7651916cd43dd8448eb211c80319c';
  try {
    const traceparent = `00-${traceId}-b7ad6b7169203331-01`;
    await post({ query: 'query Find { note(id: 1) fail(how: "coded") }' }, { traceparent });
    await post({ query: 'mutation { add(text: "hunter2") }' });
  } finally {
    for (const api of [trace, context, propagation]) api.disable();
  }
  const [statement, operation, ...rest] = exporter.getFinishedSpans();
  expect([statement.name, operation.name]).toEqual(['SELECT', 'query Find']);
  expect(operation.spanContext().traceId).toBe(traceId);
  expect(statement.parentSpanContext.spanId).toBe(operation.spanContext().spanId);
  expect(operation.attributes).toEqual({
    'graphql.operation.type': 'query',
    'graphql.operation.name': 'Find',
    'error.type': 'NOT_FOUND',
  });
  expect(rest.map(({ name }) => name)).toEqual(expect.arrayContaining(['INSERT', 'mutation']));
  expect(JSON.stringify(rest.map(({ attributes }) => attributes))).not.toContain('hunter2');
});
