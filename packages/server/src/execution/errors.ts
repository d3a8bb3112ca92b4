import { randomUUID } from 'node:crypto';
import { limitExceeded, RequestError } from '@mosspole/data';
import type { FastifyBaseLogger } from 'fastify';
import { GraphQLError, type GraphQLFormattedError, Kind, type SourceLocation } from 'graphql';
import type { Config } from '../options.js';
import { DocumentError } from '../refusals.js';
import { tidyMessage } from './messages.js';

const MOST_LOCATIONS = 20;
const MOST_CAUSES = 4;
const LONGEST_LOGGED = 4000;

type Extensions = Readonly<Record<string, unknown>>;

/** Decides what a client may see of the errors of one response, and logs what it may not. */
export class ErrorFormatter {
  /** The id under which each hidden message has been logged, so that a repeat is logged once. */
  private readonly logged = new Map<string, string>();

  constructor(
    private readonly config: Config,
    private readonly log: FastifyBaseLogger,
  ) {}

  format(errors: readonly unknown[]): GraphQLFormattedError[] {
    const [first] = errors;
    const code = first instanceof DocumentError ? first.code : undefined;
    const all = first instanceof DocumentError ? first.errors : errors;
    const most = this.config.limits.errors;
    const formatted = all.slice(0, most).map((error) => this.formatOne(error, code));
    if (all.length > most) {
      const message = `Only the first ${most} of ${all.length} errors are listed.`;
      formatted.push(this.formatOne(limitExceeded('errors', message), undefined));
    }
    return formatted;
  }

  private formatOne(error: unknown, code: string | undefined): GraphQLFormattedError {
    const located = error instanceof GraphQLError ? error : undefined;
    const original: unknown = located?.originalError ?? error;
    const locations = located && locationsOf(located);
    const place = { ...(locations && { locations }), ...(located?.path && { path: located.path }) };
    const extensions = code ? { code } : publicExtensions(error, original);
    if (!extensions) {
      const id = this.record(original, place.path);
      const message = 'Something went wrong on the server. Its log has the cause, under this id.';
      return { message, ...place, extensions: { code: 'INTERNAL_SERVER_ERROR', id } };
    }
    if (original instanceof RequestError && original.code === 'UNAVAILABLE' && original.cause) {
      this.record(original.cause, place.path);
    }
    return { message: tidyMessage((error as Error).message, this.config), ...place, extensions };
  }

  private record(error: unknown, path: readonly (string | number)[] | undefined): string {
    const text = describeError(error);
    let id = this.logged.get(text);
    if (id === undefined) {
      this.logged.set(text, (id = randomUUID()));
      const at = path?.join('.').slice(0, LONGEST_LOGGED);
      this.log.error({ errorId: id, path: at, stack: text }, 'An operation failed');
    }
    return id;
  }
}

/** The extensions of an error that is meant for clients: one that was given a code. */
function publicExtensions(error: unknown, original: unknown): Extensions | undefined {
  if (!(error instanceof Error)) return undefined;
  const { extensions } = error as { extensions?: Extensions };
  // Pothos's scope-auth plugin puts the code on the error itself.
  const code =
    extensions?.code ?? (original instanceof GraphQLError && Reflect.get(original, 'code'));
  if (typeof code === 'string') {
    return code === 'INTERNAL_SERVER_ERROR' ? undefined : { ...extensions, code };
  }
  // graphql-js blames a variable's node for a null that came where an argument allows none.
  const blamed = original instanceof GraphQLError ? original.nodes?.[0]?.kind : undefined;
  if (blamed === Kind.VARIABLE || blamed === Kind.OBJECT || blamed === Kind.LIST) {
    return new RequestError('BAD_USER_INPUT', error.message).extensions;
  }
  return undefined;
}

function locationsOf({ nodes, locations }: GraphQLError): readonly SourceLocation[] | undefined {
  if (!nodes?.[0]?.loc) return locations;
  return nodes
    .slice(0, MOST_LOCATIONS)
    .flatMap(({ loc }) =>
      loc ? { line: loc.startToken.line, column: loc.startToken.column } : [],
    );
}

/** An error's stack and those of its causes. Its other properties may hold a statement's values. */
export function describeError(error: unknown, causes = MOST_CAUSES): string {
  if (typeof error !== 'object' || error === null || !('message' in error)) {
    return typeof error === 'string' ? error.slice(0, LONGEST_LOGGED) : `A thrown ${typeof error}`;
  }
  const { stack, message, cause } = error as Error;
  const text = String(stack ?? message).slice(0, LONGEST_LOGGED);
  return cause && causes > 0 ? `${text}\nCaused by: ${describeError(cause, causes - 1)}` : text;
}
