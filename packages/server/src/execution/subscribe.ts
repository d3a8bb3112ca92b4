import { createSourceEventStream, execute, type ExecutionArgs } from 'graphql';
import type { Config } from '../options.js';
import { Deadline } from './deadline.js';
import type { Executor, Job } from './executor.js';
import { Report, type Response } from './report.js';
import { Subscription } from './subscription.js';
import { startSpan } from './tracing.js';

export interface Surroundings {
  readonly config: Config;
  readonly executor: Executor;
  /** Holds the report that statements go to: at first the one that has the operation. */
  readonly reporting: { report: Report };
  readonly id: string | undefined;
}

/** Starts a subscription. Each of its events is run like a query, under limits of its own. */
export async function subscribe(job: Job, surroundings: Surroundings): Promise<Subscription> {
  const { config, executor, reporting, id } = surroundings;
  const { document, operationName, variables, context, reply } = job;
  const { schema } = executor;
  const whole = reporting.report;
  const operation = whole.operation!;
  const args: ExecutionArgs = {
    schema,
    document: document.ast,
    operationName,
    variableValues: variables,
    contextValue: Object.assign(context, { app: reply.server, reply }),
  };

  await executor.runHooks('preSubscriptionParsing', schema, document.text, context, id);
  await executor.runHooks('preSubscriptionExecution', schema, document.ast, context, id);
  const stream = await createSourceEventStream(args);
  if (!(Symbol.asyncIterator in stream)) throw stream.errors![0];
  const values = stream[Symbol.asyncIterator]();

  async function respond(rootValue: unknown, report: Report): Promise<Response> {
    const result = await execute({ ...args, rootValue });
    await executor.runHooks('onSubscriptionResolution', result, context, id);
    return report.result(result);
  }

  return new Subscription({
    values,
    confirmViewer: async () => operation.options.currentViewer?.(),
    fail: (error) => whole.refusal(error),

    async respond(value) {
      const report = (reporting.report = new Report(config, reply.log));
      const deadline = new Deadline(config.limits.timeout);
      report.chosen = whole.chosen;
      report.operation = operation;
      if (whole.span) report.span = await startSpan(reply.request.headers);
      operation.beginEvent();
      deadline.watch(operation);
      const work = report.span?.around(() => respond(value, report)) ?? respond(value, report);
      const response = report.finish(await deadline.race(work).catch((e) => report.failure(e)));
      // Too large an event is lost alone. Anything else that stops one ends the subscription.
      if (operation.stopped && operation.stopped.code !== 'LIMIT_EXCEEDED') throw operation.stopped;
      if (operation.stopped) operation.beginEvent();
      return response;
    },

    async end(last) {
      whole.writeLog('Subscription ended', last ?? {});
      const steps = [
        async () => values.return?.(),
        () => executor.runHooks('onSubscriptionEnd', context, id),
      ];
      await Promise.all(steps.map((step) => step().catch((error) => whole.refusal(error))));
    },
  });
}
