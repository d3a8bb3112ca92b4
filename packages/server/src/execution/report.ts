import type { Operation } from '@mosspole/builder';
import { limitExceeded, RequestError, type Trace } from '@mosspole/data';
import type { FastifyBaseLogger } from 'fastify';
import { type ExecutionResult, type FormattedExecutionResult, OperationTypeNode } from 'graphql';
import type { PreparedOperation } from '../documents/prepare.js';
import type { Config } from '../options.js';
import { ErrorFormatter } from './errors.js';
import { roomAfter } from './response-size.js';
import type { OperationSpan } from './tracing.js';

/** What a client gets. It has no `data` if the operation never ran, or a subscription has failed. */
export type Response = FormattedExecutionResult;

const LONGEST_NAME = 100;

/** The most objects for an operation: fewer than `limits.objects` if they may have many fields. */
export function objectsFor({ widest }: PreparedOperation, { limits }: Config): number {
  return Math.min(limits.objects, Math.floor(limits.values / widest));
}

/** Follows one operation or subscription event, and makes its response, span and log line. */
export class Report {
  span: OperationSpan | undefined;
  chosen: PreparedOperation | undefined;
  /** Set once the operation runs. */
  operation: Operation | undefined;
  private readonly started = performance.now();
  private readonly explanation: { plans: string[]; statements: object[] } | undefined;

  constructor(
    private readonly config: Config,
    private readonly log: FastifyBaseLogger,
  ) {
    if (config.explain) this.explanation = { plans: [], statements: [] };
  }

  onPlan(text: string): void {
    this.explanation?.plans.push(text);
  }

  onStatement(text: string): ReturnType<Trace> {
    const endSpan = this.span?.onStatement(text);
    if (!this.explanation) return endSpan;
    const started = performance.now();
    const entry = { text, ms: 0 };
    this.explanation.statements.push(entry);
    return (error) => {
      entry.ms = since(started);
      if (endSpan) endSpan(error);
    };
  }

  result({ data, errors, extensions }: ExecutionResult): Response {
    const stopped = this.operation?.stopped;
    // A mutation that got through in its last moment has been saved, and the client must know.
    if (stopped && (errors || !this.mutates)) return this.abandoned(stopped);
    const response: Response = errors ? { errors: this.format(errors), data } : { data };
    if (extensions) response.extensions = extensions;
    const { responseSize } = this.config.limits;
    if (roomAfter(response, responseSize) >= 0) return response;
    const message = `The response would be over ${responseSize} characters long. Ask for less.`;
    return this.abandoned(limitExceeded('responseSize', message));
  }

  failure(error: unknown): Response {
    const stopped = this.operation?.stopped;
    return stopped ? this.abandoned(stopped) : this.refusal(error);
  }

  /** The response of an operation that did not run, or the last of a subscription. */
  refusal(error: unknown): Response {
    return { errors: this.format([error]) };
  }

  /** Finishes the response, and logs the operation. */
  conclude(response: Response): Response {
    this.writeLog('Operation', response);
    return this.finish(response);
  }

  /** Ends the span, and adds the explanation if one was asked for. */
  finish(response: Response): Response {
    this.span?.end(this.chosen?.node.operation, this.name, codeOf(response));
    if (!this.explanation) return response;
    return { ...response, extensions: { ...response.extensions, explain: this.explanation } };
  }

  /** The line holds neither the document nor an error's message, which may quote a value. */
  writeLog(message: string, response: Response): void {
    const type = this.chosen?.node.operation;
    const ms = since(this.started);
    this.log.info({ type, operation: this.name, ms, code: codeOf(response) }, message);
  }

  private get name(): string | undefined {
    return this.chosen?.node.name?.value.slice(0, LONGEST_NAME);
  }

  private get mutates(): boolean {
    return this.chosen?.node.operation === OperationTypeNode.MUTATION;
  }

  private abandoned(reason: RequestError): Response {
    const { config, chosen } = this;
    let error = reason;
    if (
      reason.extensions.limit === 'objects' &&
      objectsFor(chosen!, config) < config.limits.objects
    ) {
      const message = `The response could have more than ${config.limits.values} values. Ask for fewer objects or fields.`;
      error = limitExceeded('values', message);
    }
    if (this.mutates) {
      const message = `${error.message} Each field that had run by then has been saved, so read before you try again.`;
      const extensions = { ...error.extensions, mayHaveCommitted: true };
      error = new RequestError(error.code, message, { extensions });
    }
    return { errors: this.format([error]), data: null };
  }

  private format(errors: readonly unknown[]): NonNullable<Response['errors']> {
    return new ErrorFormatter(this.config, this.log).format(errors);
  }
}

/** The code of a response's first error. */
export function codeOf({ errors }: Response): string | undefined {
  return errors?.[0]?.extensions?.code as string | undefined;
}

function since(start: number): number {
  return Math.round((performance.now() - start) * 10) / 10;
}
