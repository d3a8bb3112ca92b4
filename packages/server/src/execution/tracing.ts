import type { IncomingHttpHeaders } from 'node:http';
import type { Trace } from '@mosspole/data';
import type * as OpenTelemetry from '@opentelemetry/api';

/** The span of one operation or subscription event. */
export interface OperationSpan {
  /** Runs the work with this span as the active one, so that resolvers' spans fall under it. */
  around<T>(work: () => T): T;
  readonly onStatement: Trace;
  end(type: string | undefined, name: string | undefined, code: string | undefined): void;
}

// Where the OpenTelemetry API keeps a registered SDK. Looking here spares loading the API at all.
const REGISTRY = Symbol.for('opentelemetry.js.api.1');

export function isTracing(): boolean {
  return (globalThis as { [REGISTRY]?: { trace?: object } })[REGISTRY]?.trace !== undefined;
}

let api: typeof OpenTelemetry | undefined;

/** A span holds neither the document nor the variables, nor any error's message. */
export async function startSpan(headers: IncomingHttpHeaders): Promise<OperationSpan> {
  const { context, propagation, trace, SpanKind, SpanStatusCode } = (api ??=
    await import('@opentelemetry/api'));
  const tracer = trace.getTracer('mosspole');
  const nested = trace.getActiveSpan() !== undefined;
  const parent = nested ? context.active() : propagation.extract(context.active(), headers);
  const kind = nested ? SpanKind.INTERNAL : SpanKind.SERVER;
  const span = tracer.startSpan('GraphQL operation', { kind }, parent);
  const inside = trace.setSpan(parent, span);
  return {
    around: (work) => context.with(inside, work),
    onStatement(text) {
      const verb = /^\w+/.exec(text)?.[0].toUpperCase() ?? 'statement';
      const options = { kind: SpanKind.CLIENT, attributes: { 'db.query.text': text } };
      const statement = tracer.startSpan(verb, options, inside);
      return (error) => {
        if (error) statement.setStatus({ code: SpanStatusCode.ERROR });
        statement.end();
      };
    },
    end(type, name, code) {
      if (type) span.updateName(name ? `${type} ${name}` : type);
      span.setAttributes({
        'graphql.operation.type': type,
        'graphql.operation.name': name,
        'error.type': code,
      });
      if (code) span.setStatus({ code: SpanStatusCode.ERROR });
      span.end();
    },
  };
}
