import { type Context, type Operation, startOperation } from '@mosspole/builder';
import { DefinitionError, type Viewer } from '@mosspole/data';
import type { FastifyReply } from 'fastify';
import { OperationTypeNode } from 'graphql';
import type { Authenticator } from '../clients/authentication.js';
import type { RateLimits } from '../clients/rate-limits.js';
import { DocumentCache } from '../documents/cache.js';
import { PersistedDocuments } from '../documents/persisted.js';
import { chooseOperation } from '../documents/prepare.js';
import type { Config } from '../options.js';
import type { Params } from '../transports/params.js';
import { Deadline } from './deadline.js';
import type { Executor, Job } from './executor.js';
import { objectsFor, Report, type Response } from './report.js';
import { subscribe } from './subscribe.js';
import { Subscription } from './subscription.js';
import { isTracing, startSpan } from './tracing.js';
import { badVariables, checkVariableSizes } from './variables.js';

/** One operation, as a transport hands it over. */
export interface Call {
  /** Of the request, or of the request that opened the socket. */
  readonly reply: FastifyReply;
  readonly client: string;
  readonly authorization: string | undefined;
  readonly params: Params;
  /** The id that the operation has on its socket. */
  readonly id?: string;
  /** Throws if the transport cannot carry this type of operation. */
  admit(type: OperationTypeNode): void;
}

/** A mutation that is out of time may be in the middle of a commit, whose outcome is worth a wait. */
const COMMIT_GRACE_MS = 1000;

/** The one way from any transport to the schema. */
export class Pipeline {
  private readonly persisted: PersistedDocuments;
  private readonly documents: DocumentCache;

  constructor(
    private readonly config: Config,
    private readonly executor: Executor,
    private readonly authenticator: Authenticator,
    private readonly rateLimits: RateLimits,
  ) {
    this.persisted = new PersistedDocuments(config);
    this.documents = new DocumentCache(config);
  }

  /** It never rejects: whatever goes wrong is in the response. */
  async run(call: Call): Promise<Response | Subscription> {
    const report = new Report(this.config, call.reply.log);
    const deadline = new Deadline(this.config.limits.timeout);
    let outcome: Response | Subscription;
    try {
      if (isTracing()) report.span = await startSpan(call.reply.request.headers);
      const work = report.span
        ? report.span.around(() => this.perform(call, report, deadline))
        : this.perform(call, report, deadline);
      outcome = await deadline.race(work);
    } catch (error) {
      outcome = report.failure(error);
    }
    if (!(outcome instanceof Subscription)) return report.conclude(outcome);
    report.conclude({});
    return outcome;
  }

  /** The response to a request that was turned away before it got here. */
  refuse(error: unknown, reply: FastifyReply): Response {
    const report = new Report(this.config, reply.log);
    return report.conclude(report.failure(error));
  }

  private async perform(
    call: Call,
    report: Report,
    deadline: Deadline,
  ): Promise<Response | Subscription> {
    const { config, executor, authenticator } = this;
    const { reply, params, authorization } = call;
    const { operationName, variables } = params;
    const { request } = reply;

    const document = this.documents.get(this.persisted.textOf(params), executor.schema);
    const { node } = (report.chosen = chooseOperation(document, operationName));
    call.admit(node.operation);
    checkVariableSizes(variables, config.limits);

    const viewer = await authenticator.identify(authorization, request.headers);
    const currentViewer =
      viewer && node.operation === OperationTypeNode.SUBSCRIPTION
        ? () => authenticator.confirm(authorization, request.headers)
        : undefined;
    // Each event of a subscription has a report of its own.
    const reporting = { report };
    const { context, operation } = this.start(call, viewer, currentViewer, reporting);
    if (config.context) extend(context, await config.context({ request, viewer: context.viewer }));
    deadline.watch(operation, node.operation === OperationTypeNode.MUTATION ? COMMIT_GRACE_MS : 0);
    report.operation = operation;

    const job: Job = { document, operationName, variables, context, reply };
    try {
      if (node.operation !== OperationTypeNode.SUBSCRIPTION) {
        const direct = await executor.respondDirectly(job, config.limits.responseSize);
        return direct ? { data: direct.data } : report.result(await executor.execute(job));
      }
      const subscription = await subscribe(job, { config, executor, reporting, id: call.id });
      if (deadline.passed) subscription.close();
      deadline.check();
      return subscription;
    } catch (error) {
      throw badVariables(executor.schema, node, variables, config) ?? error;
    }
  }

  private start(
    { client }: Call,
    viewer: Viewer | null,
    currentViewer: (() => Promise<Viewer>) | undefined,
    reporting: { report: Report },
  ): { context: Context; operation: Operation } {
    const { config, rateLimits } = this;
    const chosen = reporting.report.chosen!;
    const watched = config.explain || reporting.report.span !== undefined;
    return startOperation({
      store: config.store,
      viewer,
      currentViewer,
      pageSize: config.limits.pageSize,
      objects: objectsFor(chosen, config),
      // A subscription's source may read after any time idle, so only its events are timed.
      timeout:
        chosen.node.operation === OperationTypeNode.SUBSCRIPTION
          ? undefined
          : config.limits.timeout,
      onAttempt: (field, perMinute) => rateLimits.countAttempt(client, field, perMinute),
      onStatement: watched ? (text) => reporting.report.onStatement(text) : undefined,
      onPlan: config.explain ? (text) => reporting.report.onPlan(text) : undefined,
    });
  }
}

function extend(context: Context, entries: object | undefined): void {
  if (entries && ('viewer' in entries || 'repo' in entries)) {
    throw new DefinitionError(
      'mosspole: context may not give "viewer" or "repo". The viewer comes from authenticate.',
    );
  }
  Object.assign(context, entries);
}
